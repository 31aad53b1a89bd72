package billing

import (
	"math"

	"golang.org/x/text/currency"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Money is an amount in the smallest unit of a currency, as MinorUnits has it.
type Money struct {
	Amount   int64
	Currency string
}

// Units is the amount in whole units of the currency, such as 29.5 for $29.50.
func (m Money) Units() float64 { return float64(m.Amount) / MinorUnits(m.Currency) }

// MinorUnits is how many of a currency's smallest unit make one: 100 for USD, 1 for JPY.
func MinorUnits(code string) float64 {
	unit, _ := currency.ParseISO(code)
	digits, _ := currency.Standard.Rounding(unit)
	return math.Pow10(digits)
}

// Number formats an integer with thousands separators.
func Number(n int64) string { return message.NewPrinter(language.English).Sprintf("%d", n) }
