package billing_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
)

func TestAPlanIsChosenInAnyCaseAndAnUnknownOneNamesTheOthers(t *testing.T) {
	plans := billing.DefaultCatalog("", "", "")
	plan, err := plans.Choose(" Professional ")
	require.NoError(t, err)
	assert.Equal(t, "professional", plan.ID)
	_, err = plans.Choose("gold")
	assert.ErrorContains(t, err, "starter, professional, enterprise")
}

func TestAnEmptyPriceMatchesNoPlan(t *testing.T) {
	_, found := billing.DefaultCatalog("price", "", "").ByPrice("")
	assert.False(t, found)
}

func TestPricesFollowTheDigitsOfTheirCurrency(t *testing.T) {
	for currency, want := range map[string]float64{"USD": 29, "JPY": 2900, "KWD": 2.9} {
		assert.InDelta(t, want, billing.Plan{Amount: 2900, Currency: currency}.Price(), 1e-9, currency)
	}
}

func TestAnAgeingCheckoutIsLookedAtLessOftenAndASettledOneNever(t *testing.T) {
	c := billing.Checkout{CreatedAt: time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)}
	for age, pause := range map[time.Duration]time.Duration{0: time.Minute, time.Hour: 15 * time.Minute, 48 * time.Hour: time.Hour} {
		c.Enter(billing.CheckoutOpen, c.CreatedAt.Add(age))
		assert.Equal(t, c.CreatedAt.Add(age+pause), c.CheckAt)
	}
	for _, settled := range []billing.CheckoutState{billing.CheckoutDone, billing.CheckoutFailed, billing.CheckoutExpired} {
		c.Enter(settled, c.CreatedAt)
		assert.Zero(t, c.CheckAt, settled)
	}
}
