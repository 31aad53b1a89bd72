// Package stripefake is a Stripe that keeps state, on loopback. The API
// answers in version 2024-06-20. Methods of Server play the buyer, the bank
// and the passing of time; each change appends events, which reach a webhook
// only when the test delivers them.
package stripefake

import (
	"cmp"
	"crypto/rand"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/foyer-project/foyer/test/fake"
)

// What a new account holds.
const (
	SecretKey         = "sk_test_fake"
	WebhookSecret     = "whsec_fake_endpoint_secret"
	PriceStarter      = "price_starter"
	PriceProfessional = "price_professional"
	PriceEnterprise   = "price_enterprise"
	IntroCoupon       = "coupon_intro"
	// PromotionCode takes a fifth off each period.
	PromotionCode = "SPRING20"
)

// Server is a running fake. It is safe for concurrent use.
type Server struct {
	fake.Service

	t fake.T

	mu            sync.Mutex
	now           func() time.Time
	checkouts     []*Checkout
	subscriptions []*Subscription
	schedules     []*schedule
	invoices      []*Invoice
	customers     []*Customer
	previews      []*Invoice
	disputes      []*Dispute
	clocks        []*testClock
	reads, writes int
	// catchingUp is the time of what is being done late.
	catchingUp    time.Time
	portals       []*portal
	prices        []*Price
	coupons       []*coupon
	endpoints     []*endpoint
	replies       map[string]reply
	events        []Event
	taken         int
	autoDeliverTo string
	account       Account
	forbidden     string
	lacking       []string
}

// New starts a fake that stops when the test ends.
func New(t fake.T) *Server {
	s := &Server{t: t, now: time.Now, account: Ordinary, replies: map[string]reply{}}
	s.AddPrice(PriceStarter, 2900)
	s.AddPrice(PriceProfessional, 7900)
	s.AddPrice(PriceEnterprise, 19900)
	s.AddCoupon(IntroCoupon, true)
	mux := http.NewServeMux()
	s.routeAPI(mux)
	s.routePages(mux)
	s.Serve(t, mux)
	return s
}

// SetClock makes the fake date its objects by now, such as the clock of the app under test.
func (s *Server) SetClock(now func() time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.now = now
}

// AddPrice adds an active monthly price in US cents.
func (s *Server) AddPrice(id string, cents int64) {
	s.PutPrice(Price{
		ID: id, Active: true, Currency: "usd", UnitAmount: cents,
		Recurring: &Recurring{Interval: "month", IntervalCount: 1, UsageType: "licensed"},
	})
}

// AddYearlyPrice adds an active yearly price in US cents.
func (s *Server) AddYearlyPrice(id string, cents int64) {
	s.PutPrice(Price{
		ID: id, Active: true, Currency: "usd", UnitAmount: cents,
		Recurring: &Recurring{Interval: "year", IntervalCount: 1, UsageType: "licensed"},
	})
}

// price is a free monthly one where the id is not listed.
func (s *Server) price(id string) Price {
	return *cmp.Or(find(s.prices, id), &Price{ID: id, Currency: "usd"})
}

// PutPrice adds or replaces a price of any kind.
func (s *Server) PutPrice(price Price) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.prices = append(s.prices, &price)
}

// AddCoupon adds or replaces a coupon.
func (s *Server) AddCoupon(id string, valid bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.coupons = append(s.coupons, &coupon{ID: id, Valid: valid})
}

// AddWebhookEndpoint lists an enabled endpoint. Nothing is sent to it.
func (s *Server) AddWebhookEndpoint(url string, events ...string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.endpoints = append(s.endpoints, &endpoint{ID: newID("we"), URL: url, Status: "enabled", Events: events})
}

// Requests counts the API's reads and writes so far.
func (s *Server) Requests() (reads, writes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.reads, s.writes
}

// Invoices returns a subscription's, oldest first.
func (s *Server) Invoices(subscriptionID string) []Invoice {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.DeleteFunc(values(s.invoices), func(i Invoice) bool { return i.SubscriptionID != subscriptionID })
}

// Checkouts returns every checkout session, oldest first.
func (s *Server) Checkouts() []Checkout {
	s.mu.Lock()
	defer s.mu.Unlock()
	return values(s.checkouts)
}

// Subscriptions returns every subscription, oldest first.
func (s *Server) Subscriptions() []Subscription {
	s.mu.Lock()
	defer s.mu.Unlock()
	return values(s.subscriptions)
}

// Checkout returns a checkout session by its id or URL.
func (s *Server) Checkout(idOrURL string) (c Checkout) {
	s.t.Helper()
	s.withCheckout(idOrURL, func(found *Checkout) error { c = *found; return nil })
	return c
}

// Subscription returns a subscription as it is now.
func (s *Server) Subscription(id string) Subscription {
	s.t.Helper()
	return s.withSubscription(id, func(*Subscription) error { return nil })
}

// Customer returns a customer as they are now.
func (s *Server) Customer(id string) Customer {
	s.t.Helper()
	return with(s, &s.customers, id, func(*Customer) error { return nil })
}

func newID(prefix string) string { return prefix + "_" + rand.Text() }

type object interface{ id() string }

// find returns the newest object with the id, or nil.
func find[O object](objects []*O, id string) *O {
	for _, o := range slices.Backward(objects) {
		if (*o).id() == id {
			return o
		}
	}
	return nil
}

func values[O any](objects []*O) []O {
	copies := make([]O, len(objects))
	for i, o := range objects {
		copies[i] = *o
	}
	return copies
}
