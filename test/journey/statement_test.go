package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

type statement struct {
	NextInvoice *struct {
		Date             time.Time
		Lines            []struct{ Amount int64 }
		Total, AmountDue int64
	}
	Credit         int64
	WaitingPayment *struct {
		PlanID, URL string
		AmountDue   int64
	}
	InvoiceEmail string
}

func statementOf(c *client) statement { return harness.As[statement](c.Get("/api/billing/statement")) }

// requireNextInvoiceComesTrue lets the day of the next invoice come, and gives what it charged.
func requireNextInvoiceComesTrue(t *testing.T, f *foyer, owner *client, id string) int64 {
	f.Idle()
	next := statementOf(owner.Login()).NextInvoice
	require.NotNil(t, next)
	var sum int64
	for _, line := range next.Lines {
		sum += line.Amount
	}
	before := len(f.Stripe.Invoices(id))
	pass(f, next.Date.Sub(f.Clock.Now()))
	issued := f.Stripe.Invoices(id)[before:]
	require.Len(t, issued, 1)
	require.Equal(t, []int64{next.Total, sum, next.AmountDue}, []int64{issued[0].Total, issued[0].Total, issued[0].AmountPaid})
	return next.AmountDue
}

func TestTheNextInvoiceOfAYearIsForTheAddedSeatsAndThenTheRenewal(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := buyYearly(f)
	member := owner.AddMember(numbered(1), "admin")
	member.Get("/api/billing/statement").Fails(403, "INSUFFICIENT_PERMISSIONS")
	assert.InDelta(t, 12000, requireNextInvoiceComesTrue(t, f, owner, id), 1)
	assert.EqualValues(t, 24000, requireNextInvoiceComesTrue(t, f, owner, id))
}

func TestAChangeFromYearlyToMonthlyShowsItsCreditAndUsesItUp(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := buyYearly(f)
	for i := range 4 {
		owner.AddMember(numbered(i), "viewer")
	}
	requireNextInvoiceComesTrue(t, f, owner, id)
	monthly := body{"planId": "business", "interval": "month"}
	quoted := harness.As[struct{ AmountDue, Credit int64 }](owner.Login().Post("/api/billing/change/preview", monthly))
	assert.InDelta(t, 60000*11/12-19900, quoted.Credit, 500)
	assert.Zero(t, quoted.AmountDue)
	owner.Post("/api/billing/change", monthly).Is(200)
	assert.Equal(t, quoted.Credit, statementOf(owner).Credit)
	assert.Zero(t, requireNextInvoiceComesTrue(t, f, owner, id))

	owner.Login().Post("/api/billing/cancel", nil).Is(200)
	assert.Equal(t, statement{Credit: quoted.Credit - 19900, InvoiceEmail: ownerEmail}, statementOf(owner))
	owner.Post("/api/billing/resume", nil).Is(200)
	assert.Equal(t, 2*19900-quoted.Credit, requireNextInvoiceComesTrue(t, f, owner, id))
}

func TestTheStatementShowsAPaymentThatWaits(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	f.Stripe.Decline(id, true)
	url := harness.As[harness.Link](changeTo(owner, "business")).URL
	waiting := statementOf(owner).WaitingPayment
	require.NotNil(t, waiting)
	assert.Equal(t, []string{"business", url}, []string{waiting.PlanID, waiting.URL})
	assert.Equal(t, f.Stripe.Invoices(id)[1].AmountDue, waiting.AmountDue)
	changeTo(owner, "team").Is(200)
	assert.Nil(t, statementOf(owner).WaitingPayment)
}

func TestInvoicesNoLongerGoToABuyerWhoHasHandedTheOrganizationOver(t *testing.T) {
	for name, c := range map[string]struct {
		goes          func(f *foyer, buyer, heir *client)
		billed, after string
	}{
		"leaves": {func(_ *foyer, buyer, _ *client) { buyer.Delete(memberPath(buyer), nil).Is(204) }, ownerEmail, userEmail},
		"is demoted": {
			func(_ *foyer, buyer, heir *client) { heir.Patch(memberPath(buyer), body{"role": "viewer"}).Is(200) }, ownerEmail, userEmail,
		},
		"is disabled": {func(f *foyer, buyer, _ *client) { adminDoes(f, "disable", buyer) }, ownerEmail, userEmail},
		"deletes their account": {
			func(_ *foyer, buyer, _ *client) {
				buyer.Delete("/api/auth/account", body{"password": password}).Is(204)
			},
			"Owner@example.com", userEmail,
		},
		"had an address for the books": {
			func(_ *foyer, buyer, _ *client) { buyer.Delete(memberPath(buyer), nil).Is(204) }, "books@example.com", "books@example.com",
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t)
			buyer, id := f.Buy("starter", ownerEmail, "Acme")
			f.Stripe.SetCustomerEmail(f.Stripe.Subscription(id).CustomerID, c.billed)
			heir := buyer.AddMember(userEmail, "owner")
			c.goes(f, buyer, heir)
			f.Idle()
			assert.Equal(t, c.after, statementOf(heir).InvoiceEmail)
		})
	}
}

func TestInvoicesNoLongerGoToABuyerWhomTheDirectoryRemoves(t *testing.T) {
	t.Parallel()
	const address = "buyer@" + staffDomain
	for _, renamed := range []string{address, "former@" + staffDomain} {
		t.Run(renamed, func(t *testing.T) {
			t.Parallel()
			shop := harness.AtStripe(t)
			buyer, _ := shop.Subscribe(address, "team", "month")
			heir := buyer.AddMember(userEmail, "owner")
			directory := directoryOf(heir, staffDomain)
			id := directory.List(harness.Staff{ExternalID: "7", Email: address})
			directory.Replace(id, harness.Staff{ExternalID: "7", Email: renamed, Inactive: true}).Is(200)
			shop.Pass(time.Minute)
			require.Equal(t, 1, shop.Count("memberships"))
			assert.Equal(t, userEmail, statementOf(heir).InvoiceEmail)
		})
	}
}

func TestInvoicesNoLongerGoToTheOldAddressOfABuyerWhoLeftBeforeTheProviderHadTheNewOne(t *testing.T) {
	t.Parallel()
	const address = "buyer@" + staffDomain
	shop := harness.AtStripe(t)
	buyer, _ := shop.Subscribe(address, "team", "month")
	heir := buyer.AddMember(userEmail, "owner")
	directory := directoryOf(heir, staffDomain)
	id := directory.List(harness.Staff{ExternalID: "7", Email: address})
	shop.Pass(time.Minute)
	shop.Stripe.GoDown()
	directory.Replace(id, harness.Staff{ExternalID: "7", Email: "former@" + staffDomain}).Is(200)
	directory.SetActive(id, false).Is(200)
	shop.Stripe.ComeBack()
	shop.Idle()
	assert.Equal(t, userEmail, statementOf(heir).InvoiceEmail)
}
