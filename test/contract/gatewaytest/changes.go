package gatewaytest

import (
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Decliner is a Provider that can make a subscription's card fail from now on. With one, the suite
// of ports.PlanChanger goes further.
type Decliner interface {
	Decline(billing.Subscription)
}

// subscribeTo buys a quantity of a plan.
func (s suite) subscribeTo(plan billing.Offer, quantity int64) billing.Subscription {
	s.Helper()
	order := Order(plan)
	order.Quantity = quantity
	id := s.create(order)
	s.Provider.Pay(id, buyer, business)
	return s.subscription(s.payment(id).SubscriptionID)
}

// moveTo is a change at the start of the period, which has only just begun.
func moveTo(sub billing.Subscription, plan billing.Offer) ports.PlanChange {
	at := billing.AddIntervals(sub.CurrentPeriodEnd, billing.Month, -1)
	if at.Before(time.Now().Add(-time.Hour)) && sub.CurrentPeriodEnd.After(time.Now()) {
		// A month's last days do not all lead back to where they came from.
		at = time.Now()
	}
	return ports.PlanChange{SubscriptionID: sub.ID, FromPriceID: sub.Items[0].PriceID, To: plan, Quantity: 1, At: at}
}

// invoices is empty for a gateway that lists none.
func (s suite) invoices(sub billing.Subscription) []billing.Invoice {
	s.Helper()
	lister, can := s.Gateway.(ports.InvoiceLister)
	if !can {
		return nil
	}
	found, err := lister.Invoices(s.Context(), sub.CustomerID, 10)
	require.NoError(s, err)
	return found
}

func changesAtOnce(s suite, changer ports.PlanChanger) {
	sub := s.subscribe()
	payURL, err := changer.ChangePlan(s.Context(), moveTo(sub, s.Offers[1]))
	require.NoError(s, err)
	assert.Empty(s, payURL)
	changed := s.subscription(sub.ID)
	assert.Equal(s, []string{s.Offers[1].Price.ID}, changed.Prices())
	assert.Equal(s, billing.Active, changed.Status)
	assert.Equal(s, sub.CurrentPeriodEnd, changed.CurrentPeriodEnd)
	if invoices := s.invoices(sub); len(invoices) > 0 {
		require.Len(s, invoices, 2)
		assert.Equal(s, billing.InvoicePaid, invoices[0].Status)
		assert.Positive(s, invoices[0].Total.Amount)
	}

	unknown := moveTo(sub, s.Offers[1])
	unknown.SubscriptionID = "unknown"
	_, err = changer.ChangePlan(s.Context(), unknown)
	assert.True(s, fault.Missing(err), err)
	assert.True(s, fault.Missing(changer.SchedulePlan(s.Context(), unknown)))
}

func changesNothingUnpaid(s suite, changer ports.PlanChanger) {
	decliner, can := s.Provider.(Decliner)
	if !can {
		s.Log("the provider declines nothing")
		return
	}
	sub := s.subscribe()
	decliner.Decline(sub)
	if payURL, err := changer.ChangePlan(s.Context(), moveTo(sub, s.Offers[1])); err == nil {
		assert.Regexp(s, "^https?://", payURL)
	} else {
		assert.ErrorIs(s, err, ports.ErrDeclined)
	}
	after := s.subscription(sub.ID)
	if withdrawer, can := s.Gateway.(ports.ChangeWithdrawer); can {
		require.NoError(s, withdrawer.WithdrawChange(s.Context(), sub.ID))
		assert.Zero(s, s.subscription(sub.ID).Waiting)
	}
	after.Waiting = billing.WaitingChange{}
	assert.Equal(s, sub, after)
}

func changesAtPeriodEnd(s suite, changer ports.PlanChanger) {
	sub := s.subscribeTo(s.Offers[1], 1)
	before := s.invoices(sub)
	for range 2 {
		require.NoError(s, changer.SchedulePlan(s.Context(), moveTo(sub, s.Offers[0])))
	}
	scheduled := s.subscription(sub.ID)
	assert.Equal(s, s.Offers[1].Price.ID, scheduled.Items[0].PriceID)
	assert.Equal(s, s.Offers[0].Price.ID, scheduled.NextPriceID)
	assert.Equal(s, sub.CurrentPeriodEnd, scheduled.CurrentPeriodEnd)
	assert.Equal(s, before, s.invoices(sub), "nothing is charged or credited")

	s.Provider.Renew(sub)
	renewed := s.subscription(sub.ID)
	assert.Equal(s, s.Offers[0].Price.ID, renewed.Items[0].PriceID)
	assert.Empty(s, renewed.NextPriceID)
}

func replacesScheduledChange(s suite, changer ports.PlanChanger) {
	kept := s.subscribeTo(s.Offers[1], 1)
	require.NoError(s, changer.SchedulePlan(s.Context(), moveTo(kept, s.Offers[0])))
	for range 2 {
		require.NoError(s, changer.SchedulePlan(s.Context(), moveTo(kept, s.Offers[1])))
		assert.Empty(s, s.subscription(kept.ID).NextPriceID)
	}
	s.Provider.Renew(kept)
	assert.Equal(s, s.Offers[1].Price.ID, s.subscription(kept.ID).Items[0].PriceID)

	hurried := s.subscribe()
	require.NoError(s, changer.SchedulePlan(s.Context(), moveTo(hurried, s.Offers[1])))
	_, err := changer.ChangePlan(s.Context(), moveTo(hurried, s.Offers[1]))
	require.NoError(s, err)
	assert.Equal(s, s.Offers[1].Price.ID, s.subscription(hurried.ID).Items[0].PriceID)
	assert.Empty(s, s.subscription(hurried.ID).NextPriceID)
}

func previewsWhatIsCharged(s suite, previewer ports.ChangePreviewer) {
	sub := s.subscribe()
	change := moveTo(sub, s.Offers[1])
	due, err := previewer.PreviewChange(s.Context(), change)
	require.NoError(s, err)
	assert.Equal(s, "USD", due.Currency)
	assert.InEpsilon(s, s.Offers[1].Price.Amount-s.Offers[0].Price.Amount, due.Amount, 0.15,
		"about the difference, since the period has just begun")
	assert.Equal(s, sub, s.subscription(sub.ID), "a preview changes nothing")

	changer, can := s.Gateway.(ports.PlanChanger)
	require.True(s, can, "a preview is of use only to a PlanChanger")
	_, err = changer.ChangePlan(s.Context(), change)
	require.NoError(s, err)
	if invoices := s.invoices(sub); len(invoices) > 0 {
		assert.Equal(s, due, invoices[0].Total)
	}
}

func cancelsAndResumes(s suite, canceller ports.Canceller) {
	sub := s.subscribe()
	for range 2 {
		require.NoError(s, canceller.CancelAtPeriodEnd(s.Context(), sub.ID))
		assert.Equal(s, sub.CurrentPeriodEnd, s.subscription(sub.ID).CancelAt)
		assert.Equal(s, billing.Active, s.subscription(sub.ID).Status)
	}
	for range 2 {
		require.NoError(s, canceller.ResumeSubscription(s.Context(), sub.ID))
		assert.Zero(s, s.subscription(sub.ID).CancelAt)
	}
	s.Provider.ScheduleCancellation(sub)
	require.NoError(s, canceller.ResumeSubscription(s.Context(), sub.ID))
	assert.Zero(s, s.subscription(sub.ID).CancelAt, "also where the portal scheduled it")

	for _, id := range []string{"unknown", ""} {
		assert.True(s, fault.Missing(canceller.CancelAtPeriodEnd(s.Context(), id)))
		assert.True(s, fault.Missing(canceller.ResumeSubscription(s.Context(), id)))
	}
}

// scheduled is a subscription to the dearer plan that is to move to the other, or false for a
// gateway that cannot schedule.
func (s suite) scheduled(quantity int64) (billing.Subscription, bool) {
	s.Helper()
	changer, can := s.Gateway.(ports.PlanChanger)
	if !can {
		s.Log("the gateway schedules no change")
		return billing.Subscription{}, false
	}
	sub := s.subscribeTo(s.Offers[1], quantity)
	change := moveTo(sub, s.Offers[0])
	change.Quantity = quantity
	require.NoError(s, changer.SchedulePlan(s.Context(), change))
	return sub, true
}

func cancelsDespiteScheduledChange(s suite, canceller ports.Canceller) {
	if sub, can := s.scheduled(1); can {
		require.NoError(s, canceller.CancelAtPeriodEnd(s.Context(), sub.ID))
		assert.Equal(s, sub.CurrentPeriodEnd, s.subscription(sub.ID).CancelAt)
	}
}

func resumesWithTheScheduledChange(s suite, canceller ports.Canceller) {
	if sub, can := s.scheduled(1); can {
		require.NoError(s, canceller.CancelAtPeriodEnd(s.Context(), sub.ID))
		require.NoError(s, canceller.ResumeSubscription(s.Context(), sub.ID))
		assert.Equal(s, s.Offers[0].Price.ID, s.subscription(sub.ID).NextPriceID)
	}
}
