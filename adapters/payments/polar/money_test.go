package polar_test

import (
	"context"
	"crypto/rand"
	"testing"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const day = 24 * time.Hour

func (s shop) yearly() billing.Offer {
	offer := s.seats[0]
	offer.Price = billing.Price{Amount: 12000, Interval: billing.Year}
	offer.Price.ID = s.server.AddProduct(polarfake.Product{Name: "team", Amount: 12000, Interval: billing.Year, PerSeat: true})
	return offer
}

func (s shop) buySeats(offer billing.Offer, seats int64) (subscriptionID string) {
	order := ports.Order{Reference: rand.Text(), Offer: offer, Quantity: seats, Email: "ada@example.com", SuccessURL: "http://localhost/paid"}
	id, _, err := s.CreateCheckout(s.t.Context(), order)
	require.NoError(s.t, err)
	return s.server.Pay(id, polarfake.Buyer{})
}

func (s shop) now(id string) billing.Subscription {
	sub, err := s.Subscription(s.t.Context(), id)
	require.NoError(s.t, err)
	return sub
}

func usd(cents int64) billing.Money { return billing.Money{Amount: cents, Currency: "USD"} }

func addedSeatsAreChargedAtOnce(t *testing.T) {
	for _, pick := range []func(shop) billing.Offer{shop.yearly, func(s shop) billing.Offer { return s.seats[0] }} {
		s := open(t)
		offer := pick(s)
		id := s.buySeats(offer, 1)
		s.clock.Advance(s.now(id).CurrentPeriodEnd.Sub(s.clock.Now()) / 2)
		require.NoError(t, s.SetSeats(t.Context(), id, offer.Price.ID, 301))
		require.NoError(t, s.CancelSubscription(t.Context(), id))
		assert.Equal(t, 151*offer.Price.Amount, s.server.Balance(id).Collected, "a revoke bills nothing that is pending")
	}
}

func declinedSeatsChangeNothing(t *testing.T) {
	s := open(t)
	id, price := s.buySeats(s.seats[0], 2), s.seats[0].Price.ID
	s.server.Decline(id)
	require.ErrorIs(t, s.SetSeats(t.Context(), id, price, 3), ports.ErrDeclined)
	assert.EqualValues(t, 2, s.now(id).QuantityOf(price))
	require.NoError(t, s.SetSeats(t.Context(), id, price, 1))
	assert.EqualValues(t, -1200, s.server.Balance(id).Pending)
}

func cancellationFixesSeatsAndKeepsADowngrade(t *testing.T) {
	s := open(t)
	id := s.buySeats(s.seats[1], 2)
	require.NoError(t, s.SchedulePlan(t.Context(), move(s.now(id), s.seats[0], 2)))
	require.NoError(t, s.CancelAtPeriodEnd(t.Context(), id))
	assert.True(t, s.now(id).SeatsFixed)
	require.NoError(t, s.ResumeSubscription(t.Context(), id))
	assert.False(t, s.now(id).SeatsFixed)
	s.server.Renew(id)
	assert.EqualValues(t, 2*2400+2*1200, s.server.Balance(id).Collected)
}

func nextInvoiceIsWhatIsCharged(t *testing.T) {
	s := open(t)
	yearly := s.yearly()
	id := s.buySeats(yearly, 3)
	_, err := s.ChangePlan(t.Context(), move(s.now(id), s.seats[1], 3))
	require.NoError(t, err)
	require.NoError(t, s.SetSeats(t.Context(), id, s.seats[1].Price.ID, 2))
	next, err := s.NextInvoice(t.Context(), id)
	require.NoError(t, err)
	assert.Equal(t, billing.NextInvoice{
		Date: s.now(id).CurrentPeriodEnd, Total: usd(2400), Credit: usd(2400), Due: usd(0),
		Lines: []billing.InvoiceLine{{Description: "Subscription", Amount: usd(4800)}, {Description: "business (-1 seats)", Amount: usd(-2400)}},
	}, next)
	before := s.server.Balance(id)
	s.server.Renew(id)
	assert.Equal(t, before.Credit-2400, s.server.Balance(id).Credit)

	for _, end := range []func(context.Context, string) error{s.CancelAtPeriodEnd, s.CancelSubscription} {
		require.NoError(t, end(t.Context(), id))
		next, err = s.NextInvoice(t.Context(), id)
		require.NoError(t, err)
		assert.Zero(t, next.Date)
	}
}

func disputesAreFoundWithoutAnEvent(t *testing.T) {
	s := open(t)
	old := s.server.Dispute(s.buySeats(s.seats[0], 1))
	s.clock.Advance(day)
	id := s.buySeats(s.seats[0], 2)
	disputeID := s.server.Dispute(id)
	want := billing.Problem{
		ID: disputeID, Kind: billing.Dispute, State: billing.ProblemOpen, CustomerID: s.now(id).CustomerID, SubscriptionID: id,
		Amount: usd(2400), Reason: "fraudulent", OpenedAt: s.clock.Now(),
	}
	found, err := s.Problems(t.Context(), s.clock.Now())
	require.NoError(t, err)
	assert.Equal(t, []billing.Problem{want}, found)

	s.server.CloseDispute(old, true)
	s.server.CloseDispute(disputeID, false)
	for problemID, state := range map[string]billing.ProblemState{old: billing.ProblemResolved, disputeID: billing.ProblemLost} {
		problem, err := s.Problem(t.Context(), problemID)
		require.NoError(t, err)
		assert.Equal(t, state, problem.State)
	}

	for range 100 {
		s.server.Dispute(s.buySeats(s.seats[0], 1))
	}
	found, err = s.Problems(t.Context(), time.Time{})
	require.NoError(t, err)
	assert.Len(t, found, 102, "more than one page")
}

func retryAfterIsKept(t *testing.T) {
	s := open(t)
	id := s.buySeats(s.seats[0], 1)
	s.server.UseUpMinute()
	for _, left := range []time.Duration{time.Minute, 40 * time.Second, 20 * time.Second} {
		_, err := s.Subscription(t.Context(), id)
		assert.True(t, fault.Is(err, fault.KindUnavailable))
		assert.Equal(t, left, fault.From(err).RetryAfter)
		s.clock.Advance(20 * time.Second)
	}
	assert.Equal(t, 1, s.server.Traffic().Limited, "nothing is sent until the time is over")
	assert.Equal(t, billing.Active, s.now(id).Status)
}
