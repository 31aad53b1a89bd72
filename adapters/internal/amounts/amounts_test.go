package amounts_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/internal/amounts"
	"github.com/foyer-project/foyer/domain/billing"
)

func TestMoneyIsWrittenWithItsCurrencysSignAndDecimals(t *testing.T) {
	for want, money := range map[string]billing.Money{
		"$29": {Amount: 2900, Currency: "USD"}, "€1,299.50": {Amount: 129950, Currency: "EUR"}, "¥3,000": {Amount: 3000, Currency: "JPY"},
		"CHF\u00a012": {Amount: 1200, Currency: "CHF"}, "KWD\u00a01.250": {Amount: 1250, Currency: "KWD"}, "CA$5": {Amount: 500, Currency: "CAD"},
		"−£0.05": {Amount: -5, Currency: "GBP"}, "£0": {Currency: "gbp"}, "IDR\u00a050,000": {Amount: 50000, Currency: "IDR"},
		"HRK\u00a07.50": {Amount: 750, Currency: "HRK"},
	} {
		assert.Equal(t, want, amounts.Format(money))
	}
}
