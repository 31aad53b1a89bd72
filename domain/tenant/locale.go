package tenant

import (
	"golang.org/x/text/currency"
	"golang.org/x/text/language"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// ParseCountry reads an ISO 3166-1 code in any letter case. It may be empty.
func ParseCountry(raw string) (string, error) {
	if raw = text.Pasted(raw); raw == "" {
		return "", nil
	}
	region, err := language.ParseRegion(raw)
	if err != nil || !region.Canonicalize().IsCountry() {
		return "", fault.Invalid("country", "Use a two-letter country code, such as US or DE.")
	}
	return region.Canonicalize().String(), nil
}

// ParseCurrency reads an ISO 4217 code in any letter case. It may be empty.
func ParseCurrency(raw string) (string, error) {
	if raw = text.Pasted(raw); raw == "" {
		return "", nil
	}
	unit, err := currency.ParseISO(raw)
	if err != nil || unit == currency.XXX {
		return "", fault.Invalid("currency", "Use a three-letter currency code, such as USD or EUR.")
	}
	return unit.String(), nil
}

// CurrencyOf gives the currency of a country, or nothing where that is not known.
func CurrencyOf(country string) string {
	region, err := language.ParseRegion(country)
	if err != nil {
		return ""
	}
	if unit, ok := currency.FromRegion(region); ok {
		return unit.String()
	}
	return ""
}
