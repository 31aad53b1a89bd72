package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// LoseDispute has a dispute count as a payment that failed at lostAt, which is its ClosedAt. The next Follow acts on it.
func (s *Subscription) LoseDispute(lostAt time.Time) {
	if s.DisputeLostAt.IsZero() || lostAt.Before(s.DisputeLostAt) {
		s.DisputeLostAt = lostAt
	}
	s.DisputedPeriodEnd = s.CurrentPeriodEnd
	s.Revision++
}

// SettleDispute ends LoseDispute for the one that was lost at lostAt. unsettled holds the subscription's other lost disputes,
// the earliest first. The next Follow acts on it.
func (s *Subscription) SettleDispute(lostAt time.Time, unsettled []billing.ProblemRecord) {
	// DisputeLostAt is the time of the earliest that counts. A paid renewal has lifted any from before it.
	if !lostAt.Equal(s.DisputeLostAt) {
		return
	}
	s.Revision++
	for _, other := range unsettled {
		if !other.ClosedAt.Before(lostAt) {
			s.DisputeLostAt = other.ClosedAt
			return
		}
	}
	s.DisputeLostAt, s.DisputedPeriodEnd = time.Time{}, time.Time{}
}

// withLostDispute returns the provider's state as if the disputed payment had failed. onlyDisputed is set if the provider still
// calls the subscription active, so that there is no invoice to pay.
func (s *Subscription) withLostDispute(p billing.Subscription) (_ billing.Subscription, onlyDisputed bool) {
	paidUp := p.Status == billing.Active || p.Status == billing.Trialing
	overdue := p.Status == billing.PastDue || p.Status == billing.Unpaid
	switch {
	case s.DisputeLostAt.IsZero():
	case p.ID != s.ProviderID, paidUp && p.CurrentPeriodEnd.After(s.DisputedPeriodEnd):
		s.DisputeLostAt, s.DisputedPeriodEnd = time.Time{}, time.Time{}
	case paidUp:
		p.Status, p.FailedAt, p.MayHaveFailedLater = billing.PastDue, s.DisputeLostAt, false
		return p, true
	case overdue && !p.FailedAt.IsZero() && s.DisputeLostAt.Before(p.FailedAt):
		p.FailedAt, p.MayHaveFailedLater = s.DisputeLostAt, false
	}
	return p, false
}

// PaidUntil is when the plan ends if nothing more is paid: with the period, or earlier with the grace of a failed payment.
func (s Subscription) PaidUntil() time.Time {
	end := s.CurrentPeriodEnd
	if !s.CancelAt.IsZero() {
		end = s.CancelAt
	}
	if !s.GraceEndsAt.IsZero() && s.GraceEndsAt.Before(end) {
		return s.GraceEndsAt
	}
	return end
}
