package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// LoseDispute treats a lost dispute as a payment that failed now. It takes effect at the next Follow.
func (s *Subscription) LoseDispute(now time.Time) {
	if s.DisputeLostAt.IsZero() {
		s.DisputeLostAt = now
	}
	s.DisputedPeriodEnd = s.CurrentPeriodEnd
	s.Revision++
}

// SettleDispute undoes LoseDispute. It takes effect at the next Follow.
func (s *Subscription) SettleDispute() {
	s.DisputeLostAt, s.DisputedPeriodEnd = time.Time{}, time.Time{}
	s.Revision++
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
