package harness

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"

	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/require"
)

// AllowLoopback lets an admin add the endpoint of a Receiver.
var AllowLoopback = Set("OUTBOUND_ALLOW", "127.0.0.1/32")

// Receiver is a webhook endpoint that an admin has added.
type Receiver struct {
	ID, URL, Secret string
	// Path is its address in the admin API.
	Path string

	mu                       sync.Mutex
	answer                   func(*http.Request, HostEvent) int
	taken                    []Received
	requests, open, mostOpen int
}

// Received is a request that a Receiver answered with 2xx.
type Received struct {
	HostEvent
	Body   []byte
	Header http.Header
}

// SignedWith reports whether the Standard Webhooks library takes the request under a secret.
func (r Received) SignedWith(secret string) bool {
	verifier, err := standardwebhooks.NewWebhook(secret)
	return err == nil && verifier.Verify(r.Body, r.Header) == nil
}

// AddReceiver adds an endpoint on loopback for some types and prefixes, or for all. It takes every request until Answer says otherwise.
func (f *Foyer) AddReceiver(events ...string) *Receiver {
	f.t.Helper()
	r := &Receiver{}
	server := httptest.NewServer(r)
	f.t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	input := Body{"url": server.URL + "/in?token=hunter2"}
	if len(events) > 0 {
		input["events"] = events
	}
	made := As[struct{ ID, URL, Secret string }](f.Admin().Post("/api/admin/webhooks", input).Is(http.StatusCreated))
	r.ID, r.URL, r.Secret, r.Path = made.ID, made.URL, made.Secret, "/api/admin/webhooks/"+made.ID
	return r
}

func (r *Receiver) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	got := Received{HostEvent: HostEvent{ID: request.Header.Get(standardwebhooks.HeaderWebhookID)}, Header: request.Header}
	got.Body, _ = io.ReadAll(request.Body)
	status := http.StatusNoContent
	if json.Unmarshal(got.Body, &got.HostEvent) != nil {
		w.WriteHeader(http.StatusBadRequest)
		return
	}
	r.mu.Lock()
	answer := r.answer
	r.requests, r.open, r.mostOpen = r.requests+1, r.open+1, max(r.mostOpen, r.open+1)
	r.mu.Unlock()
	if answer != nil {
		status = answer(request, got.HostEvent)
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.open--; status/100 == 2 {
		r.taken = append(r.taken, got)
	}
	w.WriteHeader(status)
}

// Answer sets what gives the status of each request from now on. With nil, all are taken.
func (r *Receiver) Answer(answer func(*http.Request, HostEvent) int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.answer = answer
}

// Refuse answers 503 from now on.
func (r *Receiver) Refuse() {
	r.Answer(func(*http.Request, HostEvent) int { return http.StatusServiceUnavailable })
}

// Hang answers no request from now on, until its sender gives up.
func (r *Receiver) Hang() {
	r.Answer(func(request *http.Request, _ HostEvent) int {
		<-request.Context().Done()
		return http.StatusServiceUnavailable
	})
}

// Taken gives the requests that it took, in order of arrival.
func (r *Receiver) Taken() []Received {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.taken)
}

// Requests counts all that came, and the most that were open at one time.
func (r *Receiver) Requests() (all, mostAtOnce int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.requests, r.mostOpen
}

// Publish records so many events of the type user.updated in one transaction, and queues each for the receivers.
func (f *Foyer) Publish(count int, to ...*Receiver) {
	f.t.Helper()
	ctx, random, now := context.Background(), system.Random{}, f.Clock.Now()
	queue := outbox.New(nil, f.Clock, random, site.Site{})
	require.NoError(f.t, f.Store().Tx(ctx, func(tx store.Repos) (err error) {
		for range count {
			e := event.Event{ID: random.ID(), Realm: realm.Platform, Type: event.UserUpdated, At: now}
			err = errors.Join(err, tx.Events().Append(ctx, e))
			for _, r := range to {
				err = errors.Join(err, queue.Post(ctx, tx, e, r.ID))
			}
		}
		return err
	}))
}
