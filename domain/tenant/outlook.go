package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// NextChange is when the organization's plan next ends or changes unless somebody acts, or zero.
func (s Subscription) NextChange() (next time.Time) {
	if s.GrantPlanID != "" {
		return s.GrantEndsAt
	}
	times := []time.Time{s.Deadline(), s.CancelAt}
	if s.NextPriceID != "" {
		times = append(times, s.CurrentPeriodEnd)
	}
	for _, at := range times {
		if !at.IsZero() && (next.IsZero() || at.Before(next)) {
			next = at
		}
	}
	return next
}

// EntitlementAt is what the organization will have at a later time, unless somebody acts.
func (s Subscription) EntitlementAt(then time.Time, plans billing.Catalog) Entitlement {
	if next, scheduled := plans.ByPrice(s.NextPriceID); scheduled && !then.Before(s.CurrentPeriodEnd) {
		s.PlanID = next.ID
	}
	if !s.CancelAt.IsZero() && !then.Before(s.CancelAt) {
		s.Standing = Archived
	}
	return s.Entitlement(then)
}

// WarnAt is when to check whether the owners need a warning of the next plan change, or zero.
func (t Tenant) WarnAt() time.Time {
	s := t.Subscription
	switch next := s.NextChange(); {
	case s.SeatsUnreviewed:
		return t.CreatedAt
	case next.IsZero() || next.Equal(s.WarnedOf):
		return time.Time{}
	default:
		return next.Add(-ReminderLead)
	}
}
