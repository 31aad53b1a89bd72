package billing

import "time"

const (
	// seatGap is the least time between two updates of an organization's seats. With the queue's own delay, the provider
	// has each number within half a minute. It makes 180 updates an hour at most, where Stripe takes 200.
	seatGap = 20 * time.Second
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
	// RestedAt is when the turns that AllOrganizations has given out are over.
	RestedAt time.Time
}

// Plan sets DueAt after a change, and reports whether that takes a job. Otherwise one that is queued takes the change along.
func (u *SeatUpdate) Plan(now time.Time) bool {
	if !u.DueAt.IsZero() && now.Before(u.DueAt.Add(lostAfter)) {
		return false
	}
	u.DueAt, u.HasTurn = later(u.SentAt.Add(seatGap), now), false
	return true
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

// TooSoonToRetry reports that a card which was declined at the last update must not be tried again yet.
func (u SeatUpdate) TooSoonToRetry(now time.Time) bool { return now.Before(u.SentAt.Add(declineRest)) }

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
