package tenant

import (
	"maps"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// Billed is how many of the price the provider bills.
func (s Subscription) Billed() int64 { return max(s.Quantity, 1) }

// SeatsDue gives, by price, the quantities that the provider has yet to be told for so many members.
func (s Subscription) SeatsDue(plans billing.Catalog, members int) map[string]int64 {
	due := map[string]int64{}
	for price, billed := range map[string]int64{s.PriceID: s.Billed(), s.NextPriceID: max(s.NextQuantity, 1)} {
		if plan, _ := plans.ByPrice(price); s.Held() && !s.SeatsFixed && plan.PerSeat && plan.Quantity(members) != billed {
			due[price] = plan.Quantity(members)
		}
	}
	return due
}

// followItems takes on what is billed of the plan's price, and what is to follow it.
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
}

// SeatsWithAccess is how many members have access on the organization's plan, or billing.Unlimited.
func (s Subscription) SeatsWithAccess(plan billing.Plan, now time.Time) int64 {
	if s.SeatsUnreviewed || now.Before(s.SeatGraceEndsAt) {
		return billing.Unlimited
	}
	return s.WithPaidSeats(plan, now).SeatLimit()
}

// WithPaidSeats limits a plan to the seats that are paid, where the payment for more was declined or a cancellation has
// made the provider take no more. Somebody can still come to be beyond them, by being enabled again or by joining just before.
func (s Subscription) WithPaidSeats(plan billing.Plan, now time.Time) billing.Plan {
	limit, heldBack := plan.SeatLimit(), s.SeatsDeclined || !s.CancelAt.IsZero()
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
	return (s.SeatsFixed || s.SeatsDeclined) && s.PerSeat && s.Entitlement(now).Source == BySubscription
}

// NeedRoom refuses one more member or invitation, beside those that are counted.
func (s Subscription) NeedRoom(c billing.SeatCount, now time.Time) error {
	switch {
	case c.Full():
		return billing.ErrSeatsTaken
	case !s.onlyPaidSeats(now) || c.Taken < s.Billed():
		return nil
	case s.SeatsFixed:
		return billing.ErrPaidSeatsTaken
	}
	return billing.ErrSeatsDeclined
}
