package billing_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
)

func TestMoneyIsWrittenWithItsCurrencysSignAndDecimals(t *testing.T) {
	for want, money := range map[string]billing.Money{
		"$29": {Amount: 2900, Currency: "USD"}, "€1,299.50": {Amount: 129950, Currency: "EUR"}, "¥3,000": {Amount: 3000, Currency: "JPY"},
		"CHF\u00a012": {Amount: 1200, Currency: "CHF"}, "KWD\u00a01.250": {Amount: 1250, Currency: "KWD"}, "CA$5": {Amount: 500, Currency: "CAD"},
		"−£0.05": {Amount: -5, Currency: "GBP"},
	} {
		assert.Equal(t, want, money.String())
	}
}

func TestAnUpgradeIsWhatCostsMoreAtTheIntervalThatIsPaidNow(t *testing.T) {
	plan := func(id string, month, year int64, interval string) billing.Offer {
		offer, _ := billing.Plan{ID: id}.WithPrices(billing.Price{Interval: billing.Month, Amount: month},
			billing.Price{Interval: billing.Year, Amount: year}).At(interval)
		return offer
	}
	small, smallYearly, largeYearly := plan("small", 10, 100, billing.Month), plan("small", 10, 100, billing.Year),
		plan("large", 11, 110, billing.Year)
	upgrade := func(from, to billing.Offer, seats int64) bool {
		return billing.Switch{From: from, To: to, FromQuantity: seats, ToQuantity: 1}.IsUpgrade()
	}
	assert.True(t, upgrade(small, smallYearly, 1))
	assert.False(t, upgrade(smallYearly, small, 1))
	assert.True(t, upgrade(small, largeYearly, 1), "although its year costs less than twelve of those months")
	assert.False(t, upgrade(small, largeYearly, 2), "two seats cost more")
	assert.False(t, upgrade(small, billing.Plan{ID: "free", Free: true}.FirstOffer(), 1))
}

func TestMonthsThatBeginOnThe31stLeaveNoGapAndALaggingClockResetsNothing(t *testing.T) {
	anchor := time.Date(2028, 1, 31, 9, 0, 0, 0, time.UTC)
	cycle := billing.CycleAt(anchor, anchor.AddDate(-1, 0, 0))
	for range 30 {
		next := billing.CycleAt(anchor, cycle.End)
		require.Equal(t, cycle.End, next.Start)
		require.Equal(t, cycle, billing.CycleAt(anchor, cycle.End.Add(-time.Second)))
		require.Equal(t, 1, next.Start.AddDate(0, 0, 1).Day())

		var counter billing.Counter
		_, _, err := counter.Count(5, 10, next)
		require.NoError(t, err)
		require.EqualValues(t, 5, counter.Read(10, cycle).Used)
		cycle = next
	}
}
