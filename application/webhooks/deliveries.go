package webhooks

import (
	"cmp"
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports/store"
)

var errRehearsal = fault.New(fault.KindConflict, "REHEARSAL", "This installation was restored as a rehearsal, so it posts nothing.")

// Test posts an event of the type webhook.test, once, and waits for the answer. failure is empty where that was 2xx.
func (r Registry) Test(ctx context.Context, id string) (failure string, err error) {
	e, err := r.s.find(ctx, id)
	if err != nil {
		return "", err
	}
	// Everything else is posted by jobs, which a rehearsal does not run.
	if rehearsal, err := r.s.store.Restores().Rehearsal(ctx); err != nil || rehearsal {
		return "", cmp.Or[error](err, errRehearsal)
	}
	if err := r.s.limits.TestWebhook(ctx); err != nil {
		return "", err
	}
	if err := r.s.audit.Record(ctx, r.s.store, r.by, describe(event.WebhookTested, e)); err != nil {
		return "", err
	}
	post, err := r.s.addressed(e)
	if err == nil {
		post.Event = event.Event{ID: r.s.random.ID(), Type: event.WebhookTest, Realm: realm.Platform, At: r.s.clock.Now()}.
			With("endpointId", id)
		err = r.s.sender.Send(ctx, post)
	}
	if err != nil {
		return reasonOf(err), nil
	}
	return "", nil
}

// Deliveries lists an endpoint's, the newest first. state may be empty.
func (r Registry) Deliveries(ctx context.Context, id, state string, p page.Request) (page.Of[webhook.Delivery], error) {
	only, invalid := webhook.ParseState(state)
	if _, err := r.s.find(ctx, id); err != nil || invalid != nil {
		return page.Of[webhook.Delivery]{}, cmp.Or(err, invalid)
	}
	return r.s.store.Deliveries().List(ctx, store.DeliveryFilter{EndpointID: id, State: only}, p)
}

// Replay queues again all that an endpoint has not taken and, where since is set, what it took from then on. It counts them.
func (r Registry) Replay(ctx context.Context, id string, since time.Time) (int, error) {
	return r.replay(ctx, store.Replay{EndpointID: id, DeliveredSince: since})
}

// ReplayOne queues a delivery again, whatever became of it.
func (r Registry) ReplayOne(ctx context.Context, id, deliveryID string) error {
	if _, err := r.s.store.Deliveries().ByID(ctx, id, deliveryID); err != nil {
		return fault.Replace(err, webhook.ErrNoDelivery)
	}
	_, err := r.replay(ctx, store.Replay{EndpointID: id, DeliveryID: deliveryID})
	return err
}

// replay is no single transaction, since it may touch a month of deliveries. So it is audited before it begins.
func (r Registry) replay(ctx context.Context, picked store.Replay) (int, error) {
	e, err := r.s.find(ctx, picked.EndpointID)
	if err != nil {
		return 0, err
	}
	replayed := describe(event.WebhookReplayed, e).With("deliveryId", picked.DeliveryID).WithTime("since", picked.DeliveredSince)
	if err := r.s.audit.Record(ctx, r.s.store, r.by, replayed); err != nil {
		return 0, err
	}
	count, err := r.s.store.Deliveries().Requeue(ctx, picked, r.s.clock.Now())
	return count, cmp.Or(err, wake(context.WithoutCancel(ctx), r.s.store, webhook.Wake{EndpointID: e.ID}))
}
