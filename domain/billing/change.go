package billing

import (
	"cmp"
	"math"
	"strings"
	"time"
)

// Switch is a move from one price to another, each with the quantity that is billed of it.
type Switch struct {
	From, To                 Offer
	FromQuantity, ToQuantity int64
}

// Stays reports that both prices are the same one.
func (s Switch) Stays() bool { return s.From.Price.ID == s.To.Price.ID }

// IsUpgrade reports whether the change takes effect as soon as it is paid, rather than at the end of the period. Within a plan, the
// longer interval is the upgrade. Two plans are compared at the interval that is paid now, so that a yearly discount does not make
// the larger one look smaller.
func (s Switch) IsUpgrade() bool {
	if s.From.ID == s.To.ID {
		return perYear(s.To.Price.Interval) < perYear(s.From.Price.Interval)
	}
	alike, _ := s.To.At(s.From.Price.Interval)
	return !s.To.Free && alike.yearly(s.ToQuantity) >= s.From.yearly(s.FromQuantity)
}

// Prorate estimates what an upgrade costs at a time in the period that ends at periodEnd: the new price for the remaining time, less
// the unused part of the old. A new interval starts a new period. The result can be negative.
func (s Switch) Prorate(at, periodEnd time.Time) Money {
	whole := periodEnd.Sub(AddIntervals(periodEnd, s.From.Price.Interval, -1))
	left := min(max(float64(periodEnd.Sub(at))/float64(whole), 0), 1)
	due := s.To.Cost(s.ToQuantity)
	if s.To.Price.Interval == s.From.Price.Interval {
		due.Amount = int64(math.Round(float64(due.Amount) * left))
	}
	due.Amount -= int64(math.Round(float64(s.From.Cost(s.FromQuantity).Amount) * left))
	return due
}

// MoveFrom is Sell for a subscriber, who may also name the free plan, or their own although it is
// retired. Without an interval they keep theirs, where the plan has it.
func (c Catalog) MoveFrom(present Offer, planID, interval string) (Offer, error) {
	interval = strings.ToLower(strings.TrimSpace(interval))
	samePlan := present.ID != "" && strings.EqualFold(strings.TrimSpace(planID), present.ID)
	if samePlan && cmp.Or(interval, present.Price.Interval) == present.Price.Interval {
		return present, nil
	}
	plan, err := c.Shown().Choose(planID)
	if err != nil || plan.Free {
		return plan.FirstOffer(), err
	}
	if _, sold := plan.At(present.Price.Interval); sold && interval == "" {
		interval = present.Price.Interval
	}
	return c.Sell(planID, interval)
}
