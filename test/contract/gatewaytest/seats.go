package gatewaytest

import (
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

func setsSeats(s suite, setter ports.SeatSetter) {
	sub := s.subscribeTo(s.Offers[0], 3)
	assert.EqualValues(s, 3, sub.QuantityOf(sub.Items[0].PriceID), "a checkout bills the order's quantity")
	for _, seats := range []int64{5, 5, 1} {
		require.NoError(s, setter.SetSeats(s.Context(), sub.ID, sub.Items[0].PriceID, seats))
		assert.Equal(s, seats, s.subscription(sub.ID).QuantityOf(sub.Items[0].PriceID))
	}
	before := s.subscription(sub.ID)
	require.NoError(s, setter.SetSeats(s.Context(), sub.ID, s.Offers[1].Price.ID, 9))
	assert.Equal(s, before, s.subscription(sub.ID), "a price that it does not have is left alone")
	for _, id := range []string{"unknown", ""} {
		assert.True(s, fault.Missing(setter.SetSeats(s.Context(), id, sub.Items[0].PriceID, 2)))
	}
}

func setsScheduledSeats(s suite, setter ports.SeatSetter) {
	sub, can := s.scheduled(2)
	if !can {
		return
	}
	require.NoError(s, setter.SetSeats(s.Context(), sub.ID, sub.Items[0].PriceID, 4))
	require.NoError(s, setter.SetSeats(s.Context(), sub.ID, s.Offers[0].Price.ID, 4))
	both := s.subscription(sub.ID)
	assert.EqualValues(s, 4, both.QuantityOf(sub.Items[0].PriceID))
	assert.Equal(s, s.Offers[0].Price.ID, both.NextPriceID, "the change is still to come")
	assert.EqualValues(s, 4, both.NextQuantity)

	s.Provider.Renew(sub)
	assert.EqualValues(s, 4, s.subscription(sub.ID).QuantityOf(s.Offers[0].Price.ID))
}

func listsInvoices(s suite, lister ports.InvoiceLister) {
	sub, _ := s.subscribe(), s.subscribe()
	s.Provider.Renew(sub)
	s.Provider.FailRenewal(sub)
	invoices := s.invoices(sub)
	require.Len(s, invoices, 3)
	for i, want := range []billing.InvoiceStatus{billing.InvoiceOpen, billing.InvoicePaid, billing.InvoicePaid} {
		assert.Equal(s, want, invoices[i].Status)
		assert.Equal(s, s.Offers[0].Cost(1), invoices[i].Total)
		assert.NotEmpty(s, invoices[i].ID)
		assert.False(s, invoices[i].IssuedAt.IsZero() || invoices[i].IssuedAt.After(invoices[0].IssuedAt))
	}
	newest, err := lister.Invoices(s.Context(), sub.CustomerID, 2)
	require.NoError(s, err)
	assert.Equal(s, invoices[:2], newest)
	for _, id := range []string{"unknown", ""} {
		none, err := lister.Invoices(s.Context(), id, 10)
		require.NoError(s, err)
		assert.Empty(s, none)
	}
}
