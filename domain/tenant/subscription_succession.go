package tenant

import (
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
)

// An organization follows one subscription at a time. These rules say when it may get another.

// Held reports whether the provider holds a subscription for the organization that may yet charge.
func (s Subscription) Held() bool { return s.Running() && !s.Lost }

// PaidUp reports whether a subscription is held and in good standing. If not, a newly paid subscription may replace it.
func (s Subscription) PaidUp() bool { return s.Held() && s.Standing == Active }

// CanSubscribe reports whether to pay by a new checkout rather than in the billing portal.
func (s Subscription) CanSubscribe() bool { return !s.Held() || s.Stalled }

// Unbilled reports whether the organization has permanent access with neither a subscription nor a grant.
func (s Subscription) Unbilled() bool {
	return s.Standing == Active && !s.Held() && s.GrantPlanID == ""
}

// Lose notes that the provider does not know the subscription. The cause may be a wrong key, so no
// access is taken away.
func (s *Subscription) Lose() {
	s.Lost = true
	s.Revision++
}

// Forget ends the subscription locally, without telling the provider, and drops the provider's ids.
func (s *Subscription) Forget() {
	if s.Running() {
		s.Standing = Archived
	}
	*s = Subscription{
		Standing: s.Standing, PlanID: s.PlanID, TrialEndsAt: s.TrialEndsAt, Revision: s.Revision + 1, TrialUserID: s.TrialUserID,
		FreePlanID: s.FreePlanID, GrantPlanID: s.GrantPlanID, GrantEndsAt: s.GrantEndsAt, SeatGraceEndsAt: s.SeatGraceEndsAt,
	}
}

// Adopts reports whether a subscription that was started at the provider, with no checkout, takes
// this one's place. The customer may buy other products there, so its price must be a plan's or
// the one that was paid before.
func (s Subscription) Adopts(p billing.Subscription, plans billing.Catalog) bool {
	_, named := plans.ByPrices(p.Prices())
	return !s.PaidUp() && p.ID != s.ProviderID && p.CustomerID == s.CustomerID &&
		(p.Status == billing.Active || p.Status == billing.Trialing) && (named || slices.Contains(p.Prices(), s.PriceID))
}

// Refuses returns why a payment for a new subscription would be refused, or "".
func (t Tenant) Refuses() billing.Refusal {
	return t.RefusesCheckout(billing.Checkout{})
}

// RefusesCheckout is Refuses for one checkout. A suspension in a backup was lifted before a recovered checkout could be opened.
func (t Tenant) RefusesCheckout(c billing.Checkout) billing.Refusal {
	switch {
	case t.SuspendedByAdmin && !c.Recovered():
		return billing.OrgSuspended
	case t.Subscription.PaidUp():
		return billing.Duplicate
	}
	return ""
}

// TakesCheckout reports whether a new subscription is how the organization gets or keeps access.
func (t Tenant) TakesCheckout() bool { return t.Refuses() == "" && t.Subscription.CanSubscribe() }
