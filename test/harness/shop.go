package harness

import (
	"fmt"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

// Shop is a Foyer that sells two plans by the seat at either provider: team for $12 a month or $120 a year, and business for $30 or $300.
type Shop struct {
	*Foyer
	// Polar is nil where the shop sells at Stripe.
	Polar *polarfake.Server
}

// Money is what a subscription's customer has paid, has to their credit, and has yet to be invoiced.
type Money struct{ Collected, Credit, Pending int64 }

// Shops opens one, by its provider's name.
var Shops = map[string]func(testing.TB, ...Option) *Shop{"Stripe": AtStripe, "Polar": AtPolar}

// OnEachProvider runs a test in a shop at Stripe, and in one at Polar.
func OnEachProvider(t *testing.T, test func(*testing.T, *Shop), options ...Option) {
	for name, open := range Shops {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, open(t, options...))
		})
	}
}

// AtStripe opens a shop there.
func AtStripe(t testing.TB, options ...Option) *Shop { return (&Shop{}).open(t, options) }

// AtPolar opens a shop there.
func AtPolar(t testing.TB, options ...Option) *Shop {
	s := &Shop{Polar: polarfake.New(t)}
	s.open(t, append([]Option{OnPolar(s.Polar)}, options...))
	s.Polar.SetClock(s.Clock.Now)
	s.Polar.AddEndpoint(polarfake.Endpoint{URL: s.URL + "/api/webhooks/payments", Events: polar.Events()})
	return s
}

func (s *Shop) open(t testing.TB, options []Option) *Shop {
	s.Foyer = Start(t, append(slices.Clip(options), s.Prices(1200))...)
	s.Stripe.SetClock(s.Clock.Now)
	// The queue goes by the wall clock, so it starts no job that waits until Pass says so.
	s.Clock.Advance(time.Hour)
	return s
}

// Prices sells the plans at new prices, in their old proportion, of which team's for a month is given.
func (s *Shop) Prices(cents int64) Option {
	return func(f *Foyer) {
		var plans strings.Builder
		for i, plan := range []string{"team", "business"} {
			monthly := cents * int64(2+3*i) / 2
			fmt.Fprintf(&plans, "- { id: %s, perSeat: true, features: [scim], prices: { %s, %s } }\n",
				plan, s.price(f, plan, "month", monthly), s.price(f, plan, "year", 10*monthly))
		}
		SetFile("PLANS_FILE", "plans.yaml", plans.String())(f)
	}
}

func (s *Shop) price(f *Foyer, plan, interval string, cents int64) (entry string) {
	id := fmt.Sprintf("price_%s_%s_%d", plan, interval, cents)
	switch {
	case s.Polar != nil:
		id = s.Polar.AddProduct(polarfake.Product{Name: plan, Amount: cents, Interval: interval, PerSeat: true})
	case interval == "year":
		f.Stripe.AddYearlyPrice(id, cents)
	default:
		f.Stripe.AddPrice(id, cents)
	}
	return fmt.Sprintf("%s: { price: %d.%02d, priceId: %s }", interval, cents/100, cents%100, id)
}

// Subscribe pays for a new organization, and gives its owner, logged in.
func (s *Shop) Subscribe(email, plan, interval string) (owner *Client, subscriptionID string) {
	s.t.Helper()
	subscriptionID = s.PayFor(s.Client(), Body{"planId": plan, "interval": interval, "email": email, "businessName": "Acme"})
	owner = s.Client()
	owner.Email, owner.Password = email, Password
	return owner.Enter(owner.Activate(s.Token(email, "/activate"))), subscriptionID
}

// PayFor opens a checkout, pays it, and lets Foyer hear of that.
func (s *Shop) PayFor(buyer *Client, order Body) (subscriptionID string) {
	s.t.Helper()
	checkout := As[Link](buyer.Post("/api/billing/create-checkout-session", order).Is(http.StatusOK)).URL
	if s.Polar != nil {
		subscriptionID = s.Polar.Pay(path.Base(checkout), polarfake.Buyer{})
	} else {
		subscriptionID = s.Stripe.Pay(checkout, stripefake.Buyer{}).SubscriptionID
	}
	s.Pass(0)
	return subscriptionID
}

// Pass moves the clock on, and lets all happen that is due by then: renewals, jobs, and the provider's events.
func (s *Shop) Pass(by time.Duration) {
	s.t.Helper()
	s.Clock.Advance(by)
	s.CatchUp()
	for s.Hear(); ; {
		s.IdleAt(s.Clock.Now())
		if !s.Hear() {
			return
		}
	}
}

// CatchUp has the provider do what is due by its clock.
func (s *Shop) CatchUp() {
	if s.Polar != nil {
		s.Polar.CatchUp()
	} else {
		s.Stripe.CatchUp()
	}
}

// Hear delivers the provider's fresh events, and reports whether there were any.
func (s *Shop) Hear() bool {
	s.t.Helper()
	if s.Polar != nil {
		return s.Polar.Deliver() > 0
	}
	events := s.Stripe.TakeEvents()
	for _, event := range events {
		require.Equal(s.t, http.StatusOK, s.Stripe.Deliver(s.WebhookURL(), event, stripefake.Shape2024))
	}
	return len(events) > 0
}

// Requests counts those that the provider has had.
func (s *Shop) Requests() (reads, writes int) {
	if s.Polar != nil {
		traffic := s.Polar.Traffic()
		return traffic.Reads + traffic.Limited, traffic.Writes
	}
	return s.Stripe.Requests()
}

// Seats is how many the provider bills.
func (s *Shop) Seats(subscriptionID string) int64 {
	if s.Polar != nil {
		return s.Polar.Balance(subscriptionID).Seats
	}
	return s.Stripe.Subscription(subscriptionID).Quantity
}

// Money reads the provider's ledger.
func (s *Shop) Money(subscriptionID string) Money {
	if s.Polar != nil {
		sub := s.Polar.Balance(subscriptionID)
		return Money{sub.Collected, sub.Credit, sub.Pending}
	}
	sub := s.Stripe.Subscription(subscriptionID)
	account := s.Stripe.Customer(sub.CustomerID).Account
	return Money{account.Collected, account.Credit, sub.Pending.Total()}
}
