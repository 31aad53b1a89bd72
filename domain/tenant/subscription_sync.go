package tenant

import (
	"cmp"
	"time"
)

// These set how long a lost event can go unnoticed. Stripe allows 500 reads per payment, so a year must not need more.
const (
	// SyncEvery applies to a monthly subscription, and around the renewal of a longer one.
	SyncEvery = 6 * time.Hour
	// quietEvery applies while no change is expected.
	quietEvery = 48 * time.Hour
	// renewalTakes covers the hour that Stripe waits before it charges a renewal.
	renewalTakes = 2 * time.Hour

	day = 24 * time.Hour
	// A yearly period is quiet from its 15th day, by which a bank debit has bounced, until its last month.
	quietFromLeft, quietUntilLeft = 351 * day, 31 * day
	// unpaidFor is when a suspended subscription becomes quiet.
	unpaidFor = 30 * day
)

// NextSync is when to poll the provider about a running subscription, in case an event was lost. It is zero if it was never synced.
func (s Subscription) NextSync() time.Time {
	if s.SyncedAt.IsZero() {
		return time.Time{}
	}
	every := SyncEvery
	if s.quiet() {
		every = quietEvery
	}
	if s.NextPriceID != "" && s.farFromRenewal() {
		// A scheduled change takes a second request.
		every = 2 * quietEvery
	}
	next := s.SyncedAt.Add(every)
	for _, due := range []time.Time{s.CancelAt.Add(time.Minute), s.CurrentPeriodEnd.Add(renewalTakes)} {
		if due.After(s.SyncedAt) && due.Before(next) {
			next = due
		}
	}
	return next
}

func (s Subscription) quiet() bool {
	if since := cmp.Or(s.GraceEndsAt, s.CurrentPeriodEnd); s.Standing == Suspended {
		return !since.IsZero() && s.SyncedAt.Sub(since) > unpaidFor
	}
	left := s.CurrentPeriodEnd.Sub(s.SyncedAt)
	return s.farFromRenewal() && (left < quietFromLeft || left > 366*day)
}

func (s Subscription) farFromRenewal() bool {
	return s.Standing == Active && !s.RenewsOften && s.CurrentPeriodEnd.Sub(s.SyncedAt) > quietUntilLeft
}
