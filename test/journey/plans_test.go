package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	smallPlan = "- {id: small, price: 29, priceId: " + stripefake.PriceStarter + ", limits: {seats: 1, units: 5}}\n"
	largePlan = "- {id: large, price: 79, priceId: " + stripefake.PriceProfessional + ", limits: {seats: unlimited, units: 50}}\n"
)

func TestAPlanThatIsTakenOffSaleKeepsItsLimitsForThoseOnIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("small", ownerEmail, "Acme")
		trial := f.SignUp(userEmail, "Trial")
		f.Idle()
		f.Stop()
		f = f.Replica(harness.SetFile("PLANS_FILE", "plans.yaml", largePlan))
		f.Stripe.Renew(id)
		f.Deliver()
		for _, c := range []*client{owner.At(f), trial.At(f)} {
			assert.Equal(t, map[string]int{"seats": 1, "units": 5}, verdict(c).Limits)
			assert.Equal(t, map[string]int{"seats": 1, "units": 5}, c.Subscription().Limits)
			assert.NotEqual(t, 201, tryInvite(c, numbered(1), "viewer").Status, "the only seat is taken")
		}
		assert.Equal(t, map[string]int{"small": 2}, f.Attention().UnknownPlans)
		f.Client().Post("/api/billing/create-checkout-session", body{"planId": "small"}).Rejects("planId")
		assert.Len(t, harness.Items[struct{ ID string }](f.Client().Get("/api/billing/plans")), 1)
	}, harness.SetFile("PLANS_FILE", "plans.yaml", smallPlan+largePlan))
}

func TestOrganizationsThatNobodyIsBilledForKeepAccessAndAreListed(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		early := f.SignUp(ownerEmail, "Early")
		assert.Zero(t, f.Attention().UnbilledOrganizations.Count, "nobody is charged here yet")
		f.Idle()
		f.Stop()
		f = f.Replica(harness.Set("STRIPE_SECRET_KEY", stripefake.SecretKey))
		f.SignUp(numbered(1), "On trial")
		f.Buy("starter", numbered(2), "Paying")
		tested, id := f.Buy("starter", userEmail, "Bought in test mode")
		f.Idle()
		f.Stripe.Forget(f.Stripe.Subscription(id).CustomerID)
		f.Clock.Advance(payments.SyncEvery + time.Minute)
		f.Sweep()

		want := []string{"Bought in test mode active", "Early active"}
		unbilled := f.Attention().UnbilledOrganizations
		assert.Equal(t, 2, unbilled.Count)
		assert.Equal(t, want, pluck(unbilled.Items, nameAndStatus))
		assert.Equal(t, want, pluck(harness.Items[harness.Org](f.Admin().Get("/api/admin/unbilled-orgs")), nameAndStatus))
		for _, c := range []*client{early.At(f).Login(), tested.Login()} {
			c.Check().Is(200)
			f.Stripe.Pay(subscribe(f, c, "starter").ID, buyer)
		}
		f.Deliver()
		assert.Zero(t, f.Attention().UnbilledOrganizations.Count)
	}, harness.Set("STRIPE_SECRET_KEY", "sk_test_placeholder"))
}
