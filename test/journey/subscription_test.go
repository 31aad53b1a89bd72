package journey

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAFailedRenewalLeadsThroughGraceToSuspensionAndPayingRestoresAccess(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("starter", ownerEmail, "Acme")
		member := owner.AddMember(userEmail, "admin")
		f.Stripe.FailRenewal(id)
		f.Deliver()
		graceEnds := f.Clock.Now().Add(7 * day)
		assert.Equal(t, graceEnds, owner.Subscription().GraceEndsAt)
		assert.Equal(t, "past_due", verdict(member).Organization.Status)

		f.Clock.Advance(5 * day)
		f.Stripe.FailRenewal(id)
		f.Deliver()
		f.Sweep()
		assert.Equal(t, graceEnds, owner.Login().Subscription().GraceEndsAt)
		assert.Len(t, mails(f, ownerEmail, "ends on"), 1)

		f.Clock.Advance(2*day - time.Second)
		member.Login().Check().Is(200)
		f.Clock.Advance(time.Second)
		member.Check().Fails(403, "ORG_SUSPENDED")
		member.Get("/api/orgs/current/members").Fails(403, "ORG_SUSPENDED")
		member.Get("/api/billing/subscription").Fails(403, "ORG_SUSPENDED")
		member.NewDevice().TryLogin(password).Fails(403, "ORG_SUSPENDED")
		owner.Login().Check().Fails(403, "ORG_SUSPENDED")
		assert.Equal(t, "suspended", owner.Subscription().Status)
		owner.Post("/api/billing/portal", nil).Is(200)
		f.Sweep()

		f.Stripe.Recover(id)
		f.Deliver()
		assert.Equal(t, "active", verdict(member).Organization.Status)
		assert.Zero(t, owner.Subscription().GraceEndsAt)
		for _, subject := range []string{"Payment failed", "ends on", "is suspended", "Payment received"} {
			assert.Len(t, mails(f, ownerEmail, subject), 1, subject)
			assert.Empty(t, mails(f, userEmail, subject), subject)
		}
	})
}

func TestRenewalsAndPlanChangesInThePortalReachTheHostApp(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.ChangePrice(id, stripefake.PriceEnterprise)
	renewed := f.Stripe.Renew(id)
	f.Deliver()
	assert.Equal(t, harness.Subscription{
		Status: "active", Plan: "enterprise", Limits: map[string]int{"units": -1}, CurrentPeriodEnd: time.Unix(renewed.PeriodEnd, 0).UTC(),
		PlanSource: "subscription", Interval: "month", Quantity: 1, Seats: oneOfAnyNumber,
	}, owner.Subscription())
	assert.Equal(t, map[string]int{"units": -1}, verdict(owner).Limits)
}

func TestThePortalOpensForTheCallersOwnOrganization(t *testing.T) {
	f := start(t)
	_, otherID := f.Buy("starter", userEmail, "Other")
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	portal := f.Client().Get(harness.As[harness.Link](owner.Post("/api/billing/portal", nil)).URL).Is(200)
	assert.Contains(t, string(portal.Body), f.Stripe.Subscription(id).CustomerID)
	assert.NotContains(t, string(portal.Body), f.Stripe.Subscription(otherID).CustomerID)
}

func TestAScheduledCancellationTakesNothingAwayUntilItComes(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	for _, schedule := range []func(string) stripefake.Subscription{f.Stripe.ScheduleCancellation, f.Stripe.CancelAtPeriodEnd} {
		end := schedule(id).PeriodEnd
		f.Deliver()
		assert.Equal(t, end, owner.Subscription().CancelAt.Unix())
		owner.Check().Is(200)
		f.Stripe.Resume(id)
		f.Deliver()
		assert.Zero(t, owner.Subscription().CancelAt)
	}
}

func trySubscribe(c *client, plan string) harness.Response {
	return c.Post("/api/billing/create-checkout-session", body{"planId": plan, "orgId": c.Organization.OrgID})
}

func subscribe(f *foyer, c *client, plan string) stripefake.Checkout {
	return f.Stripe.Checkout(harness.As[harness.Link](trySubscribe(c, plan)).URL)
}

func TestAnArchivedOrganizationSubscribesAgainWithItsDataButWithoutTheCoupon(t *testing.T) {
	f := start(t, harness.Set("STRIPE_INTRO_COUPON_ID", stripefake.IntroCoupon))
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	trySubscribe(owner, "professional").Fails(409, "ALREADY_SUBSCRIBED")
	ended := f.Stripe.Cancel(id)
	f.Deliver()
	assert.Equal(t, "archived", owner.Subscription().Status)
	member.Check().Fails(403, "ORG_SUSPENDED")
	assert.Len(t, mails(f, ownerEmail, "has ended"), 1)

	again := f.Stripe.Pay(subscribe(f, owner, "professional").ID, buyer)
	f.Deliver()
	assert.Equal(t, "professional", verdict(member).Organization.Plan)
	assert.Equal(t, 1, f.Count("tenants"))
	assert.Equal(t, ended.CustomerID, again.CustomerID)
	assert.Equal(t, []string{stripefake.IntroCoupon, ""},
		pluck(f.Stripe.Checkouts(), func(c stripefake.Checkout) string { return c.CouponID }))
}

func TestATrialIsRemindedRunsOutAndIsUpgraded(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	assert.Equal(t, "trialing", owner.Organization.Status)
	assert.Equal(t, f.Clock.Now().Add(14*day), owner.Subscription().TrialEndsAt)
	owner.Post("/api/billing/portal", nil).Is(409)
	for range 2 {
		f.Clock.Advance(6 * day)
		f.Sweep()
	}
	f.Sweep()
	assert.Len(t, mails(f, ownerEmail, "The trial"), 1)

	f.Clock.Advance(2 * day)
	owner.Login().Check().Fails(403, "ORG_SUSPENDED")
	f.Stripe.Pay(subscribe(f, owner, "professional").ID, buyer)
	f.Deliver()
	assert.Equal(t, "active", verdict(owner).Organization.Status)
	assert.Zero(t, owner.Subscription().TrialEndsAt)
}

func TestAnOrganizationCannotPayTwice(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	// Once the trial is over, a checkout charges at once.
	f.Clock.Advance(15 * day)
	owner.Login()
	abandoned, second := subscribe(f, owner, "starter"), subscribe(f, owner, "professional")
	assert.Equal(t, "expired", f.Stripe.Checkout(abandoned.ID).Status)
	f.Stripe.PayByDebit(second.ID, buyer)
	trySubscribe(owner, "starter").Fails(409, "PAYMENT_IN_PROGRESS")
	f.Stripe.SucceedDebit(second.ID)
	trySubscribe(owner, "starter").Fails(409, "ALREADY_SUBSCRIBED")
	assert.Equal(t, "professional", owner.Subscription().Plan)
}

func TestALateEventDoesNotOverwriteAPaidSubscription(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Idle()
	f.Stripe.FailRenewal(id)
	late := f.Stripe.TakeEvents()
	f.Stripe.Recover(id)
	f.Deliver()
	for _, event := range late {
		assert.Equal(t, 200, f.Stripe.Deliver(f.WebhookURL(), event, stripefake.Shape2024))
	}
	assert.Empty(t, mails(f, ownerEmail, "Payment failed"))
	assert.Equal(t, "active", owner.Subscription().Status)
}

func TestAnInvoiceEventAloneIsEnoughInEitherShape(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	deliverInvoices := func(shape stripefake.Shape) string {
		for _, event := range f.Stripe.TakeEvents() {
			if strings.HasPrefix(event.Type, "invoice.") {
				assert.Equal(t, 200, f.Stripe.Deliver(f.WebhookURL(), event, shape))
			}
		}
		f.Idle()
		return owner.Subscription().Status
	}
	f.Idle()
	f.Stripe.FailRenewal(id)
	assert.Equal(t, "past_due", deliverInvoices(stripefake.ShapeToday))
	f.Stripe.Recover(id)
	assert.Equal(t, "active", deliverInvoices(stripefake.Shape2024))
}

func TestAnUnknownPriceIsLoggedAndShownToTheAdminAndTakesNoAccessAway(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("professional", ownerEmail, "Acme")
	f.Stripe.ChangePrice(id, "price_negotiated")
	f.Deliver()
	assert.Equal(t, "professional", verdict(owner).Organization.Plan)
	assert.Contains(t, f.Logs(), "price_negotiated")
	assert.Equal(t, map[string]int{"price_negotiated": 1}, harness.As[overview](f.Admin().Get("/api/admin/overview")).UnknownPrices)
}

func TestDeletingAnOrganizationCancelsItsSubscription(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
	f.Idle()
	assert.Equal(t, "canceled", f.Stripe.Subscription(id).Status)
	f.Deliver()
	assert.Empty(t, failedJobs(f))
	assert.Nil(t, verdict(owner.Refresh()).Organization)
}

func TestSubscribingDuringATrialKeepsItsDaysWhereStripeAllows(t *testing.T) {
	f := start(t)
	early, late := f.SignUp(ownerEmail, "Early"), f.SignUp(userEmail, "Late")
	trialEnds := early.Subscription().TrialEndsAt
	f.Clock.Advance(day)
	paid := f.Stripe.Pay(subscribe(f, early.Login(), "professional").ID, buyer)
	f.Deliver()
	assert.Equal(t, trialEnds.Unix(), f.Stripe.Subscription(paid.SubscriptionID).TrialEnd)
	assert.Equal(t, harness.Subscription{
		Status: "active", Plan: "professional", Limits: map[string]int{"units": 200}, CurrentPeriodEnd: trialEnds.Truncate(time.Second),
		PlanSource: "subscription", Interval: "month", Quantity: 1, Seats: oneOfAnyNumber,
	}, early.Subscription())

	f.Clock.Advance(11*day + time.Minute)
	assert.Zero(t, subscribe(f, late.Login(), "starter").TrialEnd, "Stripe takes no trial of under 48 hours")
}
