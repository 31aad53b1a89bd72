package stripe_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

var plans = billing.DefaultCatalog(stripefake.PriceStarter, stripefake.PriceProfessional, stripefake.PriceEnterprise).Offers()

func connect(t *testing.T, url, key string) *stripe.Gateway {
	t.Helper()
	gateway, err := stripe.New(stripe.Config{
		SecretKey: key, WebhookSecret: stripefake.WebhookSecret, APIURL: url, IntroCouponID: stripefake.IntroCoupon,
	})
	require.NoError(t, err)
	return gateway
}

func start(t *testing.T) (*stripe.Gateway, *stripefake.Server) {
	t.Helper()
	server := stripefake.New(t)
	return connect(t, server.URL, stripefake.SecretKey), server
}

func TestKeepsTheGatewayContractWithEventsOfEitherShape(t *testing.T) {
	for _, shape := range []stripefake.Shape{stripefake.Shape2024, stripefake.ShapeToday} {
		t.Run(string(shape), func(t *testing.T) { runContract(t, stripefake.Ordinary, shape) })
	}
}

func TestKeepsTheGatewayContractOnEveryKindOfAccount(t *testing.T) {
	for _, account := range []stripefake.Account{stripefake.ManagedByDefault, stripefake.Unaware} {
		t.Run(string(account), func(t *testing.T) { runContract(t, account, stripefake.ShapeToday) })
	}
}

func runContract(t *testing.T, account stripefake.Account, shape stripefake.Shape) {
	gatewaytest.Run(t, func(t *testing.T) gatewaytest.Subject {
		gateway, server := start(t)
		server.ActAs(account)
		return gatewaytest.Subject{Gateway: gateway, Provider: provider{server, shape}, Offers: plans}
	})
}

type provider struct {
	server *stripefake.Server
	shape  stripefake.Shape
}

func (p provider) Pay(id, email, business string) {
	p.server.Pay(id, stripefake.Buyer{Email: email, BusinessName: business})
}

func (p provider) PayByDebit(id, email, business string) {
	p.server.PayByDebit(id, stripefake.Buyer{Email: email, BusinessName: business})
}

func (p provider) SettleDebit(id string, arrives bool) {
	if arrives {
		p.server.SucceedDebit(id)
	} else {
		p.server.FailDebit(id)
	}
}

func (p provider) Decline(s billing.Subscription)              { p.server.Decline(s.ID, true) }
func (p provider) Refund(id string)                            { p.server.Refund(id) }
func (p provider) Renew(s billing.Subscription)                { p.server.Renew(s.ID) }
func (p provider) FailRenewal(s billing.Subscription)          { p.server.FailRenewal(s.ID) }
func (p provider) PayDue(s billing.Subscription)               { p.server.Recover(s.ID) }
func (p provider) ScheduleCancellation(s billing.Subscription) { p.server.ScheduleCancellation(s.ID) }

func (p provider) ChangePlan(s billing.Subscription, plan billing.Offer) {
	p.server.ChangePrice(s.ID, plan.Price.ID)
}

func (p provider) TakeEvents() (events []gatewaytest.Event) {
	for _, event := range p.server.TakeEvents() {
		body := event.Body(p.shape)
		events = append(events, gatewaytest.Event{Body: body, Header: signed(stripefake.Sign(body))})
	}
	return events
}
