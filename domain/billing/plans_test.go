package billing_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
)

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
