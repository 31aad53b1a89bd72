package stripefake

import (
	"bytes"
	"encoding/json"
	"net/http"
	"slices"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/stripe/stripe-go/v79/webhook"
)

// Event is a change, with its object frozen as it was at that moment.
type Event struct {
	ID   string
	Type string

	bodies map[Shape][]byte
}

// Body is the event as Stripe posts it.
func (e Event) Body(shape Shape) []byte { return slices.Clone(e.bodies[shape]) }

// Sign returns the Stripe-Signature header for a body that is sent now.
func Sign(body []byte) string { return SignAt(body, time.Now()) }

// SignAt is Sign for another moment, such as one long past.
func SignAt(body []byte, at time.Time) string {
	return webhook.GenerateTestSignedPayload(&webhook.UnsignedPayload{Payload: body, Secret: WebhookSecret, Timestamp: at}).Header
}

// Events returns every event so far, oldest first.
func (s *Server) Events() []Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.events)
}

// TakeEvents returns the events since the last call. Not delivering them is losing them.
func (s *Server) TakeEvents() []Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	fresh := slices.Clone(s.events[s.taken:])
	s.taken = len(s.events)
	return fresh
}

// Deliver posts a signed event and returns the status of the answer. It may be
// called from any goroutine.
func (s *Server) Deliver(webhookURL string, event Event, shape Shape) int {
	s.t.Helper()
	body := event.Body(shape)
	request, err := http.NewRequest(http.MethodPost, webhookURL, bytes.NewReader(body))
	if !assert.NoError(s.t, err) {
		return 0
	}
	request.Header.Set("Content-Type", "application/json; charset=utf-8")
	request.Header.Set("Stripe-Signature", Sign(body))
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	if !assert.NoError(s.t, err) {
		return 0
	}
	assert.NoError(s.t, response.Body.Close())
	return response.StatusCode
}

// DeliverAll takes the fresh events and delivers them in order, in today's
// shape. It fails the test unless each is acknowledged.
func (s *Server) DeliverAll(webhookURL string) {
	s.t.Helper()
	for _, event := range s.TakeEvents() {
		status := s.Deliver(webhookURL, event, ShapeToday)
		require.Equal(s.t, 2, status/100, "%s was answered with %d", event.Type, status)
	}
}

// DeliverFromPages makes the hosted page deliver the fresh events before it
// redirects, for tests in which a browser pays.
func (s *Server) DeliverFromPages(webhookURL string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.autoDeliverTo = webhookURL
}

func emit[O any](s *Server, kind string, object func(Shape) O) {
	event := Event{ID: newID("evt"), Type: kind, bodies: map[Shape][]byte{}}
	for _, shape := range []Shape{Shape2024, ShapeToday} {
		body, err := json.Marshal(struct {
			ID         string       `json:"id"`
			Object     string       `json:"object"`
			APIVersion Shape        `json:"api_version"`
			Created    int64        `json:"created"`
			Type       string       `json:"type"`
			Data       map[string]O `json:"data"`
		}{event.ID, "event", shape, s.now().Unix(), kind, map[string]O{"object": object(shape)}})
		assert.NoError(s.t, err)
		event.bodies[shape] = body
	}
	s.events = append(s.events, event)
}

func (s *Server) emitCheckout(kind string, c *Checkout) {
	emit(s, "checkout.session."+kind, func(Shape) Checkout { return *c })
}

func (s *Server) emitSubscription(kind string, sub *Subscription) {
	emit(s, "customer.subscription."+kind, sub.in)
}

func (s *Server) emitInvoice(kind string, invoice *Invoice) { emit(s, "invoice."+kind, invoice.in) }
