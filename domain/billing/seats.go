package billing

import (
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

// The faults of seats.
var (
	// ErrNoSeat refuses a member of an organization that is too large for its plan.
	ErrNoSeat = fault.New(fault.KindForbidden, "NO_SEAT",
		"This organization has more members than its plan has seats, and you are among those without one. "+
			"An owner can upgrade, or give you a seat.")
	ErrSeatsTaken = fault.New(fault.KindConflict, "SEAT_LIMIT_REACHED",
		"Every seat of this organization's plan is taken. An owner can change the plan, remove a member or withdraw an invitation.")
	ErrPaidSeatsTaken = fault.New(fault.KindConflict, ErrSeatsTaken.Code,
		"Every paid seat is taken, and the subscription takes no more. If it is set to end, an owner can resume it.")
	ErrUpgradeWaits = fault.New(fault.KindConflict, ErrSeatsTaken.Code,
		"Every paid seat is taken, and none can be added while an upgrade waits for its payment. "+
			"An owner can pay for the upgrade or withdraw it, on the billing page.")
	ErrSeatsDeclined = fault.New(fault.KindConflict, ErrSeatsTaken.Code,
		"The payment for added seats was declined, so nobody else can join. An owner can update the payment method in the billing portal.")
)

// SeatLimit is how many members have access on the plan, or Unlimited. One owner always has.
func (p Plan) SeatLimit() int64 {
	if seats, limited := p.Limits[Seats]; limited && seats != Unlimited {
		return max(seats, 1)
	}
	return Unlimited
}

// SeatCount is an organization's use of its plan's seats.
type SeatCount struct {
	// Billed counts the enabled members who have a seat, and Unseated those beyond the limit.
	Billed, Unseated int64
	// Invited counts the open invitations, and Taken those together with Billed.
	Invited, Taken int64
	Limit          int64
}

// CountSeats is the one count of seats, for access, for joining and for the bill. members leaves out the disabled.
func (p Plan) CountSeats(members, invited int) SeatCount {
	c := SeatCount{Billed: int64(members), Invited: int64(invited), Limit: p.SeatLimit()}
	if c.Limit != Unlimited && c.Billed > c.Limit {
		c.Billed, c.Unseated = c.Limit, c.Billed-c.Limit
	}
	c.Taken = c.Billed + c.Invited
	return c
}

// Full reports whether nobody else fits.
func (c SeatCount) Full() bool { return c.Limit != Unlimited && c.Taken >= c.Limit }

// Shortage says in a sentence how many members have no seat, and is empty where all have one.
func (c SeatCount) Shortage() string {
	if c.Unseated == 0 {
		return ""
	}
	members := Label{One: "member", Other: "members"}
	return fmt.Sprintf("The plan has %s for your %s, which leaves %s without access.",
		Plan{}.Label(Seats).Count(c.Limit), members.Count(c.Billed+c.Unseated), Number(c.Unseated))
}

// Excess is by how much an organization is over a plan's limit.
type Excess struct {
	Limit         string
	Used, Allowed int64
	// Remedy is a sentence on what must go.
	Remedy string
}

// Excess lists the limits of the plan that an organization is over, of those that Foyer counts. withAccess counts the members who
// have a seat now, so that an organization that is too large already can still move to a plan with more.
func (p Plan) Excess(withAccess int64) []Excess {
	c := p.CountSeats(int(withAccess), 0)
	if c.Unseated == 0 {
		return nil
	}
	people := Label{One: "member", Other: "members"}
	return []Excess{{Limit: Seats, Used: withAccess, Allowed: c.Limit,
		Remedy: fmt.Sprintf("The %s plan has %s, and you have %s. Remove %s first.",
			p.Name, p.Label(Seats).Count(c.Limit), people.Count(withAccess), people.Count(c.Unseated))}}
}

// OverLimit refuses a plan that an organization does not fit into.
func OverLimit(excess []Excess) error {
	var remedies []string
	for _, e := range excess {
		remedies = append(remedies, e.Remedy)
	}
	return fault.New(fault.KindConflict, "OVER_PLAN_LIMIT", strings.Join(remedies, " "))
}
