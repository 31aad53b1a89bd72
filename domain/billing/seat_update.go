package billing

import "time"

const (
	// seatGap is the least time between two updates of an organization's seats. With the queue's own delay, the provider
	// has each number within half a minute.
	seatGap = 15 * time.Second
	// An organization has promptUpdates at that gap, and gets one back each seatRest. Beyond them each gap is twice
	// the last, up to seatRest. So a burst that never ends makes about 24 updates a day.
	promptUpdates = 30
	seatRest      = time.Hour
	maxDoublings  = 8
	// lostAfter is when an update whose job never came is planned again.
	lostAfter = time.Hour
	// turnLife keeps the turns that passed while Foyer was down from all being used at once.
	turnLife = time.Minute
	// turnsAtOnce is the stretch of time whose turns can be taken together.
	turnsAtOnce = 10 * time.Second
	// declineRest is the time between two tries of a card that nobody has changed. Banks limit those.
	declineRest = 24 * time.Hour
)

// AllOrganizations is the ID of the SeatUpdate that gives out the turns.
const AllOrganizations = "all"

// SeatUpdate merges the changes of an organization's members into few requests to the provider.
type SeatUpdate struct {
	// ID is the organization's.
	ID string
	// DueAt is when the job that is queued runs, and zero where there is none.
	DueAt time.Time
	// HasTurn is set where DueAt is the organization's turn among all.
	HasTurn bool
	SentAt  time.Time
	// RestedAt is when the updates so far no longer count.
	RestedAt time.Time
	// Declined is set while the payment for added seats fails.
	Declined bool
}

// Plan sets DueAt after a change, and reports whether that takes a job. Otherwise one that is queued takes the change along.
// No update is put off beyond the period's end, after which there may be no subscription to bill.
func (u *SeatUpdate) Plan(now, periodEnd time.Time) bool {
	if !u.DueAt.IsZero() && now.Before(u.DueAt.Add(lostAfter)) {
		return false
	}
	beyond := int(u.RestedAt.Sub(u.SentAt)/seatRest) - promptUpdates
	due := u.SentAt.Add(min(seatGap<<min(max(beyond, 0), maxDoublings), seatRest))
	if last := periodEnd.Add(-time.Minute); now.Before(last) && due.After(last) {
		due = last
	}
	u.DueAt, u.HasTurn = later(due, now), false
	return true
}

// Sent counts an update.
func (u *SeatUpdate) Sent(now time.Time) {
	u.SentAt, u.RestedAt = now, later(u.RestedAt, now).Add(seatRest)
	if most := now.Add((promptUpdates + maxDoublings) * seatRest); u.RestedAt.After(most) {
		u.RestedAt = most
	}
}

// NeedsTurn reports whether the update must take a turn before it is sent.
func (u SeatUpdate) NeedsTurn(now time.Time) bool {
	return !u.HasTurn || now.After(u.DueAt.Add(turnLife))
}

// GiveTurn, on the update of AllOrganizations, gives the next free moment, so that there are perMinute on average.
func (u *SeatUpdate) GiveTurn(now time.Time, perMinute int) time.Time {
	turn := later(u.RestedAt.Add(-turnsAtOnce), now)
	u.RestedAt = later(u.RestedAt, now).Add((time.Minute / time.Duration(max(perMinute, 1))).Truncate(time.Millisecond))
	return turn
}

// JustDeclined reports that it is too early to try the same card again.
func (u SeatUpdate) JustDeclined(now time.Time) bool {
	return u.Declined && now.Before(u.SentAt.Add(declineRest))
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
