// Package fake holds what the fakes of outside services have in common. Each
// fake lives in a package below this one and listens on loopback only.
package fake

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
)

// T is the part of a test that a fake needs. Both *testing.T and the T of a
// property test have it.
type T interface {
	Helper()
	Cleanup(func())
	Errorf(format string, args ...any)
	FailNow()
}

// Service is an HTTP server that a test can take down and bring back.
type Service struct {
	// URL is the server's address, without a trailing slash.
	URL string

	down atomic.Bool
}

// Serve starts the handler and stops it when the test ends.
func (s *Service) Serve(t T, handler http.Handler) {
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.down.Load() {
			// Stripe's client reads this header, which spares tests its pauses between retries.
			w.Header().Set("Stripe-Should-Retry", "false")
			http.Error(w, "service unavailable", http.StatusServiceUnavailable)
			return
		}
		handler.ServeHTTP(w, r)
	}))
	s.URL = "http://" + server.Listener.Addr().String()
	server.Start()
	t.Cleanup(server.Close)
}

// GoDown answers every request with 503 until ComeBack.
func (s *Service) GoDown() { s.down.Store(true) }

// ComeBack ends the outage. All state is as it was.
func (s *Service) ComeBack() { s.down.Store(false) }

// WriteJSON answers with a JSON body.
func WriteJSON[V any](w http.ResponseWriter, status int, body V) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	// A client that has hung up is the test's to notice.
	_ = json.NewEncoder(w).Encode(body)
}
