package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// buyYearly subscribes a new organization to Team by the year, and charges at once.
func buyYearly(f *foyer) (owner *client, subscriptionID string) {
	order := body{"planId": "team", "interval": "year", "email": ownerEmail, "businessName": "Acme"}
	paid := f.Stripe.Pay(harness.As[harness.Link](f.Client().Post("/api/billing/create-checkout-session", order)).URL, buyer)
	f.Deliver()
	owner = f.Client()
	owner.Email, owner.Password = ownerEmail, password
	return owner.Enter(owner.Activate(f.Token(ownerEmail, "/activate"))), paid.SubscriptionID
}

// pass lets time go by at Stripe and in Foyer.
func pass(f *foyer, d time.Duration) {
	f.Clock.Advance(d)
	f.Stripe.CatchUp()
	f.Deliver()
}

func invoiceStatuses(f *foyer, subscriptionID string) []string {
	return pluck(f.Stripe.Invoices(subscriptionID), func(i stripefake.Invoice) string { return i.Status })
}

func TestSeatsThatAreAddedToAYearAreInvoicedWithinAMonth(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := buyYearly(f)
	for i := range 4 {
		owner.AddMember(numbered(i), "viewer")
	}
	f.Idle()
	pass(f, 31*24*time.Hour)
	assert.InDelta(t, 5*12000, f.Stripe.Invoiced(id), 5)
	assert.Equal(t, []string{"paid", "paid"}, invoiceStatuses(f, id))
}

func TestAYearlySubscriptionFromBeforeGetsItsSeatsInvoicedToo(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := buyYearly(f)
	owner.AddMember(numbered(1), "viewer")
	f.Idle()
	f.Stripe.InvoiceProrationsAtRenewal(id)
	f.Deliver()
	pass(f, 31*24*time.Hour)
	assert.InDelta(t, 2*12000, f.Stripe.Invoiced(id), 2)
}

func TestWhileAnUpgradeWaitsForItsPaymentNobodyJoinsBeyondThePaidSeats(t *testing.T) {
	for name, end := range map[string]func(f *foyer, owner *client, id string){
		"paid":      func(f *foyer, _ *client, id string) { f.Stripe.PayPendingUpdate(id) },
		"expired":   func(f *foyer, _ *client, id string) { f.Stripe.ExpirePendingUpdate(id) },
		"withdrawn": func(_ *foyer, owner *client, _ string) { changeTo(owner, "team").Is(200) },
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, examplePlans)
			owner, id := f.Buy("team", ownerEmail, "Acme")
			f.Stripe.Decline(id, true)
			for range 2 {
				owner.Post("/api/billing/change", body{"planId": "team", "interval": "year"}).Is(200)
				refusal := owner.Post("/api/orgs/current/invites", body{"email": numbered(1), "role": "viewer"})
				refusal.Fails(409, "SEAT_LIMIT_REACHED")
				assert.Contains(t, string(refusal.Body), "pay for the upgrade or withdraw it")
			}
			f.Deliver()
			assert.Equal(t, []string{"paid", "void", "open"}, invoiceStatuses(f, id))

			end(f, owner, id)
			f.Deliver()
			owner.AddMember(numbered(1), "viewer")
			f.Deliver()
			assert.EqualValues(t, 2, f.Stripe.Subscription(id).Quantity)
		})
	}
}

func TestAMemberWhoIsEnabledAgainWhileAnUpgradeWaitsHasNoSeatUntilItIsPaid(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	member := owner.AddMember(numbered(1), "viewer")
	f.Admin().Post(usersPath+"/"+member.User.ID+"/disable", nil)
	f.Deliver()
	f.Stripe.Decline(id, true)
	owner.Post("/api/billing/change", body{"planId": "team", "interval": "year"}).Is(200)
	f.Admin().Post(usersPath+"/"+member.User.ID+"/enable", nil)
	f.Deliver()
	require.NotNil(t, f.Stripe.Subscription(id).PendingUpdate)
	member.Login().Check().Fails(403, "NO_SEAT")

	f.Stripe.PayPendingUpdate(id)
	f.Deliver()
	member.Check().Is(200)
	assert.EqualValues(t, 2, owner.Subscription().Quantity)
}

func TestKeepingThePlanOrCancellingVoidsTheInvoiceOfAnUnpaidUpgrade(t *testing.T) {
	for route, input := range map[string]body{"change": {"planId": "team"}, "cancel": nil} {
		t.Run(route, func(t *testing.T) {
			f := start(t, examplePlans)
			owner, id := f.Buy("team", ownerEmail, "Acme")
			f.Stripe.Decline(id, true)
			changeTo(owner, "business").Is(200)
			owner.Post("/api/billing/"+route, input).Is(200)
			assert.Equal(t, []string{"paid", "void"}, invoiceStatuses(f, id))
			assert.Equal(t, "price_team_month", f.Stripe.PayPendingUpdate(id).PriceID)
		})
	}
}

func TestAScheduledDowngradeComesBackAfterWhatSetItAside(t *testing.T) {
	yearly := body{"planId": "business", "interval": "year"}
	for name, detour := range map[string]func(f *foyer, owner *client, id string){
		"cancel and resume": func(_ *foyer, owner *client, _ string) {
			owner.Post("/api/billing/cancel", nil).Is(200)
			owner.Post("/api/billing/resume", nil).Is(200)
		},
		"resume in the portal": func(f *foyer, owner *client, id string) {
			owner.Post("/api/billing/cancel", nil).Is(200)
			f.Deliver()
			f.Stripe.Resume(id)
		},
		"an upgrade that is never paid": func(f *foyer, owner *client, id string) {
			f.Stripe.Decline(id, true)
			owner.Post("/api/billing/change", yearly).Is(200)
			pass(f, 24*time.Hour)
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, examplePlans)
			owner, id := f.Buy("business", ownerEmail, "Acme")
			changeTo(owner, "team").Is(200)
			detour(f, owner, id)
			f.Deliver()
			assert.Equal(t, "team", owner.Login().Subscription().NextPlan)
			assert.Equal(t, "price_team_month", f.Stripe.Renew(id).PriceID)
		})
	}
}

func TestAnUpgradeThatIsPaidLateStillReplacesTheScheduledDowngrade(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("business", ownerEmail, "Acme")
	changeTo(owner, "team").Is(200)
	f.Stripe.Decline(id, true)
	owner.Post("/api/billing/change", body{"planId": "business", "interval": "year"}).Is(200)
	f.Deliver()
	f.Stripe.PayPendingUpdate(id)
	f.Deliver()
	assert.Equal(t, "price_business_year", f.Stripe.Renew(id).PriceID)
}

func TestAnOwnerWhoPaysBySentInvoiceUpgradesHere(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := buyYearly(f)
	f.Stripe.SendInvoices(id)
	require.False(t, f.Stripe.ChangeInPortal(id, "price_business_year"))
	owner.Post("/api/billing/change", body{"planId": "team", "interval": "month"}).Is(200)
	upgrade := body{"planId": "business", "interval": "year"}

	f.Stripe.RefuseNextChange(id)
	owner.Post("/api/billing/change", upgrade).Is(503)
	next, _ := f.Stripe.Scheduled(id)
	assert.Equal(t, "price_team_month", next, "an upgrade that fails takes nothing away")

	changed := owner.Post("/api/billing/change", upgrade)
	assert.Empty(t, harness.As[harness.Link](changed).URL)
	assert.Equal(t, "business", harness.As[harness.Subscription](changed).Plan)
	assert.Equal(t, []string{"paid", "open"}, invoiceStatuses(f, id))
}
