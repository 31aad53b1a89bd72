package view

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

func TestAPriceHasTheDecimalsOfItsCurrencyUnlessItIsRound(t *testing.T) {
	for want, m := range map[string]billing.Money{
		"$29": {Amount: 2900, Currency: "USD"}, "€1,299.50": {Amount: 129950, Currency: "EUR"},
		"¥3,000": {Amount: 3000, Currency: "JPY"}, "£0": {Currency: "gbp"},
	} {
		assert.Equal(t, want, price(billing.Offer{Plan: billing.Plan{Currency: m.Currency}, Price: billing.Price{Amount: m.Amount}}))
	}
}

func TestEveryCountryAndCurrencyOnOfferIsAccepted(t *testing.T) {
	assert.Greater(t, len(countries()), 240)
	for _, option := range countries() {
		code, err := tenant.ParseCountry(option.Value)
		assert.NoError(t, err, option.Label)
		assert.Equal(t, option.Value, code)
	}
	assert.Greater(t, len(currencies()), 140)
	for _, option := range currencies() {
		_, err := tenant.ParseCurrency(option.Value)
		assert.NoError(t, err, option.Label)
	}
}

func TestASelectKeepsAValueThatIsNotOnOffer(t *testing.T) {
	field := Field{Value: "XAU", Options: []Option{{"USD", "USD"}}}
	assert.Equal(t, []Option{{"XAU", "XAU"}, {"USD", "USD"}}, field.Choices())
}
