// Package ledger is the arithmetic of a payment provider, by Stripe's rules: periods, prorations, credit and disputes.
// The sandbox and the tests' fakes share it, so they agree on every amount. Amounts are in a currency's smallest unit.
package ledger

import (
	"fmt"
	"math"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// Item is a quantity of a price.
type Item struct {
	Name, Interval       string
	UnitAmount, Quantity int64
	// PercentOff is a discount on the price.
	PercentOff int64
}

func (i Item) String() string { return fmt.Sprintf("%d × %s", i.Quantity, i.Name) }

func (i Item) full() int64     { return i.UnitAmount * i.Quantity }
func (i Item) discount() int64 { return i.full() * i.PercentOff / 100 }

// Charge gives the lines of one whole period.
func (i Item) Charge() Lines {
	lines := Lines{{Description: fmt.Sprintf("%s, for a %s", i, i.Interval), Amount: i.full()}}
	if i.PercentOff > 0 {
		lines = append(lines, Line{Description: fmt.Sprintf("%d%% off", i.PercentOff), Amount: -i.discount()})
	}
	return lines
}

// Line is a charge, or a refund if it is negative.
type Line struct {
	Description string
	Amount      int64
	// Proration marks a part of a period.
	Proration bool
}

// Lines are those of an invoice, or those that wait for one.
type Lines []Line

// Total adds the lines up.
func (lines Lines) Total() (total int64) {
	for _, line := range lines {
		total += line.Amount
	}
	return total
}

// Period is the time that one charge pays for.
type Period struct {
	// Anchor is the start of the first period. It keeps the 31st from becoming the 28th for good.
	Anchor, Start, End time.Time
}

// Begin starts a first period.
func Begin(at time.Time, interval string) Period {
	at = at.UTC().Truncate(time.Second)
	return Period{Anchor: at, Start: at, End: billing.AddIntervals(at, interval, 1)}
}

// Next gives the period that follows. After a trial or a change of interval, that is a first one.
func (p Period) Next(interval string) Period {
	for n := 1; ; n++ {
		switch end := billing.AddIntervals(p.Anchor, interval, n); {
		case end.Equal(p.End):
			return Period{Anchor: p.Anchor, Start: end, End: billing.AddIntervals(p.Anchor, interval, n+1)}
		case end.After(p.End):
			return Begin(p.End, interval)
		}
	}
}

// MonthAfter is when pending lines are invoiced, where that is done monthly. It is the period's end at the latest.
func (p Period) MonthAfter(t time.Time) time.Time {
	for n := 1; ; n++ {
		if due := billing.AddIntervals(p.Start, billing.Month, n); !due.Before(p.End) {
			return p.End
		} else if due.After(t) {
			return due
		}
	}
}

// rest is the share of an item's price that falls on the time from at on, to the second.
func (p Period) rest(item Item, at time.Time) int64 {
	left := float64(p.End.Unix()-at.Unix()) / float64(p.End.Unix()-p.Start.Unix())
	return int64(math.Round(float64(item.full()-item.discount()) * min(max(left, 0), 1)))
}

// Change gives the two lines of a change at a time: the unused time comes back, and the remaining time is charged.
// Another interval starts a new period, and is charged whole.
func (p Period) Change(from, to Item, at time.Time) (Lines, Period) {
	if at.Before(p.Start) {
		at = p.Start
	}
	after := " after " + at.UTC().Format("2 Jan 2006")
	unused := Line{Description: "Unused time on " + from.String() + after, Amount: -p.rest(from, at), Proration: true}
	if from.Interval != to.Interval {
		return append(Lines{unused}, to.Charge()...), Begin(at, to.Interval)
	}
	return Lines{unused, {Description: "Remaining time on " + to.String() + after, Amount: p.rest(to, at), Proration: true}}, p
}
