package adoption

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

var rateLimited = map[string]string{"RATE_LIMITS": "on"}

func TestDoctorNamesThePermissionThatARestrictedKeyLacks(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.OnStripe(stripefake.ManagedByDefault))
	f.Stripe.AddWebhookEndpoint(f.WebhookURL(), stripe.Events()...)
	f.RunWith(rateLimited, "doctor").OK()
	if opened := f.Stripe.Checkouts(); assert.Len(t, opened, 1) {
		assert.Equal(t, "expired", opened[0].Status)
	}

	f.Stripe.Restrict("rak_payment_intent_read", "rak_checkout_session_write")
	said := f.RunWith(rateLimited, "doctor").Fails()
	assert.Contains(t, said, "rak_payment_intent_read")
	assert.Contains(t, said, "rak_checkout_session_write")
	assert.NotContains(t, said, stripefake.SecretKey)
}

func TestDoctorWarnsOfWhatNeedsTheAdminButStillPasses(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database), harness.Set("STRIPE_SECRET_KEY", "sk_test_placeholder"))
		f.Stripe.AddWebhookEndpoint(f.WebhookURL(),
			slices.DeleteFunc(stripe.Events(), func(e string) bool { return e == "customer.subscription.created" })...)
		f.SignUp("early@example.com", "Early Bird")
		f.Idle()
		f.Stop()
		f = f.Replica(harness.Set("STRIPE_SECRET_KEY", stripefake.SecretKey))
		f.Buy("enterprise", "owner@example.com", "Acme")
		f.Admin().Post("/api/admin/users/"+f.SignUp("closed@example.com", "Closed").User.ID+"/disable", nil).Is(204)
		refused := f.Pay("starter", "closed@example.com", "Again")
		f.Deliver()

		said := f.RunWith(map[string]string{"RATE_LIMITS": "on", "STRIPE_ENTERPRISE_PRICE_ID": ""}, "doctor").OK()
		for _, want := range []string{
			"early-bird", "WARN  Plan enterprise", "keep the limits", refused.SubscriptionID, "customer.subscription.created", "4 warnings",
		} {
			assert.Contains(t, said, want)
		}
	})
}

func TestDoctorAsksNothingOfADatabaseThatIsStillEmpty(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Stripe.AddWebhookEndpoint(f.WebhookURL(), stripe.Events()...)
	assert.NotContains(t, f.RunWith(map[string]string{"RATE_LIMITS": "on", "DATABASE_URL": need.SQLite(t)}, "doctor").OK(), "WARN")
}
