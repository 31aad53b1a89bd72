package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// holding is an organization's status, plan and the plan's source.
func holding(c *client) string {
	state := c.Login().Subscription()
	return state.Status + " " + state.Plan + " " + state.PlanSource
}

func adminPath(c *client, below string) string {
	return "/api/admin/orgs/" + c.Organization.OrgID + below
}

func TestATrialAndAGraceEndOnTheFreePlanWithoutWaitingForAJob(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		trial := f.SignUp(userEmail, "Trial")
		payer, id := f.Buy("business", ownerEmail, "Acme")
		f.Stripe.FailRenewal(id)
		f.Deliver()
		assert.Equal(t, "trialing team trial", holding(trial))
		assert.Equal(t, "past_due business subscription", holding(payer))
		assert.Contains(t, mails(f, ownerEmail, "Payment failed")[0].Text, "goes on with the Free plan")

		f.Clock.Advance(15 * day)
		for _, c := range []*client{trial, payer} {
			assert.Equal(t, "active free free", holding(c))
			assert.Equal(t, "free", verdict(c).Organization.Plan)
			f.ClientIn(c.Organization.Slug).SignUp(numbered(1), "")
			f.Sweep()
			assert.Len(t, mails(f, c.Email, "is now on the Free plan"), 1)
			assert.Empty(t, mails(f, c.Email, "is suspended"))
		}
		assert.Zero(t, f.Attention().UnbilledOrganizations.Count)
		f.Stripe.Recover(id)
		f.Deliver()
		assert.Equal(t, "active business subscription", holding(payer))

		f.Admin().Post(adminPath(trial, "/suspend"), nil).Is(200)
		trial.Check().Fails(403, "ORG_SUSPENDED")
	}, examplePlans)
}

func TestAddingAFreePlanOpensWhatHadClosedAndTakingItAwayClosesNobody(t *testing.T) {
	sell := func(plans string) harness.Option { return harness.SetFile("PLANS_FILE", "plans.yaml", plans) }
	f := start(t, sell(largePlan), harness.WithWebhooks())
	restart := func(plans string) {
		f.Idle()
		f.Stop()
		f = f.Replica(sell(plans))
	}
	early := f.SignUp(ownerEmail, "Early")
	f.Clock.Advance(15 * day)
	f.Sweep()
	assert.Equal(t, "suspended large none", holding(early))
	mailed := len(f.Mail.To(ownerEmail))

	restart("- {id: hobby, free: true, limits: {seats: 1, units: 1}}\n" + largePlan)
	f.Sweep()
	f.Sweep()
	assert.Equal(t, "active hobby free", holding(early.At(f)))
	assert.ElementsMatch(t, []string{"suspended large", "active hobby"},
		pluck(f.Host.Events("subscription.updated"), func(e harness.HostEvent) string { return e.Data["status"] + " " + e.Data["plan"] }))
	assert.Len(t, f.Mail.To(ownerEmail), mailed, "an owner who has left is not written to")
	late := f.SignUp(userEmail, "Late")

	restart(largePlan)
	f.Clock.Advance(15 * day)
	assert.Equal(t, "active hobby free", holding(early.At(f)))
	assert.Equal(t, "suspended large none", holding(late.At(f)))
}

func TestAGrantHoldsOverAnySubscriptionUntilItEnds(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("team", ownerEmail, "Acme")
		grant := adminPath(owner, "/grant")
		f.Admin().Put(grant, body{"planId": "gold"}).Rejects("planId")
		for _, until := range []string{"tomorrow", "2001-01-01T00:00:00Z", "2999-01-01T00:00:00Z"} {
			f.Admin().Put(grant, body{"planId": "enterprise", "until": until}).Rejects("until")
		}
		owner.Put(grant, body{"planId": "enterprise"}).Is(403)
		f.Admin().Post(adminPath(owner, "/trial"), body{"endsAt": f.Clock.Now().Add(day)}).Fails(409, "ALREADY_SUBSCRIBED")

		for range 2 {
			f.Admin().Put(grant, body{"planId": "enterprise", "until": f.Clock.Now().Add(10 * day)}).Is(200)
		}
		assert.Equal(t, 1, f.Count("events WHERE type = 'admin.plan_granted'"))
		owner.Get("/api/auth/check?feature=sso").Is(200)
		changeTo(owner, "business").Fails(409, "PLAN_GRANTED")
		f.Stripe.Renew(id)
		f.Deliver()
		assert.Equal(t, "active enterprise grant", holding(owner))

		f.Clock.Advance(10 * day)
		assert.Equal(t, "active team subscription", holding(owner))
		f.Sweep()
		assert.Len(t, mails(f, ownerEmail, "is now on the Team plan"), 1)

		f.Admin().Put(grant, body{"planId": "enterprise"}).Is(200)
		f.Stripe.Cancel(id)
		f.Deliver()
		assert.Equal(t, "active enterprise grant", holding(owner))
		f.Admin().Delete(grant, nil).Is(204)
		assert.Equal(t, "active free free", holding(owner))

		f.Admin().Post(adminPath(owner, "/trial"), body{"endsAt": f.Clock.Now().Add(3 * day)}).Is(200)
		f.Stripe.Deliver(f.WebhookURL(), f.Stripe.Events()[len(f.Stripe.Events())-1], stripefake.Shape2024)
		f.Clock.Advance(day)
		f.Sweep()
		assert.Equal(t, "trialing team trial", holding(owner), "the old subscription's end does not end it")

		f.Admin().Put(grant, body{"planId": "team"}).Is(200)
		f.Stripe.Pay(subscribe(f, owner, "business").ID, buyer)
		f.Deliver()
		assert.Equal(t, "active business subscription", holding(owner), "a plan that is bought takes a grant's place")
	}, examplePlans)
}

func TestAGrantEndsAndIsAnnouncedWhereNobodyIsCharged(t *testing.T) {
	f := start(t, harness.WithoutStripe(), harness.WithWebhooks())
	owner := f.SignUp(ownerEmail, "Acme")
	f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "professional", "until": f.Clock.Now().Add(time.Hour)}).Is(200)
	assert.Equal(t, 200, verdict(owner).Limits["units"])
	f.Clock.Advance(time.Hour)
	f.Sweep()
	assert.Equal(t, "active  none", holding(owner))
	assert.ElementsMatch(t, []string{"grant", "none"},
		pluck(f.Host.Events("subscription.updated"), func(e harness.HostEvent) string { return e.Data["planSource"] }))
}

func TestAUserGetsOnlySoManyTrialsHoweverTheyTry(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "First")
		found := func(int) string {
			return harness.As[harness.Org](owner.Post("/api/orgs", body{"name": "Another"})).Status
		}
		assert.ElementsMatch(t, []string{"trialing", "suspended", "suspended", "suspended"}, harness.AtOnce(4, found))

		owner.Delete("/api/orgs/"+owner.Organization.OrgID, body{"password": password}).Is(204)
		owner.Login()
		assert.Equal(t, "suspended", found(0), "deleting one gives no trial back")
		assert.Equal(t, "trialing", f.SignUp(userEmail, "Somebody else").Organization.Status)
	}, harness.Set("TRIALS_PER_USER", "2"))
}

func TestTheFreeMonthsOfAGrantDoNotCarryOverToALargerPlan(t *testing.T) {
	f := start(t, examplePlans)
	owner := f.SignUp(ownerEmail, "Acme")
	f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "team", "until": f.Clock.Now().Add(300 * day)}).Is(200)
	id := f.Stripe.Pay(subscribe(f, owner, "team").ID, buyer).SubscriptionID
	f.Deliver()
	assert.Equal(t, "trialing", f.Stripe.Subscription(id).Status, "the first charge waits")
	changeTo(owner, "business").Fails(409, "PLAN_GRANTED")
	assert.Equal(t, "active team grant", holding(owner))

	f.Clock.Advance(300 * day)
	f.Stripe.Renew(id)
	f.Deliver()
	assert.Equal(t, "active team subscription", holding(owner))
	assert.Positive(t, preview(owner, body{"planId": "business"}).AmountDue)
}

func TestByDefaultAUserGetsOneTrial(t *testing.T) {
	f := start(t, harness.Set("TRIALS_PER_USER", ""))
	owner := f.SignUp(ownerEmail, "First")
	assert.Equal(t, "trialing", owner.Organization.Status)
	f.Clock.Advance(15 * day)
	assert.Equal(t, "suspended", harness.As[harness.Org](owner.Login().Post("/api/orgs", body{"name": "Again"})).Status)

	generous := owner.At(f.Replica(harness.Set("TRIALS_PER_USER", "Unlimited")))
	assert.Equal(t, "trialing", harness.As[harness.Org](generous.Post("/api/orgs", body{"name": "And again"})).Status)
}
