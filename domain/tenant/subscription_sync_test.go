package tenant_test

import (
	"testing"
	"time"

	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAYearOfSweepsStaysWithinStripesReadsForOnePayment(t *testing.T) {
	start := time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)
	end := start.AddDate(1, 0, 0)
	for next, requestsEach := range map[string]int{"": 1, "price_smaller": 2} {
		sub, requests := tenant.Subscription{Standing: tenant.Active, CurrentPeriodEnd: end, SyncedAt: start, NextPriceID: next}, 0
		for ; sub.SyncedAt.Before(end); requests += requestsEach {
			if end.Sub(sub.SyncedAt) < 25*24*time.Hour {
				require.LessOrEqual(t, sub.NextSync().Sub(sub.SyncedAt), tenant.SyncEvery)
			}
			sub.SyncedAt = sub.NextSync()
		}
		t.Log(requests)
		assert.Less(t, requests, 420)
		assert.LessOrEqual(t, sub.SyncedAt.Sub(end), 2*time.Hour)
	}
}

func TestTheSweepLooksSoonAfterACancellationAndOftenWhileAnInvoiceIsOpen(t *testing.T) {
	at := time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)
	halfway := tenant.Subscription{Standing: tenant.Active, SyncedAt: at, CurrentPeriodEnd: at.AddDate(0, 6, 0)}
	ending, overdue, suspended, abandoned := halfway, halfway, halfway, halfway
	ending.CancelAt = at.Add(time.Hour)
	overdue.Standing = tenant.PastDue
	suspended.Standing, suspended.GraceEndsAt = tenant.Suspended, at.AddDate(0, 0, -29)
	abandoned.Standing, abandoned.GraceEndsAt = tenant.Suspended, at.AddDate(0, 0, -31)
	var waits []time.Duration
	for _, sub := range []tenant.Subscription{halfway, ending, overdue, suspended, abandoned} {
		waits = append(waits, sub.NextSync().Sub(at))
	}
	assert.Equal(t, []time.Duration{48 * time.Hour, 61 * time.Minute, 6 * time.Hour, 6 * time.Hour, 48 * time.Hour}, waits)
}
