// Package polarfake is a Polar that keeps state: the part of its API that Foyer calls, its checkout
// page, and its webhooks. It keeps Polar's rules where they differ from Stripe's, such as one
// customer for each email address.
package polarfake

import (
	"bytes"
	"encoding/json"
	"io"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake"
)

// What the fake's organization is reached with.
const (
	AccessToken   = "polar_oat_fake"
	WebhookSecret = "whsec_ZmFrZS1wb2xhci13ZWJob29rLXNlY3JldC0wMDAx"

	// ChargePreview is the route that Polar's dashboard asks for the next charge. It is in no description of the API.
	ChargePreview = "GET /v1/subscriptions/{id}/charge-preview"

	version = "2026-10"
)

// Settings are the organization's and the token's.
type Settings struct {
	// Lacks lists the scopes that the token does not have.
	Lacks []string
	// OneSubscription refuses a second one for a customer, and InReview all payments.
	OneSubscription, InReview bool
	// OldSignatures signs with the secret's very characters.
	OldSignatures bool
	// VersionRetired answers only requests that name no version.
	VersionRetired bool
}

// Exchange is a request to the API and its answer.
type Exchange struct {
	// Route is such as "GET /v1/orders/{id}", and URL has the path and the query.
	Route, URL      string
	Request, Answer []byte
	Status          int
}

// Server is one organization at Polar.
type Server struct {
	fake.Service

	t             fake.T
	mu            sync.Mutex
	clock         func() time.Time
	settings      Settings
	traffic       Traffic
	minute        minute
	disputes      []*dispute
	products      []*Product
	checkouts     []*checkout
	customers     []*customer
	subscriptions []*subscription
	orders        []*order
	endpoints     []*Endpoint
	events        []Event
	taken         int
	exchanges     []Exchange
}

// New starts a server that sells nothing yet.
func New(t fake.T) *Server {
	s, mux := &Server{t: t, clock: time.Now}, http.NewServeMux()
	for route, e := range map[string]struct {
		scope  string
		answer handler
	}{
		"POST /v1/checkouts/":            {"checkouts:write", s.createCheckout},
		"GET /v1/checkouts/":             {"checkouts:read", func(r request) answer { return listed(r, s.checkouts) }},
		"GET /v1/checkouts/{id}":         {"checkouts:read", get(&s.checkouts)},
		"PATCH /v1/checkouts/{id}":       {"checkouts:write", get(&s.checkouts)},
		"GET /v1/subscriptions/":         {"subscriptions:read", s.listSubscriptions},
		"GET /v1/subscriptions/{id}":     {"subscriptions:read", get(&s.subscriptions)},
		"PATCH /v1/subscriptions/{id}":   {"subscriptions:write", s.updateSubscription},
		"DELETE /v1/subscriptions/{id}":  {"subscriptions:write", s.revokeSubscription},
		"GET /v1/customers/{id}":         {"customers:read", get(&s.customers)},
		"PATCH /v1/customers/{id}":       {"customers:write", s.updateCustomer},
		"GET /v1/customers/{id}/members": {"members:read", s.listMembers},
		"POST /v1/customer-sessions/":    {"customer_sessions:write", s.createSession},
		"GET /v1/orders/":                {"orders:read", s.listOrders},
		"GET /v1/orders/{id}":            {"orders:read", get(&s.orders)},
		"GET /v1/orders/{id}/invoice":    {"orders:read", s.getInvoice},
		"GET /v1/disputes/":              {"disputes:read", func(r request) answer { return listed(r, s.disputes) }},
		"GET /v1/disputes/{id}":          {"disputes:read", get(&s.disputes)},
		ChargePreview:                    {"subscriptions:read", s.previewCharge},
		"GET /v1/products/{id}":          {"products:read", get(&s.products)},
		"GET /v1/organizations/":         {"organizations:read", s.listOrganizations},
		"GET /v1/webhooks/endpoints":     {"webhooks:read", func(r request) answer { return listed(r, s.endpoints) }},
	} {
		pattern := route
		if strings.HasSuffix(route, "/") {
			pattern += "{$}"
		}
		mux.Handle(pattern, s.api(route, e.scope, e.answer))
	}
	s.routePages(mux)
	s.Serve(t, mux)
	return s
}

// SetClock makes the fake go by another clock than the wall's, such as that of the app under test.
func (s *Server) SetClock(now func() time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.clock = now
}

// Set replaces the settings.
func (s *Server) Set(settings Settings) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.settings = settings
}

// Exchanges lists all that the API was asked with the right token, version and scope.
func (s *Server) Exchanges() []Exchange {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.exchanges)
}

type request struct {
	*http.Request
	body []byte
}

type answer struct {
	status int
	body   object
}

type handler func(request) answer

func (s *Server) api(route, scope string, handle handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		s.mu.Lock()
		defer s.mu.Unlock()
		if wait := s.count(r); wait > 0 {
			w.Header().Set("Retry-After", strconv.Itoa(int(math.Ceil(wait.Seconds()))))
			w.WriteHeader(http.StatusTooManyRequests)
			return
		}
		switch named := r.Header.Get("Polar-Version"); {
		case named != "" && (named != version || s.settings.VersionRetired):
			fake.WriteJSON(w, http.StatusNotFound, object{"detail": "Not Found"})
		case r.Header.Get("Authorization") != "Bearer "+AccessToken:
			fake.WriteJSON(w, http.StatusUnauthorized, object{"error": "invalid_token"})
		case slices.Contains(s.settings.Lacks, scope):
			fake.WriteJSON(w, http.StatusForbidden, object{"error": "insufficient_scope"})
		default:
			a := handle(request{r, body})
			s.exchanges = append(s.exchanges, Exchange{
				Route: route, URL: r.URL.RequestURI(), Request: body, Answer: s.encode(a.body), Status: a.status,
			})
			fake.WriteJSON(w, a.status, a.body)
		}
	}
}

func (s *Server) encode(o object) []byte {
	raw, err := json.Marshal(o)
	assert.NoError(s.t, err)
	return raw
}

// decode fails the test on a field that the fake would otherwise ignore.
func decode[T any](s *Server, r request) (body T) {
	decoder := json.NewDecoder(bytes.NewReader(r.body))
	decoder.DisallowUnknownFields()
	assert.NoError(s.t, decoder.Decode(&body), "%s %s", r.Method, r.URL)
	return body
}

func refuse(status int, name string) answer {
	return answer{status, object{"error": name, "detail": "Refused."}}
}

func notFound() answer { return refuse(http.StatusNotFound, "ResourceNotFound") }

func invalid(field, message string) answer {
	return answer{
		http.StatusUnprocessableEntity, object{"detail": []object{{"type": "value_error", "loc": []string{"body", field}, "msg": message}}},
	}
}

// now has the precision of Polar's database.
func (s *Server) now() time.Time { return s.clock().UTC().Truncate(time.Microsecond) }
