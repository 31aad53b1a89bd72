package tenant_test

import (
	"flag"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/domain/tenant"
)

// The seed is fixed so that a run can be repeated. -rapid.seed=0 picks a random one.
func init() { _ = flag.Set("rapid.seed", "1") }

var names = rapid.OneOf(rapid.String(), rapid.StringMatching(`[A-Za-z0-9 ./_-]{40,80}`))

func TestAnyNameGivesAShortStablePathSegment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		slug := tenant.Slug(names.Draw(t, "name"), "")
		require.Regexp(t, `^[a-z0-9]+(-[a-z0-9]+)*$`, slug)
		require.LessOrEqual(t, len(slug), 48)
		require.Equal(t, slug, tenant.Slug(slug, ""))
	})
}

func TestASuffixSetsAnySlugApartHoweverLongTheName(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name, suffix := names.Draw(t, "name"), rapid.StringMatching(`[a-z0-9]{5}`).Draw(t, "suffix")
		require.Equal(t, tenant.Slug(name, "")+"-"+suffix, tenant.Slug(name, suffix))
	})
}

func TestCountriesAndCurrenciesAreTakenInAnyCase(t *testing.T) {
	country, err := tenant.ParseCountry(" de ")
	require.NoError(t, err)
	assert.Equal(t, "DE", country)
	assert.Equal(t, "EUR", tenant.CurrencyOf(country))
	currency, err := tenant.ParseCurrency("usd ")
	require.NoError(t, err)
	assert.Equal(t, "USD", currency)
}

func TestWhatIsNoCountryOrCurrencyIsRefused(t *testing.T) {
	for _, typed := range []string{"Germany", "ZZ", "XX", "001", "D"} {
		_, err := tenant.ParseCountry(typed)
		assert.Error(t, err, typed)
	}
	for _, typed := range []string{"dollars", "XXX", "ABC", "$"} {
		_, err := tenant.ParseCurrency(typed)
		assert.Error(t, err, typed)
	}
}
