package journey

import (
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/foyer-project/foyer/test/harness"
)

func startOnPolar(t *testing.T) (*foyer, *polarfake.Server) {
	provider := polarfake.New(t)
	f := start(t, harness.OnPolar(provider))
	provider.AddEndpoint(polarfake.Endpoint{URL: f.URL + "/api/webhooks/payments", Events: polar.Events()})
	return f, provider
}

func checkoutAtPolar(owner *client, plan string) (id string) {
	opened := owner.Post("/api/billing/create-checkout-session", body{"planId": plan, "orgId": owner.Organization.OrgID}).Is(200)
	return path.Base(harness.As[struct{ URL string }](opened).URL)
}

func TestOfTwoCheckoutsThatPolarLeavesOpenTheSecondPaymentIsCancelled(t *testing.T) {
	f, provider := startOnPolar(t)
	owner := f.SignUp(ownerEmail, "Acme")
	f.Clock.Advance(15 * 24 * time.Hour)
	owner.Enter(owner.Post("/api/auth/login", body{"email": ownerEmail, "password": password, "accountOnly": true}))
	left, paid := checkoutAtPolar(owner, "team"), checkoutAtPolar(owner, "business")
	for _, id := range []string{paid, left} {
		provider.Pay(id, polarfake.Buyer{})
		provider.Deliver()
		f.Idle()
	}
	both := provider.Subscriptions()
	assert.Equal(t, []string{"active", "canceled"}, []string{both[0].Status, both[1].Status})
	owner.Get("/api/auth/check?feature=sso").Is(200)
	require.Equal(t, 1, f.Attention().RefundsOwed.Count)

	provider.Refund(left)
	f.Clock.Advance(24 * time.Hour)
	f.Sweep()
	assert.Zero(t, f.Attention().RefundsOwed.Count)
}

func TestATrialKeepsItsDaysAtPolarAndTheSweepMendsWhatNoEventTold(t *testing.T) {
	f, provider := startOnPolar(t)
	owner := f.SignUp(ownerEmail, "Acme")
	id := provider.Pay(checkoutAtPolar(owner, "team"), polarfake.Buyer{})
	f.Clock.Advance(10 * time.Minute)
	f.Sweep()
	owner.Login().Post("/api/billing/change", body{"planId": "business"}).Is(200)
	assert.Equal(t, "trialing", provider.Subscriptions()[0].Status)
	owner.Get("/api/auth/check?feature=sso").Is(403)

	provider.GoDown()
	owner.AddMember(userEmail, "viewer")
	provider.Renew(id)
	provider.ComeBack()
	f.Clock.Advance(payments.SyncEvery + time.Minute)
	f.Sweep()
	owner.Login().Get("/api/auth/check?feature=sso").Is(200)
	f.Eventually("Polar bills two seats", func() bool { return provider.Subscriptions()[0].Seats == 2 })
}

func TestPayingAtPolarUnderAnothersAddressOpensNothingOfTheirs(t *testing.T) {
	f, provider := startOnPolar(t)
	owner, stranger := f.SignUp(ownerEmail, "Acme"), f.SignUp(userEmail, "Globe")
	portal := func(c *client) string { return string(c.Post("/api/billing/portal", nil).Is(200).Body) }
	for _, c := range []*client{owner, stranger} {
		provider.Pay(checkoutAtPolar(c, "team"), polarfake.Buyer{Email: ownerEmail})
		provider.Deliver()
		f.Idle()
		if c == owner {
			assert.Contains(t, portal(owner), "customer_session_token")
		}
	}
	assert.NotContains(t, portal(stranger), "customer_session_token")
	assert.Equal(t, []struct{ Number string }{{"EXAMPLE-0002"}}, harness.Items[struct{ Number string }](stranger.Get("/api/billing/invoices")))
}

func TestADisputeAtPolarIsFoundThoughNoEventTellsOfIt(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	owner, id := shop.Subscribe(ownerEmail, "team", "month")
	want := paymentProblem{shop.Polar.Dispute(id), "dispute", "open", owner.Organization.OrgID, 1200}
	findProblems(t, shop.Foyer)
	assert.Equal(t, []paymentProblem{want}, paymentProblems(shop.Foyer))
	owner.Check().Is(200)

	shop.Polar.CloseDispute(want.ID, false)
	shop.Pass(time.Minute)
	findProblems(t, shop.Foyer)
	want.State = "lost"
	assert.Equal(t, []paymentProblem{want}, paymentProblems(shop.Foyer))
	owner.Check().Is(403)
}

func TestTheNextInvoiceAtPolarIsWhatItThenCharges(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	owner, id := shop.Subscribe(ownerEmail, "team", "month")
	owner.AddMember(numbered(1), "viewer")
	leaver := owner.AddMember(numbered(2), "viewer")
	shop.Idle()
	shop.Pass(20 * day)
	owner.Login().Delete(memberPath(leaver), nil).Is(204)
	shop.Pass(0)
	next := harness.As[struct{ NextInvoice struct{ AmountDue int64 } }](owner.Get("/api/billing/statement")).NextInvoice
	before := shop.Money(id)
	require.Negative(t, before.Pending)
	shop.Pass(12 * day)
	assert.Equal(t, shop.Money(id).Collected-before.Collected, next.AmountDue)
}
