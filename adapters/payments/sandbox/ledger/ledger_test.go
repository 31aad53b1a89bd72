package ledger_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

func day(month time.Month, d int) time.Time { return time.Date(2030, month, d, 0, 0, 0, 0, time.UTC) }

func monthly(amount, quantity int64) ledger.Item {
	return ledger.Item{Name: "Team", Interval: "month", UnitAmount: amount, Quantity: quantity}
}

// Stripe's own example: from 100 to 200 halfway makes the next invoice 250.
func TestAChangeHalfwayCostsHalfOfTheDifference(t *testing.T) {
	period := ledger.Begin(day(time.June, 1), "month")
	lines, after := period.Change(monthly(100, 1), monthly(200, 1), day(time.June, 16))
	assert.Equal(t, []int64{-50, 100}, []int64{lines[0].Amount, lines[1].Amount})
	assert.EqualValues(t, 250, append(lines, monthly(200, 1).Charge()...).Total())
	assert.Equal(t, period, after)
}

func TestWhatIsLeftOfAYearPaysForTheMonthsThatFollow(t *testing.T) {
	year := ledger.Item{Interval: "year", UnitAmount: 12000, Quantity: 7}
	lines, period := ledger.Begin(day(time.January, 1), "year").Change(year, monthly(19900, 1), day(time.January, 1))
	assert.Equal(t, day(time.February, 1), period.End)
	var account ledger.Account
	dues := []int64{account.Issue(lines).Due}
	assert.EqualValues(t, 64100, account.Credit)
	account.Void(account.Issue(monthly(19900, 1).Charge()))
	for range 5 {
		dues = append(dues, account.Issue(monthly(19900, 1).Charge()).Due)
	}
	assert.Equal(t, []int64{0, 0, 0, 0, 15500, 19900}, dues)
}

func TestPeriodsReturnToThe31stAndPendingLinesWaitAMonthAtMost(t *testing.T) {
	assert.Equal(t, day(time.March, 31), ledger.Begin(day(time.January, 31), "month").Next("month").End)
	year := ledger.Begin(day(time.January, 31), "year")
	assert.Equal(t, day(time.March, 31), year.MonthAfter(day(time.February, 28)))
	assert.Equal(t, year.End, year.MonthAfter(day(time.December, 31)))
}
