package harness

import (
	"encoding/json"
	"io"
	"net/http"
	"slices"
	"sync"
	"testing"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake"
)

// WebhookSecret signs the outgoing events.
const WebhookSecret = "whsec_dGhlIGhvc3QgYXBwIHZlcmlmaWVzIHdpdGggdGhpcyBrZXk="

// HostEvent is an outgoing event as the host app received it.
type HostEvent struct {
	ID   string
	Type string
	Data map[string]string
}

// HostApp receives outgoing events, and fails the test unless the Standard Webhooks library
// verifies each.
type HostApp struct {
	fake.Service

	mu     sync.Mutex
	events []HostEvent
}

func newHostApp(t testing.TB) *HostApp {
	verifier, err := standardwebhooks.NewWebhook(WebhookSecret)
	require.NoError(t, err)
	h := &HostApp{}
	h.Serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		e := HostEvent{ID: r.Header.Get(standardwebhooks.HeaderWebhookID)}
		if err != nil || !assert.NoError(t, verifier.Verify(body, r.Header)) || !assert.NoError(t, json.Unmarshal(body, &e)) {
			w.WriteHeader(http.StatusBadRequest)
			return
		}
		h.mu.Lock()
		defer h.mu.Unlock()
		h.events = append(h.events, e)
	}))
	return h
}

// Events gives the events of the named types, or all, in order of arrival.
func (h *HostApp) Events(types ...string) []HostEvent {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(h.events), func(e HostEvent) bool { return len(types) > 0 && !slices.Contains(types, e.Type) })
}
