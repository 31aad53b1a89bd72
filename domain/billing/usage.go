package billing

import (
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

const (
	// MaxAmount is the most that is counted at once.
	MaxAmount = 1_000_000_000_000
	// MaxCount is the most that a month can hold: the largest whole number that JavaScript reads exactly.
	MaxCount = 1<<53 - 1
)

// Notice is a quota warning for the owners and the host app. Later ones have higher values, and the values are stored.
type Notice int

// The notices.
const (
	// QuotaLow is given at 80% of the quota.
	QuotaLow Notice = 80
	// QuotaRefused is given when some of a low quota is left, but an amount did not fit. Amounts need not add up to the quota
	// exactly, so QuotaExhausted may never come.
	QuotaRefused   Notice = 90
	QuotaExhausted Notice = 100
)

// ErrQuotaExceeded refuses an amount that does not fit. Errors with its code say how much would.
var ErrQuotaExceeded = fault.New(fault.KindPaymentRequired, "QUOTA_EXCEEDED", "The plan's quota for this month is used up.")

// Cycle is one of an organization's quota months.
type Cycle struct{ Start, End time.Time }

// CycleAt finds the month that holds now, where months begin on the anchor's day and time. The
// anchor may lie before or after now.
func CycleAt(anchor, now time.Time) Cycle {
	anchor, now = anchor.UTC(), now.UTC()
	months := (now.Year()-anchor.Year())*12 + int(now.Month()-anchor.Month())
	if AddIntervals(anchor, Month, months).After(now) {
		months--
	}
	return Cycle{Start: AddIntervals(anchor, Month, months), End: AddIntervals(anchor, Month, months+1)}
}

// Counter is how much of one meter an organization has used in a month.
type Counter struct {
	OrgID string
	Meter string
	// Since is the start of the month that Used counts.
	Since time.Time
	Used  int64
	// Told is the last notice of this month, and ToldOf the quota that it was about.
	Told   Notice
	ToldOf int64
}

// Usage is a counter beside its quota.
type Usage struct {
	Meter       string
	Used, Limit int64
	ResetsAt    time.Time
}

// Remaining is what still fits, or Unlimited.
func (u Usage) Remaining() int64 {
	if u.Limit == Unlimited {
		return Unlimited
	}
	return max(u.Limit-u.Used, 0)
}

// CheckAmount refuses what cannot be counted.
func CheckAmount(amount int64) error {
	if amount < 0 || amount > MaxAmount {
		return fault.Invalid("amount", "Send a whole number from 0 to "+Number(MaxAmount)+".")
	}
	return nil
}

// Read returns the usage, resetting the counter if a new month has begun. It never goes back a month, so a replica with a slow clock
// resets nothing.
func (c *Counter) Read(quota int64, in Cycle) Usage {
	if in.Start.After(c.Since) {
		c.Since, c.Used, c.Told = in.Start, 0, 0
	}
	return Usage{Meter: c.Meter, Used: c.Used, Limit: quota, ResetsAt: in.End}
}

// Count adds an amount, or refuses all of it. due is the notice to send, or zero.
func (c *Counter) Count(amount, quota int64, in Cycle) (u Usage, due Notice, err error) {
	switch u = c.Read(quota, in); {
	case quota != Unlimited && amount > u.Remaining():
		return u, c.announce(quota, true), fault.New(ErrQuotaExceeded.Kind, ErrQuotaExceeded.Code, fmt.Sprintf(
			"The plan's quota of %s has %s of %s left until %s, so nothing was counted.",
			c.Meter, Number(u.Remaining()), Number(quota), in.End.Format("2 January 2006, 15:04 UTC")))
	case amount > MaxCount-c.Used:
		return u, 0, fault.Invalid("amount", "This month's count cannot go beyond "+Number(MaxCount)+".")
	}
	c.Used += amount
	u.Used = c.Used
	return u, c.announce(quota, false), nil
}

// Low reports whether 80% or more of a limit is used.
func Low(used, limit int64) bool { return used*5 >= limit*4 }

// announce returns each notice only once per month and quota.
func (c *Counter) announce(quota int64, refused bool) (due Notice) {
	switch {
	case quota <= 0 || !Low(c.Used, quota):
		return 0
	case c.Used >= quota:
		due = QuotaExhausted
	case refused:
		due = QuotaRefused
	default:
		due = QuotaLow
	}
	if c.ToldOf == quota && c.Told >= due {
		return 0
	}
	c.Told, c.ToldOf = due, quota
	return due
}
