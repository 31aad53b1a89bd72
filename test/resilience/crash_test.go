package resilience

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// untilAcknowledged repeats a POST until it is answered 2xx, as Stripe and a patient buyer do. It
// never repeats one after that, so whatever was acknowledged and then lost stays lost.
func untilAcknowledged(t *testing.T, url string, body []byte) (answer harness.Link) {
	for deadline := time.Now().Add(3 * harness.Patience); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, bytes.NewReader(body))
		if !assert.NoError(t, err) {
			return answer
		}
		request.Close = true
		request.Header.Set("Content-Type", "application/json")
		request.Header.Set("Stripe-Signature", stripefake.Sign(body))
		if response, err := http.DefaultClient.Do(request); err == nil {
			err := json.NewDecoder(response.Body).Decode(&answer)
			if _ = response.Body.Close(); err == nil && response.StatusCode == http.StatusOK {
				return answer
			}
		}
	}
	assert.Fail(t, "never acknowledged", url)
	return answer
}

func TestEveryPaymentSurvivesKillsAtRandomMoments(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		t.Parallel()
		const payments, buyersAtOnce = 200, 4
		f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.On(database))
		address := func(i int64) string { return fmt.Sprintf("buyer%d@example.com", i) }
		checkoutURL, webhookURL := f.URL+"/api/billing/create-checkout-session", f.WebhookURL()

		var begun, paid atomic.Int64
		var buyers sync.WaitGroup
		for range buyersAtOnce {
			buyers.Go(func() {
				for i := begun.Add(1); i <= payments; i = begun.Add(1) {
					checkout := untilAcknowledged(t, checkoutURL,
						fmt.Appendf(nil, `{"planId": "starter", "email": %q, "businessName": "Acme"}`, address(i)))
					f.Stripe.Pay(checkout.URL, stripefake.Buyer{Email: address(i)})
					for _, event := range f.Stripe.TakeEvents() {
						untilAcknowledged(t, webhookURL, event.Body(stripefake.Shape2024))
					}
					paid.Add(1)
				}
			})
		}
		// Kills follow progress rather than time, so that a slow machine gets as many.
		random, kills := rand.New(rand.NewPCG(8, 8)), 0
		for next := int64(0); next < payments; kills++ {
			next = min(paid.Load()+1+random.Int64N(16), payments)
			f.Eventually("more has been paid", func() bool { return paid.Load() >= next })
			f.Kill()
			f.StartAgain()
		}
		buyers.Wait()
		require.GreaterOrEqual(t, kills, 5)

		// The jobs of a killed process are rescued after about a minute, and a new leader is elected first.
		require.Eventually(t, func() bool {
			var open int
			err := f.SQL().QueryRow("SELECT count(*) FROM river_job WHERE finalized_at IS NULL AND kind NOT IN ('sweep', 'clean_up')").Scan(&open)
			return err == nil && open == 0
		}, 4*harness.Patience, 250*time.Millisecond)

		assert.Equal(t, len(f.Stripe.Events()), f.Count("provider_events"), "every acknowledged event is on record")
		for _, table := range []string{"tenants", "users", "memberships", "mails", "challenges"} {
			assert.Equal(t, payments, f.Count(table), table)
		}
		for i := int64(1); i <= payments; i++ {
			c := f.Client()
			c.Enter(c.Activate(f.Token(address(i), "/activate")))
			require.Len(t, c.Organizations, 1)
			require.Equal(t, "active", c.Organization.Status)
		}
	})
}
