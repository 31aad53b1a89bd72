package stripe_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
)

const failingCard = "pm_card_chargeCustomerFail"

var halfway = scenarioStart.AddDate(0, 0, 15)

func TestScenarioSeatsOfAMonthComeWithTheRenewal(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(1200, billing.Month), 1)
	s.advanceTo(halfway)
	for seats := range int64(6) {
		s.setSeats(seats + 2)
	}
	assert.Len(t, s.next().Lines, 13)
	assert.EqualValues(t, 6*600+7*1200, s.chargesAsShown())
}

func TestScenarioSeatsOfAYearAreInvoicedWithinAMonth(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(36500, billing.Year), 1)
	s.advanceTo(halfway)
	s.setSeats(3)
	assert.False(t, s.next().Date.After(halfway.AddDate(0, 1, 0)))
	assert.EqualValues(t, 2*350*100, s.chargesAsShown())
}

func TestScenarioAnUpgradeChargesWhatItsPreviewSaid(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(1200, billing.Month), 1)
	s.advanceTo(halfway)
	change := s.change(s.offer(5000, billing.Month))
	due, err := s.PreviewChange(t.Context(), change)
	require.NoError(t, err)
	payURL, err := s.ChangePlan(t.Context(), change)
	require.NoError(t, err)
	assert.Empty(t, payURL)
	assert.Equal(t, []int64{1900, 1200 + 1900}, []int64{due.Amount, s.paid()})
	assert.EqualValues(t, 5000, s.chargesAsShown())
}

func TestScenarioAnUnpaidUpgradeOutlastsAJoinAndIsWithdrawnWithNoSeatLost(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(1200, billing.Month), 1)
	s.advanceTo(halfway)
	s.setSeats(2)
	s.useCard(failingCard)
	large := s.offer(5000, billing.Month)
	payURL, err := s.ChangePlan(t.Context(), s.change(large))
	require.NoError(t, err)
	assert.NotEmpty(t, payURL)
	s.setSeats(3)
	assert.Equal(t, large.Price.ID, s.present().Waiting.PriceID)

	require.NoError(t, s.WithdrawChange(t.Context(), s.id))
	assert.Zero(t, s.present().Waiting)
	s.useCard("pm_card_visa")
	assert.EqualValues(t, 600+2*1200, s.chargesAsShown(), "the seat from before the upgrade is still billed")
}

func TestScenarioAChangeFromYearlyToMonthlyLeavesCredit(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(36500, billing.Year), 1)
	require.NoError(t, s.InvoiceSeatsMonthly(t.Context(), s.id))
	s.advanceTo(halfway)
	_, err := s.ChangePlan(t.Context(), s.change(s.offer(19900, billing.Month)))
	require.NoError(t, err)
	assert.EqualValues(t, 35000-19900, s.next().Credit.Amount)
	assert.EqualValues(t, 2*19900-35000, s.chargesAsShown())
}

func TestScenarioADowngradeOutlastsACancellationThatIsTakenBack(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(5000, billing.Month), 1)
	small := s.offer(1200, billing.Month)
	require.NoError(t, s.SchedulePlan(t.Context(), s.change(small)))
	require.NoError(t, s.CancelAtPeriodEnd(t.Context(), s.id))
	require.NoError(t, s.ResumeSubscription(t.Context(), s.id))
	assert.Equal(t, small.Price.ID, s.present().NextPriceID)
	assert.EqualValues(t, 1200, s.chargesAsShown())
	assert.Equal(t, []string{small.Price.ID}, s.present().Prices())
}

func TestScenarioAFailedRenewalIsPastDueUntilItsInvoiceIsPaid(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(1200, billing.Month), 1)
	s.useCard(failingCard)
	renewal := s.present().CurrentPeriodEnd
	s.pass(renewal)
	failed := s.present()
	assert.Equal(t, billing.PastDue, failed.Status)
	assert.WithinRange(t, failed.FailedAt, renewal, s.now)

	s.useCard("pm_card_visa")
	invoices, err := s.Invoices(t.Context(), s.customer, 1)
	require.NoError(t, err)
	_, err = s.api.Invoices.Pay(invoices[0].ID, &stripego.InvoicePayParams{})
	require.NoError(t, err)
	assert.Equal(t, billing.Active, s.present().Status)
}

func TestScenarioACancellationEndsWithThePeriodAndBillsTheAddedSeats(t *testing.T) {
	s := newScenario(t)
	s.subscribe(s.offer(1200, billing.Month), 1)
	s.advanceTo(halfway)
	s.setSeats(2)
	require.NoError(t, s.CancelAtPeriodEnd(t.Context(), s.id))
	assert.Equal(t, billing.Active, s.present().Status)
	assert.EqualValues(t, 600, s.chargesAsShown())
	assert.Equal(t, billing.Canceled, s.present().Status)
	assert.Zero(t, s.next().Date)
}
