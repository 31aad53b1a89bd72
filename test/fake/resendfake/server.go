// Package resendfake plays Resend's HTTP API on loopback: sending, with its
// rules on idempotency, and the list of domains.
package resendfake

import (
	"crypto/rand"
	"encoding/json"
	"io"
	"net/http"
	"sync"

	"github.com/foyer-project/foyer/test/fake"
)

// Keys that the fake accepts.
const (
	APIKey = "re_fake_full_access"
	// SendingKey may send and do nothing else.
	SendingKey = "re_fake_sending_access"
)

// Server is a running fake. The embedded Inbox holds its mail.
type Server struct {
	fake.Service
	fake.Inbox

	mu       sync.Mutex
	bodies   map[string]string
	failures []Failure
	domains  []domain
}

// Failure is an error answer of the API.
type Failure struct {
	Status     int    `json:"statusCode"`
	Name       string `json:"name"`
	Message    string `json:"message"`
	RetryAfter string `json:"-"`
}

type domain struct {
	Name   string `json:"name"`
	Status string `json:"status"`
}

// New starts a fake that stops when the test ends.
func New(t fake.T) *Server {
	s := &Server{bodies: map[string]string{}}
	mux := http.NewServeMux()
	mux.HandleFunc("POST /emails", s.guard(s.send))
	mux.HandleFunc("GET /domains", s.guard(s.listDomains))
	s.Serve(t, mux)
	return s
}

// FailNext answers the next request with the failure.
func (s *Server) FailNext(failure Failure) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failures = append(s.failures, failure)
}

// AddDomain lists a sending domain with a status such as "verified" or "pending".
func (s *Server) AddDomain(name, status string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.domains = append(s.domains, domain{name, status})
}

func (s *Server) guard(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		defer s.mu.Unlock()
		key := r.Header.Get("Authorization")
		switch {
		case len(s.failures) > 0:
			fail(w, s.failures[0])
			s.failures = s.failures[1:]
		case r.UserAgent() == "":
			fail(w, Failure{Status: http.StatusForbidden, Name: "forbidden", Message: "A User-Agent is required"})
		case key == "Bearer "+SendingKey && r.URL.Path != "/emails":
			fail(w, Failure{Status: http.StatusUnauthorized, Name: "restricted_api_key", Message: "This key can only send"})
		case key != "Bearer "+APIKey && key != "Bearer "+SendingKey:
			fail(w, Failure{Status: http.StatusForbidden, Name: "invalid_api_key", Message: "API key is invalid"})
		default:
			next(w, r)
		}
	}
}

func (s *Server) send(w http.ResponseWriter, r *http.Request) {
	var email struct {
		From, Subject, Text, HTML string
		To                        []string
	}
	body, err := io.ReadAll(r.Body)
	if err != nil || json.Unmarshal(body, &email) != nil || email.From == "" || email.Subject == "" || len(email.To) != 1 {
		fail(w, Failure{Status: http.StatusUnprocessableEntity, Name: "missing_required_field", Message: "from, to and subject are required"})
		return
	}
	if s.Rejects(email.To[0]) {
		fail(w, Failure{Status: http.StatusUnprocessableEntity, Name: "validation_error", Message: "Invalid `to` field"})
		return
	}
	key := r.Header.Get("Idempotency-Key")
	switch earlier, seen := s.bodies[key]; {
	case key == "" || !seen:
		s.bodies[key] = string(body)
		s.Add(fake.Mail{From: email.From, To: email.To[0], Subject: email.Subject, Text: email.Text, HTML: email.HTML, ID: key})
	case earlier != string(body):
		fail(w, Failure{Status: http.StatusConflict, Name: "invalid_idempotent_request", Message: "The key was used with another body"})
		return
	}
	fake.WriteJSON(w, http.StatusOK, map[string]string{"id": rand.Text()})
}

func (s *Server) listDomains(w http.ResponseWriter, _ *http.Request) {
	fake.WriteJSON(w, http.StatusOK, map[string][]domain{"data": s.domains})
}

func fail(w http.ResponseWriter, failure Failure) {
	if failure.RetryAfter != "" {
		w.Header().Set("Retry-After", failure.RetryAfter)
	}
	fake.WriteJSON(w, failure.Status, failure)
}
