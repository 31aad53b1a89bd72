package billing

import (
	"cmp"
	"math"
	"strings"
	"time"
)

// Switch is a move from one price to another, each with the quantity that is billed of it.
type Switch struct {
	From, To                 Plan
	FromQuantity, ToQuantity int64
}

// Stays reports that both prices are the same one.
func (s Switch) Stays() bool { return s.From.PriceID == s.To.PriceID }

// IsUpgrade reports whether the move holds as soon as it is paid, and not only from the period's
// end. Within a plan, the longer interval is the upgrade. Two plans are compared at the interval
// that is paid now, so that a yearly discount does not make the larger one look smaller.
func (s Switch) IsUpgrade() bool {
	if s.From.ID == s.To.ID {
		return perYear(s.To.Interval) < perYear(s.From.Interval)
	}
	alike, _ := s.To.At(s.From.Interval)
	return !s.To.Free && alike.yearly(s.ToQuantity) >= s.From.yearly(s.FromQuantity)
}

// Prorate estimates what an upgrade charges at a time within the period that ends at periodEnd:
// the new price for the rest of it, less what is left of the old. A new interval starts a new period.
func (s Switch) Prorate(at, periodEnd time.Time) Money {
	whole := periodEnd.Sub(AddIntervals(periodEnd, s.From.Interval, -1))
	left := min(max(float64(periodEnd.Sub(at))/float64(whole), 0), 1)
	due := s.To.Cost(s.ToQuantity)
	if s.To.Interval == s.From.Interval {
		due.Amount = int64(math.Round(float64(due.Amount) * left))
	}
	due.Amount = max(due.Amount-int64(math.Round(float64(s.From.Cost(s.FromQuantity).Amount)*left)), 0)
	return due
}

// MoveFrom is Sell for a subscriber, who may also name the free plan, or their own although it is
// retired. Without an interval they keep theirs, where the plan has it.
func (c Catalog) MoveFrom(present Plan, planID, interval string) (Plan, error) {
	interval = strings.ToLower(strings.TrimSpace(interval))
	if present.ID != "" && strings.EqualFold(strings.TrimSpace(planID), present.ID) && cmp.Or(interval, present.Interval) == present.Interval {
		return present, nil
	}
	plan, err := c.Shown().Choose(planID)
	if err != nil || plan.Free {
		return plan, err
	}
	if _, sold := plan.At(present.Interval); sold && interval == "" {
		interval = present.Interval
	}
	return c.Sell(planID, interval)
}
