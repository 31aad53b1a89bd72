package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// furthestEnd catches a year that was mistyped, or seconds taken for milliseconds.
const furthestEnd = 10 * 366 * 24 * time.Hour

// ErrSubscribed refuses a trial beside a subscription.
var ErrSubscribed = fault.New(fault.KindConflict, "ALREADY_SUBSCRIBED",
	"This organization has a subscription, so it can have no trial. Grant it a plan instead.")

// PlanSource says why an organization has its plan.
type PlanSource string

// The sources.
const (
	ByGrant        PlanSource = "grant"
	BySubscription PlanSource = "subscription"
	ByTrial        PlanSource = "trial"
	ByFreePlan     PlanSource = "free"
	// ByNothing is that of an organization which is closed, or which nobody bills.
	ByNothing PlanSource = "none"
)

// Entitlement is the plan that an organization has, and the standing that goes with it.
type Entitlement struct {
	// PlanID may be empty. A closed organization keeps its last one.
	PlanID   string
	Source   PlanSource
	Standing Status
}

// Entitlement decides which plan applies: a grant while it lasts, then a subscription or trial while it gives access, then the free
// plan.
func (s Subscription) Entitlement(now time.Time) Entitlement {
	standing := s.StandingAt(now)
	switch {
	case s.Granted(now):
		return Entitlement{s.GrantPlanID, ByGrant, Active}
	case standing == Trialing:
		return Entitlement{s.PlanID, ByTrial, standing}
	case standing.Usable() && s.Running():
		return Entitlement{s.PlanID, BySubscription, standing}
	case !standing.Usable() && s.FreePlanID != "":
		return Entitlement{s.FreePlanID, ByFreePlan, Active}
	}
	return Entitlement{s.PlanID, ByNothing, standing}
}

// Settled is the entitlement as last announced, ignoring deadlines that have passed since.
func (s Subscription) Settled() Entitlement { return s.Entitlement(time.Time{}) }

// Entitlement is that of the organization's subscription.
func (t Tenant) Entitlement(now time.Time) Entitlement { return t.Subscription.Entitlement(now) }

// Paid reports whether a subscription counts as paying, which includes the grace period. Grants are ignored.
func (s Subscription) Paid(now time.Time) bool {
	standing := s.StandingAt(now)
	return s.Held() && (standing == Active || standing == PastDue)
}

// Granted reports whether a plan is given without payment.
func (s Subscription) Granted(now time.Time) bool {
	return s.GrantPlanID != "" && (s.GrantEndsAt.IsZero() || now.Before(s.GrantEndsAt))
}

// Grant gives a plan without payment, for good where until is zero. A subscription goes on beneath it.
func (s *Subscription) Grant(planID string, until, now time.Time) error {
	if !until.IsZero() {
		if err := checkEnd("until", until, now); err != nil {
			return err
		}
	}
	s.GrantPlanID, s.GrantEndsAt = planID, until.UTC().Truncate(time.Microsecond)
	return nil
}

// Revoke ends a grant.
func (s *Subscription) Revoke() { s.GrantPlanID, s.GrantEndsAt = "", time.Time{} }

// Buy records the plan of a paid checkout, which replaces any grant. The grant stays only if the first charge is deferred until it
// ends and it is for the same plan; otherwise an upgrade would be free until then.
func (s *Subscription) Buy(planID string, chargeWaits bool) {
	s.PlanID = planID
	if !chargeWaits || s.GrantPlanID != planID || s.GrantEndsAt.IsZero() {
		s.Revoke()
	}
}

// TrialUntil moves the end of a trial, or begins one on a plan.
func (s *Subscription) TrialUntil(planID string, ends, now time.Time) error {
	if err := checkEnd("endsAt", ends, now); err != nil {
		return err
	}
	if s.Running() {
		return ErrSubscribed
	}
	if s.Standing == Trialing && s.PlanID != "" {
		planID = s.PlanID
	}
	// Forget an ended subscription, or a later event about it would end the trial.
	next := Trial(planID, now, ends.Truncate(time.Microsecond).Sub(now))
	next.CustomerID, next.Mode, next.SyncedAt, next.Revision = s.CustomerID, s.Mode, s.SyncedAt, s.Revision+1
	next.GrantPlanID, next.GrantEndsAt, next.FreePlanID, next.TrialUserID = s.GrantPlanID, s.GrantEndsAt, s.FreePlanID, s.TrialUserID
	*s = next
	return nil
}

func checkEnd(field string, end, now time.Time) error {
	if !end.After(now) || end.Sub(now) > furthestEnd {
		return fault.Invalid(field, "Use a time in the future, at most ten years away.")
	}
	return nil
}

// FreeUntil is how long a checkout for a plan should charge nothing, or zero: a trial keeps its
// days, and so does a grant of that very plan.
func (s Subscription) FreeUntil(planID string, now time.Time) time.Time {
	switch {
	case s.Granted(now) && s.GrantPlanID == planID && !s.GrantEndsAt.IsZero():
		return s.GrantEndsAt
	case s.StandingAt(now) == Trialing:
		return s.TrialEndsAt
	}
	return time.Time{}
}

// Cycle is the month for which quotas are counted. It follows the billing date, and stays there
// when the subscription ends. A daily or weekly price has no such date.
func (t Tenant) Cycle(plans billing.Catalog, now time.Time) billing.Cycle {
	paid, _ := plans.ByPrice(t.Subscription.PriceID)
	if end := t.Subscription.CurrentPeriodEnd; !end.IsZero() && (paid.Price.Interval == billing.Month || paid.Price.Interval == billing.Year) {
		return billing.CycleAt(end, now)
	}
	return billing.CycleAt(t.CreatedAt, now)
}
