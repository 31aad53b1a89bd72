package webhooks

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// atOnce is the most requests that an endpoint gets at a time, from all replicas together.
	atOnce = 64
	// stint is how long a job starts requests before it hands over to the next. With the 15 seconds that the last may take,
	// it ends within the time that a shutdown allows.
	stint = 8 * time.Second
	// lease outlasts a job, and has ended by the time that the job of a killed process is run again.
	// Like the stint and the timeouts that it covers, it goes by the system's time.
	lease = 40 * time.Second
	// lookEvery is how soon a job that waits for answers notices a new delivery.
	lookEvery = 200 * time.Millisecond
	// releaseWithin bounds the last writes of a job that was interrupted.
	releaseWithin = 3 * time.Second
)

// Deliver is the job that posts what is due to one endpoint. Only one at a time does so, and any other ends at once.
// So an endpoint that hangs holds one worker, however much waits for it.
func (s *Service) Deliver(ctx context.Context, subject string) error {
	r := &run{Service: s, wake: webhook.ParseWake(subject), sending: map[string]bool{}, answers: make(chan answer, atOnce)}
	taken, err := r.take(ctx)
	if taken {
		err = r.post(ctx)
		last, cancel := context.WithTimeout(context.WithoutCancel(ctx), releaseWithin)
		defer cancel()
		err = cmp.Or(err, r.release(last))
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, webhook.ErrNoEndpoint):
		return s.store.Deliveries().DeleteOf(ctx, r.wake.EndpointID)
	}
	// The endpoint may still be marked as busy, and an earlier retry would leave the work to a job that is gone.
	failure := fault.Unavailable("The database", err)
	failure.RetryAfter = lease
	return failure
}

// run is one job's turn at an endpoint. It marks no delivery as taken, so whatever a killed process was sending is still due.
type run struct {
	*Service
	wake     webhook.Wake
	endpoint webhook.Endpoint
	// sending holds the ids of the deliveries whose answers have not come. unsaved holds the answers that are not stored yet.
	sending map[string]bool
	answers chan answer
	unsaved []answer
}

type answer struct {
	webhook.Delivery
	err error
}

// now is no earlier than the time that the job was planned for, since the queue goes by another clock.
func (r *run) now() time.Time { return later(r.clock.Now(), r.wake.At) }

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

// take reports whether this job has got the endpoint. One that has not can end, since release looks for what came meanwhile.
func (r *run) take(ctx context.Context) (taken bool, err error) {
	busy := func(e webhook.Endpoint) bool { return e.BusyUntil.After(time.Now()) }
	// Each event queues a job, and most of a burst's have nothing to do. They find that out without a write.
	if seen, err := r.store.Endpoints().ByID(ctx, r.wake.EndpointID); err == nil && r.wake.At.IsZero() {
		if busy(seen) {
			return false, nil
		}
		next, err := r.nextDue(ctx, seen)
		if err != nil || seen.BusyUntil.IsZero() && (next.IsZero() || r.planned(seen, next)) {
			return false, err
		}
	}
	err = r.store.Tx(ctx, func(tx store.Repos) (err error) {
		if r.endpoint, err = lock(ctx, tx, r.wake.EndpointID); err != nil {
			return err
		}
		if !r.endpoint.WakeAt.After(r.now()) {
			r.endpoint.WakeAt = time.Time{}
		}
		if taken = !busy(r.endpoint); taken {
			r.endpoint.BusyUntil = time.Now().Add(lease)
		}
		return tx.Endpoints().Update(ctx, r.endpoint)
	})
	return taken && err == nil, err
}

// post keeps up to atOnce requests under way, until nothing is due or the stint is over.
func (r *run) post(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	look := time.NewTicker(lookEvery)
	defer look.Stop()
	for began := time.Now(); ; {
		if time.Since(began) < stint {
			if err := r.start(ctx); err != nil {
				return err
			}
		}
		if len(r.sending) == 0 {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case a := <-r.answers:
			r.unsaved = append(r.unsaved, a)
		case <-look.C:
		}
		for len(r.answers) > 0 {
			r.unsaved = append(r.unsaved, <-r.answers)
		}
		if err := r.refresh(ctx); err != nil {
			return err
		}
	}
}

// start fills the free places. A first attempt is always made, so an event that the receiver refuses holds up no other.
// Retries to an endpoint that is failing go one at a time, so an outage costs little however much waits.
func (r *run) start(ctx context.Context) error {
	if err := r.startSome(ctx, webhook.Queued, atOnce-len(r.sending)); err != nil {
		return err
	}
	switch {
	case !r.endpoint.Failing():
		return r.startSome(ctx, webhook.Retrying, atOnce-len(r.sending))
	case len(r.sending) == 0 && !r.endpoint.ProbeAt.After(r.now()):
		return r.startSome(ctx, webhook.Retrying, 1)
	}
	return nil
}

func (r *run) startSome(ctx context.Context, state webhook.State, limit int) error {
	if limit == 0 {
		return nil
	}
	next, err := r.store.Deliveries().Next(ctx, r.endpoint.ID, state, slices.Collect(maps.Keys(r.sending)), limit)
	if err != nil || len(next) == 0 {
		return err
	}
	addressed, unusable := r.addressed(r.endpoint)
	for _, d := range next {
		if state == webhook.Retrying && d.DueAt.After(r.now()) {
			break
		}
		post := addressed
		if post.Event, err = r.store.Events().ByID(ctx, d.EventID); err != nil {
			return err
		}
		post.Trace, post.Retry = d.Trace, d.Attempts > 0
		r.sending[d.ID] = true
		go func() {
			err := unusable
			if err == nil {
				err = r.sender.Send(ctx, post)
			}
			r.answers <- answer{d, err}
		}()
	}
	return nil
}

// refresh stores the answers that have come, and reads the endpoint again, which an admin may have changed.
func (r *run) refresh(ctx context.Context) (err error) {
	if len(r.unsaved) == 0 {
		r.endpoint, err = r.store.Endpoints().ByID(ctx, r.wake.EndpointID)
		return fault.Replace(err, webhook.ErrNoEndpoint)
	}
	return r.save(ctx, func(*webhook.Endpoint) {})
}

// save stores the answers in one transaction, with a change to the endpoint.
func (r *run) save(ctx context.Context, change func(*webhook.Endpoint)) error {
	wasFailing := r.endpoint.Failing()
	err := r.store.Tx(ctx, func(tx store.Repos) (err error) {
		if r.endpoint, err = lock(ctx, tx, r.wake.EndpointID); err != nil {
			return err
		}
		for _, a := range r.unsaved {
			if errors.Is(a.err, context.Canceled) {
				continue
			}
			if a.err == nil {
				a.Succeed(r.clock.Now())
			} else {
				a.Fail(reasonOf(a.err), fault.From(a.err).RetryAfter, r.now())
				r.endpoint.Fail(a.LastError, r.now())
			}
			if err := tx.Deliveries().Update(ctx, a.Delivery); err != nil {
				return err
			}
		}
		if slices.ContainsFunc(r.unsaved, func(a answer) bool { return a.err == nil }) {
			r.endpoint.Recover()
		}
		change(&r.endpoint)
		return tx.Endpoints().Update(ctx, r.endpoint)
	})
	if err != nil {
		return err
	}
	if r.endpoint.Failing() && !wasFailing {
		r.log.WarnContext(ctx, "a webhook failed and will be tried again", "endpoint", r.endpoint.ID, "error", r.endpoint.LastError)
	}
	for _, a := range r.unsaved {
		delete(r.sending, a.ID)
	}
	r.unsaved = nil
	return nil
}

// release frees the endpoint, and only then looks for what is left. So it sees the delivery of each job that found the endpoint busy.
func (r *run) release(ctx context.Context) error {
	if err := r.save(ctx, func(e *webhook.Endpoint) { e.BusyUntil = time.Time{} }); err != nil {
		return err
	}
	next, err := r.nextDue(ctx, r.endpoint)
	switch {
	case err != nil || next.IsZero():
		return err
	case !next.After(r.clock.Now()):
		return wake(ctx, r.store, webhook.Wake{EndpointID: r.endpoint.ID})
	}
	return r.store.Tx(ctx, func(tx store.Repos) error {
		endpoint, err := lock(ctx, tx, r.endpoint.ID)
		if err != nil || r.planned(endpoint, next) {
			return err
		}
		endpoint.WakeAt = next
		return cmp.Or(tx.Endpoints().Update(ctx, endpoint), wake(ctx, tx, webhook.Wake{EndpointID: endpoint.ID, At: next}))
	})
}

// planned reports whether a job is still to come that is in time for what is due next.
func (r *run) planned(e webhook.Endpoint, next time.Time) bool {
	return e.WakeAt.After(r.now()) && !e.WakeAt.After(next)
}

// nextDue is when an endpoint is next to be posted to, or zero where nothing waits for it.
func (r *run) nextDue(ctx context.Context, e webhook.Endpoint) (time.Time, error) {
	if queued, err := r.store.Deliveries().Next(ctx, e.ID, webhook.Queued, nil, 1); err != nil || len(queued) > 0 {
		return r.clock.Now(), err
	}
	retries, err := r.store.Deliveries().Next(ctx, e.ID, webhook.Retrying, nil, 1)
	if err != nil || len(retries) == 0 {
		return time.Time{}, err
	}
	return later(retries[0].DueAt, e.ProbeAt), nil
}
