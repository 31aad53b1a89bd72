package tenant

import (
	"maps"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// Billed is the quantity that the provider bills.
func (s Subscription) Billed() int64 { return max(s.Quantity, 1) }

// SeatsDue returns the quantities to send to the provider for a number of members, by price. It omits those that are current.
func (s Subscription) SeatsDue(plans billing.Catalog, members int) map[string]int64 {
	due := map[string]int64{}
	for price, billed := range map[string]int64{s.PriceID: s.Billed(), s.NextPriceID: max(s.NextQuantity, 1)} {
		if plan, _ := plans.ByPrice(price); s.Held() && !s.SeatsFixed && plan.PerSeat && plan.Quantity(members) != billed {
			due[price] = plan.Quantity(members)
		}
	}
	return due
}

// followItems copies the provider's current quantity, and its scheduled price and quantity.
func (s *Subscription) followItems(p billing.Subscription, plans billing.Catalog) {
	s.Quantity, s.NextPriceID, s.NextQuantity = p.QuantityOf(s.PriceID), p.NextPriceID, p.NextQuantity
	if s.Standing == Archived {
		s.NextPriceID, s.NextQuantity = "", 0
	}
	present, _ := plans.ByPrice(s.PriceID)
	next, _ := plans.ByPrice(s.NextPriceID)
	s.RenewsOften = present.ID != "" && present.Price.Interval != billing.Year
	s.PerSeat, s.SeatsFixed = present.PerSeat || next.PerSeat, p.SeatsFixed && present.PerSeat
	s.SeatsDeclined = s.SeatsDeclined && present.PerSeat && s.Standing != Archived
	if s.UpgradeWaitsUntil = (time.Time{}); present.PerSeat && s.Standing != Archived {
		s.UpgradeWaitsUntil = p.Waiting.ExpiresAt
	}
}

// UpgradeWaits reports whether an unpaid upgrade keeps the number of paid seats as it is.
func (s Subscription) UpgradeWaits(now time.Time) bool { return now.Before(s.UpgradeWaitsUntil) }

// SeatsWithAccess is how many members have access on the organization's plan, or billing.Unlimited.
func (s Subscription) SeatsWithAccess(plan billing.Plan, now time.Time) int64 {
	if s.SeatsUnreviewed || now.Before(s.SeatGraceEndsAt) {
		return billing.Unlimited
	}
	return s.WithPaidSeats(plan, now).SeatLimit()
}

// WithPaidSeats limits a plan to the paid seats if the payment for more was declined, or a pending cancellation or an unpaid
// upgrade froze the quantity. There can still be more members, if one was re-enabled or joined just before.
func (s Subscription) WithPaidSeats(plan billing.Plan, now time.Time) billing.Plan {
	limit, heldBack := plan.SeatLimit(), s.SeatsDeclined || s.UpgradeWaits(now) || !s.CancelAt.IsZero()
	if !heldBack || !s.onlyPaidSeats(now) || limit != billing.Unlimited && limit <= s.Billed() {
		return plan
	}
	limits := map[string]int64{}
	maps.Copy(limits, plan.Limits)
	limits[billing.Seats] = s.Billed()
	plan.Limits = limits
	return plan
}

// SeatsBind reports whether anything limits who can join the organization on its plan.
func (s Subscription) SeatsBind(plan billing.Plan, now time.Time) bool {
	return plan.SeatLimit() != billing.Unlimited || s.onlyPaidSeats(now)
}

func (s Subscription) onlyPaidSeats(now time.Time) bool {
	return (s.SeatsFixed || s.SeatsDeclined || s.UpgradeWaits(now)) && s.PerSeat && s.Entitlement(now).Source == BySubscription
}

// NeedRoom returns an error if there is no seat for one more member or invitation.
func (s Subscription) NeedRoom(c billing.SeatCount, now time.Time) error {
	switch {
	case s.UpgradeWaits(now) && s.onlyPaidSeats(now) && c.Taken >= s.Billed():
		return billing.ErrUpgradeWaits
	case c.Full():
		return billing.ErrSeatsTaken
	case !s.onlyPaidSeats(now) || c.Taken < s.Billed():
		return nil
	case s.SeatsFixed:
		return billing.ErrPaidSeatsTaken
	}
	return billing.ErrSeatsDeclined
}
