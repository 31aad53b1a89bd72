package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// ReminderLead is how long before the end of a trial or a grace the owners are reminded.
const ReminderLead = 3 * 24 * time.Hour

// Subscription is Foyer's record of what an organization has paid for.
type Subscription struct {
	// Standing is the status as last stored, without deadlines that have passed since. It is never Pending.
	Standing Status
	// PlanID is that of the trial or the subscription. Entitlement says which plan holds.
	PlanID string
	// PriceID is kept so that an admin can see a price that no plan names.
	PriceID    string
	CustomerID string
	// ProviderID is the provider's id of the subscription, or empty.
	ProviderID string
	// Mode is the one in which the provider last knew the subscription, or empty.
	Mode             billing.Mode
	TrialEndsAt      time.Time
	GraceEndsAt      time.Time
	CurrentPeriodEnd time.Time
	CancelAt         time.Time
	// RemindAt is when the owners are due a reminder of the deadline, and zero once they had it.
	RemindAt time.Time
	SyncedAt time.Time
	// RenewsOften is set where the price is known to be charged at least once a month.
	RenewsOften bool
	// Revision counts the updates from the provider, so that a response fetched before a newer update can be detected and dropped.
	Revision int64
	// Stalled is set where the subscription has not ended, but the portal has nothing to pay that
	// would revive it.
	Stalled bool
	// Lost is set where the provider does not know ProviderID.
	Lost                bool
	CollectionPaused    bool
	CollectionResumesAt time.Time
	// Quantity is the billed quantity, where zero means one. PerSeat is set if the current or the next price is per seat.
	Quantity int64
	PerSeat  bool
	// NextPriceID and NextQuantity are those of a change that waits for the period's end.
	NextPriceID  string
	NextQuantity int64
	// FreePlanID is the fallback plan after a trial or subscription ends. Without one, the organization closes.
	FreePlanID string
	// GrantPlanID is a plan that is given without payment: until GrantEndsAt, or for good.
	GrantPlanID string
	GrantEndsAt time.Time
	// TrialUserID is the user whose trial allowance this organization used, or empty.
	TrialUserID string

	// SeatsFixed is set while the provider refuses quantity changes.
	SeatsFixed bool
	// SeatsDeclined is set while the payment for added seats fails.
	SeatsDeclined bool
	// UpgradeWaitsUntil is set while an upgrade waits for its payment. Another quantity would discard it, so none is sent.
	UpgradeWaitsUntil time.Time
	// An organization that was over its limit when seats were first enforced has until SeatGraceEndsAt. SeatsUnreviewed is set until it
	// has been checked for that.
	SeatsUnreviewed bool
	SeatGraceEndsAt time.Time
	// WarnedOf is the time of the last change of plan that the owners were warned of.
	WarnedOf time.Time
	// DisputeLostAt is set while a lost dispute counts as a failed payment: until a period after DisputedPeriodEnd is paid.
	DisputeLostAt     time.Time
	DisputedPeriodEnd time.Time
}

// Trial starts a subscription that nobody has paid for.
func Trial(planID string, now time.Time, length time.Duration) Subscription {
	s := Subscription{Standing: Trialing, PlanID: planID, TrialEndsAt: now.Add(length)}
	s.RemindAt = s.TrialEndsAt.Add(-min(ReminderLead, length/2))
	return s
}

// Deadline is when access ends unless somebody pays, or zero.
func (s Subscription) Deadline() time.Time {
	switch s.Standing {
	case Trialing:
		return s.TrialEndsAt
	case PastDue:
		return s.GraceEndsAt
	default:
		return time.Time{}
	}
}

// StandingAt is the standing with the deadline applied.
func (s Subscription) StandingAt(now time.Time) Status {
	if deadline := s.Deadline(); !deadline.IsZero() && !now.Before(deadline) {
		return Suspended
	}
	return s.Standing
}

// Running reports whether the provider holds a subscription that has not ended.
func (s Subscription) Running() bool { return s.ProviderID != "" && s.Standing != Archived }

// Lapse applies a deadline that has passed, and removes an expired grant.
func (s *Subscription) Lapse(now time.Time) {
	if s.Standing = s.StandingAt(now); s.Deadline().IsZero() {
		s.RemindAt = time.Time{}
	}
	if !s.Granted(now) {
		s.Revoke()
	}
}

// Remind reports, once for each deadline, that its reminder is due.
func (s *Subscription) Remind(now time.Time) bool {
	if s.RemindAt.IsZero() || now.Before(s.RemindAt) {
		return false
	}
	s.RemindAt = time.Time{}
	return now.Before(s.Deadline())
}

// Follow applies the provider's current state. If no plan has the price, the plan stays as it is.
func (s *Subscription) Follow(p billing.Subscription, plans billing.Catalog, now time.Time, grace time.Duration) {
	p, onlyDisputed := s.withLostDispute(p)
	s.ProviderID, s.CustomerID, s.Lost = p.ID, p.CustomerID, false
	s.CurrentPeriodEnd, s.CancelAt, s.TrialEndsAt = p.CurrentPeriodEnd, p.CancelAt, time.Time{}
	s.CollectionPaused, s.CollectionResumesAt = p.CollectionPaused, p.CollectionResumesAt
	s.Revision++
	if plan, ok := plans.ByPrices(p.Prices()); ok {
		s.PlanID, s.PriceID = plan.ID, plan.Price.ID
	} else if len(p.Items) > 0 && p.QuantityOf(s.PriceID) == 0 {
		s.PriceID = p.Items[0].PriceID
	}
	switch p.Status {
	case billing.PastDue, billing.Unpaid:
		s.paymentFailed(s.firstFailure(p, grace), now, grace)
	case billing.Paused:
		s.Standing, s.GraceEndsAt = Suspended, time.Time{}
	case billing.Canceled, billing.IncompleteExpired:
		s.Standing, s.GraceEndsAt, s.CancelAt = Archived, time.Time{}, time.Time{}
		s.CollectionPaused, s.CollectionResumesAt = false, time.Time{}
	case billing.Active, billing.Trialing, billing.Incomplete:
		// Foyer follows a subscription only after its checkout was paid, so Incomplete can only
		// be the provider catching up.
		s.Standing, s.GraceEndsAt = Active, time.Time{}
	}
	s.followItems(p, plans)
	s.SyncedAt = now
	s.Lapse(now)
	// Without a failure date, no invoice is known to be open. That may change while the provider retries, so it counts only after the
	// grace period.
	s.Stalled = onlyDisputed || p.Status == billing.Paused || p.FailedAt.IsZero() && (p.Status == billing.Unpaid || s.Standing == Suspended)
}

// firstFailure returns the provider's failure date, or zero. If that date may be too early, it is moved up to when Foyer last saw
// the subscription paid, or to the start of the current grace period.
func (s Subscription) firstFailure(p billing.Subscription, grace time.Duration) time.Time {
	earliest := s.GraceEndsAt.Add(-grace)
	if s.Standing == Active {
		earliest = s.SyncedAt
	}
	if p.MayHaveFailedLater && !p.FailedAt.IsZero() && earliest.After(p.FailedAt) {
		return earliest
	}
	return p.FailedAt
}

// paymentFailed starts the grace period at the provider's date, so that a late event does not extend it.
func (s *Subscription) paymentFailed(failedAt, now time.Time, grace time.Duration) {
	s.Standing = PastDue
	if failedAt.IsZero() {
		if !s.GraceEndsAt.IsZero() {
			return
		}
		failedAt = now
	}
	if ends := failedAt.Add(grace); !ends.Equal(s.GraceEndsAt) {
		s.GraceEndsAt, s.RemindAt = ends, ends.Add(-min(ReminderLead, grace/2))
	}
}
