package sandbox_test

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
)

// The files in testdata were written by those releases.
func TestTheFileOfEachReleaseOpensWhole(t *testing.T) {
	for release, want := range map[string]struct {
		before, after billing.Item
		renewal       int64
	}{
		"release-1": {billing.Item{PriceID: "professional", Quantity: 1}, billing.Item{PriceID: "professional", Quantity: 1}, 7900},
		// Two seats were added halfway, and a downgrade is scheduled.
		"release-2": {billing.Item{PriceID: "professional", Quantity: 4}, billing.Item{PriceID: "starter", Quantity: 1}, 7900 + 2900},
	} {
		dir := t.TempDir()
		file, err := os.ReadFile(filepath.Join("testdata", release+".json"))
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(filepath.Join(dir, "sandbox-payments.json"), file, 0o600))
		checkouts := regexp.MustCompile(`cs_sandbox_\w+`).FindAllString(string(file), -1)
		w := start(t, dir)
		assert.Equal(t, billing.Money{Amount: 19900, Currency: "USD"}, w.checkout(checkouts[1]).Total(), release)

		customer := w.checkout(checkouts[0]).Payment.CustomerID
		assert.Equal(t, []billing.Item{want.before}, w.portal(customer).Subscription.Items, release)
		w.must(w.sandbox.Renew(t.Context(), customer))
		renewed := start(t, dir).portal(customer)
		assert.Equal(t, []billing.Item{want.after}, renewed.Subscription.Items, release)
		assert.Equal(t, want.renewal, renewed.Invoices[0].Total.Amount, release)
	}
}
