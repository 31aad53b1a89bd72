package gatewaytest

import (
	"bytes"
	"net/http"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

func subscriptionShowsEachChange(s suite) {
	first := s.subscribe()
	assert.Equal(s, billing.Active, first.Status)
	assert.Equal(s, s.Offers[0].Price.ID, first.Items[0].PriceID)
	assert.NotZero(s, first.CurrentPeriodEnd)
	assert.Zero(s, first.CancelAt)

	s.Provider.Renew(first)
	assert.True(s, s.subscription(first.ID).CurrentPeriodEnd.After(first.CurrentPeriodEnd))

	s.Provider.FailRenewal(first)
	failed := s.subscription(first.ID)
	assert.Equal(s, billing.PastDue, failed.Status)
	assert.NotZero(s, failed.FailedAt)
	s.Provider.FailRenewal(first)
	assert.Equal(s, failed.FailedAt, s.subscription(first.ID).FailedAt, "the first failure counts")

	s.Provider.PayDue(first)
	s.Provider.ChangePlan(first, s.Offers[1])
	s.Provider.ScheduleCancellation(first)
	last := s.subscription(first.ID)
	assert.Equal(s, billing.Active, last.Status)
	assert.Zero(s, last.FailedAt)
	assert.Equal(s, s.Offers[1].Price.ID, last.Items[0].PriceID)
	assert.Equal(s, last.CurrentPeriodEnd, last.CancelAt)
}

func cancellingTwiceIsNoError(s suite) {
	sub := s.subscribe()
	for range 2 {
		require.NoError(s, s.Gateway.CancelSubscription(s.Context(), sub.ID))
		assert.Equal(s, billing.Canceled, s.subscription(sub.ID).Status)
	}
}

func portalOpens(s suite) {
	url, err := s.Gateway.PortalURL(s.Context(), s.subscribe().CustomerID, "https://app.example.com/billing")
	require.NoError(s, err)
	assert.Regexp(s, "^https?://", url)
}

func eventsNameWhatToLookAt(s suite) {
	seen := map[string]bool{}
	hints := func() (ids []string) {
		for _, event := range s.Provider.TakeEvents() {
			hint, err := s.read(event)
			require.NoError(s, err)
			require.NotEmpty(s, hint.Type)
			require.False(s, seen[hint.EventID], "each event has an id of its own")
			seen[hint.EventID] = true
			ids = append(ids, hint.CheckoutID+"/"+hint.SubscriptionID)
		}
		require.NotEmpty(s, ids)
		return ids
	}
	id := s.create(s.order())
	s.Provider.Pay(id, buyer, business)
	assert.Contains(s, hints(), id+"/")

	sub := s.subscription(s.payment(id).SubscriptionID)
	s.Provider.FailRenewal(sub)
	assert.Subset(s, []string{"/" + sub.ID}, hints())
}

func tamperedEventIsRefused(s suite) {
	s.subscribe()
	event := s.Provider.TakeEvents()[0]
	garbled := http.Header{}
	for name := range event.Header {
		garbled.Set(name, event.Header.Get(name)+"00")
	}
	for name, forged := range map[string]Event{
		"unsigned":        {Body: event.Body},
		"wrong signature": {Body: event.Body, Header: garbled},
		"changed body":    {Body: append(bytes.Clone(event.Body), ' '), Header: event.Header},
		"empty":           {},
	} {
		_, err := s.read(forged)
		assert.ErrorIs(s, err, ports.ErrBadEvent, name)
	}
}

func needsEachHeader(s suite) {
	s.subscribe()
	event := s.Provider.TakeEvents()[0]
	require.NotEmpty(s, event.Header)
	for name := range event.Header {
		lacking := event.Header.Clone()
		delete(lacking, name)
		_, err := s.Gateway.ReadEvent(event.Body, lacking)
		assert.ErrorIs(s, err, ports.ErrBadEvent, name)
	}
}
