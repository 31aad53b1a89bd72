// Package amounts writes money for people to read.
package amounts

import (
	"math"
	"strconv"
	"strings"

	"github.com/bojanz/currency"

	"github.com/foyer-project/foyer/domain/billing"
)

// standIn takes the place of a code that the library does not have, such as one that has been withdrawn.
const standIn = "USD"

// Format writes an amount as English does, and leaves out the decimals of a round one: $29, €1,299.50, ¥3,000, CHF 12.
func Format(m billing.Money) string {
	formatter, code := currency.NewFormatter(currency.NewLocale("en")), strings.ToUpper(m.Currency)
	if !currency.IsValid(code) || code == "" {
		formatter.SymbolMap[standIn], code = code, standIn
	}
	// The smallest unit is Foyer's, since for some currencies the library's has other decimals.
	unit := int64(billing.MinorUnits(m.Currency))
	if formatter.MinDigits = 0; m.Amount%unit != 0 {
		formatter.MinDigits = uint8(math.Round(math.Log10(float64(unit))))
	}
	// Neither step can fail: the code is known, the numbers are whole, and the unit is not zero.
	amount, _ := currency.NewAmount(strconv.FormatInt(m.Amount, 10), code)
	amount, _ = amount.Div(strconv.FormatInt(unit, 10))
	return strings.Replace(formatter.Format(amount), "-", "−", 1)
}
