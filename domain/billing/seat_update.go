package billing

import "time"

const (
	// seatGap is the minimum time between two seat updates of an organization. With the queue's delay, the provider is current within
	// half a minute. That is at most 180 updates an hour; Stripe allows 200.
	seatGap = 20 * time.Second
	// lostAfter is how long to wait for an update's job before scheduling another.
	lostAfter = time.Hour
	// turnLife is how long a time slot stays valid, so that slots missed during downtime are not all used at once.
	turnLife = time.Minute
	// turnsAtOnce is the burst size: this much time's worth of slots can be taken together.
	turnsAtOnce = 10 * time.Second
	// declineRest is the wait before retrying a declined card that has not been changed. Banks limit retries.
	declineRest = 24 * time.Hour
)

// AllOrganizations is the ID of the SeatUpdate that hands out turns: time slots under the provider's rate limit.
const AllOrganizations = "all"

// SeatUpdate merges the changes of an organization's members into few requests to the provider.
type SeatUpdate struct {
	// ID is the organization's.
	ID string
	// DueAt is when the job that is queued runs, and zero where there is none.
	DueAt time.Time
	// HasTurn is set if DueAt is a slot from GiveTurn.
	HasTurn bool
	SentAt  time.Time
	// RestedAt is when the last slot that AllOrganizations handed out ends.
	RestedAt time.Time
}

// Plan sets DueAt after a change, and reports whether a new job is needed. If not, the queued job covers the change.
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

// GiveTurn returns the next free time slot, at perMinute slots a minute on average. Call it on the AllOrganizations update.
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
