package resilience

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// checkoutInFormat1 adds a checkout to a dump of that format. A time to check it at is SQL.
func checkoutInFormat1(engine, id, state, checkAt string) string {
	table := "public.checkouts"
	if engine == "sqlite" {
		table = "checkouts"
	}
	return fmt.Sprintf(`INSERT INTO %s (id, plan_id, email, business_name, upgrade, state, created_at, check_at)
		VALUES ('%s', 'starter', '', 'Late', false, '%s', '2026-12-21 15:00:00+00:00', %s);`, table, id, state, checkAt)
}

func TestPaymentsThatWereUnderWayInFormat1EndAfterTheUpgrade(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		base, held := filepath.Join("testdata", "schema-1", engine(database)), pockets{Passkey: authenticator.New(t, storedURL)}
		require.NoError(t, json.Unmarshal(read(t, base+".json"), &held))

		// This Foyer only has Stripe open the checkouts that the stored one is to know.
		f := harness.Start(t, harness.Set("APP_URL", storedURL), func(f *harness.Foyer) { f.Clock.Advance(held.WrittenAt.Sub(f.Clock.Now())) })
		late, stuck := f.Checkout("starter", "", "Late"), f.Checkout("starter", "", "Late")
		running := []stripefake.Checkout{f.Checkout("professional", "", "Paying"), f.Checkout("starter", "", "Paying")}
		f.Stop()
		for i, checkout := range running {
			running[i] = f.Stripe.Pay(checkout.ID, stripefake.Buyer{Email: "paying@example.com"})
		}
		// The sweep reads each subscription after the upgrade, so Stripe must know the stored ones.
		known := fmt.Sprintf("UPDATE %s SET provider_id = CASE slug WHEN '%s' THEN '%s' ELSE '%s' END WHERE provider_id <> '';",
			map[string]string{"sqlite": "tenants", "postgres": "public.tenants"}[engine(database)], held.Slug, running[0].SubscriptionID,
			running[1].SubscriptionID)
		f.Stripe.Pay(late.ID, stripefake.Buyer{Email: "late@example.com"})
		stuck = f.Stripe.Pay(stuck.ID, stripefake.Buyer{Email: "a..b@example.com"})

		const due = "'2026-12-21 15:01:00+00:00'"
		f = f.Replica(harness.On(restore(t, engine(database), string(read(t, base+".sql"))+known+
			checkoutInFormat1(engine(database), late.ID, "open", due)+
			checkoutInFormat1(engine(database), stuck.ID, "open", due)+
			checkoutInFormat1(engine(database), "cs_refused", "refused", "NULL"))))
		f.Sweep()

		f.Client().Activate(f.Token("late@example.com", "/activate")).Is(200)
		assert.Equal(t, "canceled", f.Stripe.Subscription(stuck.SubscriptionID).Status)
		attention := f.Attention()
		require.Len(t, attention.RefundsOwed.Items, 1, "an earlier refusal may be refunded already")
		assert.Equal(t, stuck.ID, attention.RefundsOwed.Items[0].CheckoutID)
		assert.Contains(t, string(f.Client().Get("/onboarding/pending?session_id=cs_refused").Body), "is disabled")

		assert.Zero(t, attention.UnbilledOrganizations.Count)
		paying := f.Client().Bearer(held.AccessToken).Subscription()
		assert.Equal(t, []string{"active", "professional"}, []string{paying.Status, paying.Plan})
		assert.False(t, paying.CanSubscribe || paying.CollectionPaused)
	})
}
