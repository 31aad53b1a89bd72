package adoption

import (
	"net/url"
	"strings"
	"testing"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
	"github.com/stretchr/testify/assert"
)

const liveKey = "sk_live_51FoyerOnlyForThisTest"

func TestTestMoneyBuysNothingOnceTheKeyIsLive(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database), harness.WithWebhooks())
		owner, _ := f.Buy("professional", "owner@example.com", "Acme")
		onTrial := f.SignUp("trial@example.com", "Globex")
		f.Idle()
		f.Stop()
		mailed := len(f.Mail.To(owner.Email))

		live := map[string]string{"STRIPE_SECRET_KEY": liveKey, "PORT": need.FreePort(t)}
		const command = "foyer subscriptions forget test"
		assert.Contains(t, f.RunWith(live, "serve").Fails(), command)
		assert.Contains(t, f.RunWith(live, "doctor").Fails(), command)
		assert.Contains(t, f.RunWith(live, "subscriptions", "forget", "test", "tset").Fails(), "There is no mode tset")
		assert.Contains(t, f.RunWith(live, "subscriptions", "forget", "test").OK(), "Ended 1 subscription from test mode.")
		assert.Contains(t, f.RunWith(live, "subscriptions", "forget", "test").OK(), "Ended 0 subscriptions")

		f = f.Replica(harness.Set("STRIPE_SECRET_KEY", liveKey))
		f.Idle()
		owner.At(f).Check().Fails(403, "ORG_SUSPENDED")
		onTrial.At(f).Check().Is(200)
		updates := f.Host.Events("subscription.updated")
		assert.Equal(t, "archived", updates[len(updates)-1].Data["status"])
		assert.Len(t, f.Mail.To(owner.Email), mailed)
		assert.Zero(t, f.Count("tenants WHERE customer_id <> ''"), "the live account does not know the customer either")
	})
}

func TestAPlanThatWasBoughtInTheSandboxStopsAStartWithStripe(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.Dev())
	buyer := f.Client()
	checkout := harness.As[harness.Link](buyer.Post("/api/billing/create-checkout-session", harness.Body{"planId": "starter"})).URL
	form := url.Values{"email": {"owner@example.com"}, "businessName": {"Acme"}}.Encode()
	buyer.With("Sec-Fetch-Site", "same-origin").
		Send("POST", strings.TrimPrefix(checkout, f.URL), "application/x-www-form-urlencoded", []byte(form))
	f.Idle()
	f.Stop()
	withStripe := map[string]string{
		"STRIPE_SECRET_KEY": stripefake.SecretKey, "STRIPE_API_URL": f.Stripe.URL, "STRIPE_WEBHOOK_SECRET": stripefake.WebhookSecret,
		"STRIPE_STARTER_PRICE_ID": stripefake.PriceStarter, "PORT": need.FreePort(t),
	}
	assert.Contains(t, f.RunWith(withStripe, "serve", "--dev").Fails(), "(1 from dev mode). To end them")
}

func TestALiveDatabaseRefusesATestKeyAndAsksForTheLiveOneBack(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Buy("starter", "owner@example.com", "Acme")
	f.Idle()
	f.Stop()
	// The fake has only a test key.
	testdb.Exec(t, f.SQL(), "UPDATE tenants SET mode = 'live'")
	assert.Contains(t, f.RunWith(map[string]string{"PORT": need.FreePort(t)}, "serve").Fails(), "Put the live key back")
}
