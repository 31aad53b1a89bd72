package polar_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/polarfake"
)

// shop is a gateway at a fake Polar, which sells two plans by the seat and two at a flat price.
type shop struct {
	*polar.Gateway
	t           *testing.T
	server      *polarfake.Server
	clock       *fake.Clock
	seats, flat []billing.Offer
}

func open(t *testing.T) shop {
	t.Helper()
	s := shop{t: t, server: polarfake.New(t), clock: fake.NewClock()}
	s.server.SetClock(s.clock.Now)
	s.Gateway = s.connect(s.server.URL, polarfake.AccessToken)
	for i, id := range []string{"team", "business", "solo", "studio"} {
		plan := billing.Offer{
			Plan:  billing.Plan{ID: id, Name: id, Currency: "USD", PerSeat: i < 2},
			Price: billing.Price{Amount: 1200 * int64(1+i%2), Interval: billing.Month},
		}
		plan.Price.ID = s.server.AddProduct(polarfake.Product{
			Name: id, Amount: plan.Price.Amount, Interval: plan.Price.Interval, PerSeat: plan.PerSeat,
		})
		if plan.PerSeat {
			s.seats = append(s.seats, plan)
		} else {
			s.flat = append(s.flat, plan)
		}
	}
	t.Cleanup(func() { traffic.keep(s.server) })
	return s
}

func (s shop) connect(url, token string) *polar.Gateway {
	s.t.Helper()
	gateway, err := polar.New(polar.Config{AccessToken: token, WebhookSecret: polarfake.WebhookSecret, APIURL: url, Clock: s.clock})
	require.NoError(s.t, err)
	return gateway
}

func keepsTheGatewayContract(t *testing.T) {
	gatewaytest.Run(t, func(t *testing.T) gatewaytest.Subject {
		s := open(t)
		return gatewaytest.Subject{
			Gateway: s.Gateway, Provider: provider{server: s.server}, Offers: s.seats,
			WithoutExpiry: true, WithoutDelayedPayments: true, WithoutRepeatedOrders: true,
		}
	})
}

type provider struct {
	// The suite makes no debit where there are no delayed payments.
	gatewaytest.Provider
	server *polarfake.Server
}

func (p provider) Pay(id, email, business string) {
	p.server.Pay(id, polarfake.Buyer{Email: email, BusinessName: business})
}

func (p provider) Refund(id string)                            { p.server.Refund(id) }
func (p provider) Decline(s billing.Subscription)              { p.server.Decline(s.ID) }
func (p provider) Renew(s billing.Subscription)                { p.server.Renew(s.ID) }
func (p provider) FailRenewal(s billing.Subscription)          { p.server.FailRenewal(s.ID) }
func (p provider) PayDue(s billing.Subscription)               { p.server.PayDue(s.ID) }
func (p provider) ScheduleCancellation(s billing.Subscription) { p.server.ScheduleCancellation(s.ID) }

func (p provider) ChangePlan(s billing.Subscription, plan billing.Offer) {
	p.server.SwitchProduct(s.ID, plan.Price.ID)
}

func (p provider) TakeEvents() (events []gatewaytest.Event) {
	for _, event := range p.server.TakeEvents() {
		events = append(events, gatewaytest.Event{Body: event.Body, Header: event.Header})
	}
	return events
}
