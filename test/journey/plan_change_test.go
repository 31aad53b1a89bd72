package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/harness"
)

var examplePlans = harness.WithExamplePlans()

type quote struct {
	Timing, Interval           string
	AmountDue, RecurringAmount int64
	QuotedAt                   string
	EffectiveAt                time.Time
	Excess                     []struct{ Message string }
}

type invoice struct {
	ID, Status string
	Amount     int64
}

func preview(c *client, choice body) quote {
	return harness.As[quote](c.Post("/api/billing/change/preview", choice))
}

func changeTo(c *client, plan string) harness.Response {
	return c.Post("/api/billing/change", body{"planId": plan})
}

func TestTheQuantityFollowsTheMembersAndTheSweepMendsDrift(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		first := owner.AddMember(numbered(1), "viewer")
		order := body{"planId": "team", "interval": "year", "orgId": owner.Organization.OrgID}
		checkout := f.Stripe.Checkout(harness.As[harness.Link](owner.Post("/api/billing/create-checkout-session", order)).URL)
		assert.Equal(t, "price_team_year", checkout.PriceID)
		assert.EqualValues(t, 2, checkout.Quantity)

		owner.AddMember(numbered(2), "viewer")
		id := f.Stripe.Pay(checkout.ID, buyer).SubscriptionID
		f.Deliver()
		agree := func(want int64, why string) {
			f.Idle()
			assert.Equal(t, [2]int64{want, want}, [2]int64{f.Stripe.Subscription(id).Quantity, owner.Subscription().Quantity}, why)
		}
		agree(3, "one joined while the checkout was open")
		owner.AddMember(numbered(3), "viewer")
		agree(4, "one joined")
		owner.Delete("/api/orgs/current/members/"+first.User.ID, nil).Is(204)
		agree(3, "one was removed")

		f.Stripe.SetQuantity(id, 9)
		f.Clock.Advance(payments.SyncEvery + time.Minute)
		f.Sweep()
		owner.Login()
		agree(3, "it was changed at Stripe, and the event was lost")
	}, examplePlans)
}

func TestAnUpgradeChargesWhatItsPreviewSaidAndHoldsAtOnce(t *testing.T) {
	f := start(t, examplePlans)
	owner, _ := f.Buy("team", ownerEmail, "Acme")
	owner.Get("/api/auth/check?feature=sso").Fails(403, "FEATURE_NOT_IN_PLAN")
	f.Clock.Advance(owner.Subscription().CurrentPeriodEnd.Sub(f.Clock.Now()) / 2)

	q := preview(owner.Login(), body{"planId": "business"})
	assert.Equal(t, "now", q.Timing)
	assert.InDelta(t, (19900-1200)/2, q.AmountDue, 1)
	assert.EqualValues(t, 19900, q.RecurringAmount)
	owner.Post("/api/billing/change", body{"planId": "business", "amountDue": q.AmountDue - 1}).Fails(409, "AMOUNT_CHANGED")
	assert.Equal(t, "team", owner.Subscription().Plan)

	f.Clock.Advance(50 * time.Minute)
	owner.Login()
	for range 2 {
		changed := owner.Post("/api/billing/change", body{"planId": "business", "quotedAt": q.QuotedAt, "amountDue": q.AmountDue})
		assert.Equal(t, "business", harness.As[harness.Subscription](changed).Plan)
	}
	owner.Get("/api/auth/check?feature=sso").Is(200)
	invoices := harness.Items[invoice](owner.Get("/api/billing/invoices"))
	assert.Equal(t, []int64{q.AmountDue, 1200}, pluck(invoices, func(i invoice) int64 { return i.Amount }), "a repeat charges nothing")
	next := harness.As[struct{ NextCursor string }](owner.Get("/api/billing/invoices?limit=1")).NextCursor
	assert.Equal(t, invoices[1:], harness.Items[invoice](owner.Get("/api/billing/invoices?limit=1&cursor="+next)))
	assert.Contains(t, auditTypes(owner.Get("/api/orgs/current/audit")), "billing.plan_change_requested")
}

func TestAnUpgradeThatIsDeclinedHoldsOnlyOnceItIsPaid(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	f.Stripe.Decline(id, true)
	assert.Contains(t, harness.As[harness.Link](changeTo(owner, "business")).URL, f.Stripe.URL+"/invoice/")
	f.Deliver()
	assert.Equal(t, [2]string{"team", "active"}, [2]string{owner.Subscription().Plan, owner.Subscription().Status})

	f.Stripe.PayPendingUpdate(id)
	f.Deliver()
	assert.Equal(t, "business", owner.Subscription().Plan)
}

func TestADowngradeSaysWhatMustGoAndWaitsForThePeriodsEnd(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("business", ownerEmail, "Acme")
	var members []*client
	for i := range 5 {
		members = append(members, owner.AddMember(numbered(i), "viewer"))
	}
	remove := func(i int) { owner.Delete("/api/orgs/current/members/"+members[i].User.ID, nil).Is(204) }
	const remedy = "The Team plan has 5 seats, and you have 6 members. Remove 1 member first."
	q := preview(owner, body{"planId": "team"})
	require.Len(t, q.Excess, 1)
	assert.Equal(t, remedy, q.Excess[0].Message)
	assert.Equal(t, quote{
		Timing: "period_end", Interval: "month", RecurringAmount: 6000, QuotedAt: q.QuotedAt, EffectiveAt: owner.Subscription().CurrentPeriodEnd,
		Excess: q.Excess,
	}, q)
	assert.Contains(t, changeTo(owner, "team").Fails(409, "OVER_PLAN_LIMIT").String(), remedy)
	members[0].Check().Is(200)

	remove(0)
	for _, step := range [][2]string{{"team", "team"}, {"business", ""}, {"team", "team"}} {
		state := harness.As[harness.Subscription](changeTo(owner, step[0]))
		assert.Equal(t, [2]string{"business", step[1]}, [2]string{state.Plan, state.NextPlan})
	}
	remove(1)
	f.Idle()
	assert.EqualValues(t, 4, f.Stripe.Renew(id).Quantity, "the seats of the coming plan followed too")
	f.Deliver()
	state := owner.Subscription()
	assert.Equal(t, [2]string{"team", ""}, [2]string{state.Plan, state.NextPlan})
}

func TestACancelledSubscriptionEndsOnTheFreePlanWithNothingLost(t *testing.T) {
	f := start(t, examplePlans, harness.WithWebhooks())
	owner, id := f.Buy("team", ownerEmail, "Acme")
	owner.AddMember(numbered(1), "viewer")
	third := owner.AddMember(numbered(2), "admin")
	for route, input := range map[string]body{
		"change/preview": {"planId": "business"}, "change": {"planId": "business"}, "cancel": nil, "resume": nil,
	} {
		third.Post("/api/billing/"+route, input).Fails(403, "INSUFFICIENT_PERMISSIONS")
	}
	third.Get("/api/billing/invoices").Fails(403, "INSUFFICIENT_PERMISSIONS")

	for _, route := range []string{"cancel", "cancel", "resume", "resume", "cancel"} {
		assert.Equal(t, route == "resume", harness.As[harness.Subscription](owner.Post("/api/billing/"+route, nil)).CancelAt.IsZero())
	}
	changeTo(owner, "business").Fails(409, "SUBSCRIPTION_ENDING")
	f.Stripe.Cancel(id)
	f.Deliver()

	state := owner.Subscription()
	assert.Equal(t, []string{"active", "free", "free"}, []string{state.Status, state.Plan, state.PlanSource})
	assert.True(t, state.CanSubscribe)
	third.Check().Fails(403, "NO_SEAT")
	assert.Len(t, harness.Items[harness.Member](owner.Get("/api/orgs/current/members")), 3, "nobody is removed")
	tryInvite(owner, numbered(3), "viewer").Fails(409, "SEAT_LIMIT_REACHED")
	owner.Post("/api/billing/resume", nil).Fails(409, "NO_SUBSCRIPTION")
	assert.Len(t, mails(f, ownerEmail, "is now on the Free plan"), 1)
	assert.Empty(t, mails(f, ownerEmail, "has ended"))
	ended := 0
	for _, e := range f.Host.Events("subscription.updated") {
		if e.Data["planSource"] == "free" {
			ended++
			assert.Subset(t, e.Data, map[string]string{
				"plan": "free", "previousPlan": "team", "status": "active", "paid": "false", "previousPaid": "true",
			})
		}
	}
	assert.Equal(t, 1, ended)
}

func TestWhatCannotBeBoughtOrChosenIsRefusedByName(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	for i, plan := range []string{"enterprise", "early", "unknown", "", "free"} {
		f.Client().Post("/api/billing/create-checkout-session", body{"planId": plan}).Rejects("planId")
		if i < 4 {
			changeTo(owner, plan).Rejects("planId")
		}
	}
	owner.Post("/api/billing/change", body{"planId": "business", "interval": "week"}).Rejects("interval")
	owner.Post("/api/billing/change", body{"planId": "business", "quotedAt": "yesterday"}).Rejects("quotedAt")
	f.Stripe.FailRenewal(id)
	changeTo(owner, "business").Fails(409, "PAYMENT_OVERDUE")
}

func TestAnAccessTokenAloneChargesNoCard(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	elsewhere := owner.Thief()
	changeTo(elsewhere, "business").Fails(403, "STEP_UP_REQUIRED")
	elsewhere.Post("/api/billing/change", body{"planId": "team", "interval": "year", "password": otherPassword}).Fails(403, "STEP_UP_REQUIRED")
	assert.Equal(t, "price_team_month", f.Stripe.Subscription(id).PriceID)

	elsewhere.Post("/api/billing/change", body{"planId": "business", "password": password}).Is(200)
	assert.Equal(t, "business", owner.Subscription().Plan)
	changeTo(elsewhere, "team").Fails(403, "STEP_UP_REQUIRED")
}

func TestASuspendedOrganizationCanPayLessButNotMore(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("business", ownerEmail, "Acme")
	f.Admin().Post(adminPath(owner, "/suspend"), nil).Is(200)
	for _, route := range []string{"change/preview", "change"} {
		owner.Post("/api/billing/"+route, body{"planId": "business", "interval": "year"}).Fails(403, "ORG_SUSPENDED")
	}
	assert.Equal(t, "price_business_month", f.Stripe.Subscription(id).PriceID)
	changeTo(owner, "team").Is(200)
	owner.Post("/api/billing/cancel", nil).Is(200)
}

func TestDeletingAnOrganizationBillsTheSeatsThatWereAdded(t *testing.T) {
	f := start(t, examplePlans)
	owner, id := f.Buy("team", ownerEmail, "Acme")
	owner.AddMember(numbered(1), "viewer")
	f.Idle()
	owner.Delete("/api/orgs/"+owner.Organization.OrgID, body{"password": password}).Is(204)
	f.Idle()
	assert.Equal(t, "canceled", f.Stripe.Subscription(id).Status)
	assert.InDelta(t, 2*1200, f.Stripe.Invoiced(id), 1)
}
