package billing_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/user"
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
		assert.InDelta(t, want, billing.Money{Amount: 2900, Currency: currency}.Units(), 1e-9, currency)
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

func TestARefusedCheckoutIsWatchedUntilItsRefundIsSettled(t *testing.T) {
	now := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	c := billing.Checkout{CreatedAt: now}
	c.Refuse(billing.Duplicate, "id", now)
	assert.Equal(t, now.Add(time.Minute), c.CheckAt)
	c.SettleRefund()
	c.Enter(c.State, now)
	assert.Equal(t, billing.Checkout{CreatedAt: now, State: billing.CheckoutRefused, Refusal: billing.Duplicate, RefundID: "id"}, c)
}

func TestAPayerWithStrayDotsCanBeMailedButNothingElseGetsIntoAHeader(t *testing.T) {
	for payer, want := range map[string]user.Email{
		"Plain@Example.com": "plain@example.com", "a..b@Example.com": `"a..b"@example.com`, "a.@example.com": `"a."@example.com`,
		"": "", "nobody": "", "..@example.com": "", `a"..b@example.com`: "", "a.. b@example.com": "", "a..b@example.com, c@example.com": "",
	} {
		assert.Equal(t, want, billing.Checkout{Payer: payer}.PayerMailbox(), payer)
	}
}

func TestAPlanOnSaleWinsOverWhatIsRememberedOfIt(t *testing.T) {
	onSale := billing.Catalog{{ID: "team", Prices: []billing.Price{{ID: "price_1", Amount: 2}}}}
	early := billing.Plan{ID: "early", Prices: []billing.Price{{ID: "price_1"}}}
	known := onSale.Succeed(billing.Catalog{early, {ID: "team", Name: "Old"}})
	assert.Equal(t, billing.Catalog{onSale[0], {ID: "early", Prices: []billing.Price{}}}, known)
	plan, _ := known.ByPrice("price_1")
	assert.Equal(t, "team", plan.ID)
}

func TestAFormerPriceKeepsTheTermsOfItsTimeUntilAPlanSellsItAgain(t *testing.T) {
	team := func(price, currency string, perSeat bool) billing.Catalog {
		return billing.Catalog{{ID: "team", Currency: currency, PerSeat: perSeat, Prices: []billing.Price{{ID: price, Amount: 100}}}}
	}
	known := team("third", "EUR", true).Succeed(team("second", "EUR", true).Succeed(team("flat", "USD", false)))
	flat, _ := known.ByPrice("flat")
	assert.Equal(t, billing.Money{Amount: 100, Currency: "USD"}, flat.Cost(flat.Quantity(7)))
	second, _ := known.ByPrice("second")
	assert.Equal(t, billing.Money{Amount: 700, Currency: "EUR"}, second.Cost(second.Quantity(7)))

	for range 2 {
		known = team("second", "EUR", true).Succeed(known)
		assert.Len(t, known[0].FormerPrices, 2)
	}
}
