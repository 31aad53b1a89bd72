package session

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// maxEarlierRotations is far more than a browser has tabs that refresh at one moment.
const maxEarlierRotations = 32

// Chain is a line of refresh tokens, each of which replaces the one before.
type Chain struct {
	// Counter numbers the current token.
	Counter   int64
	RotatedAt time.Time
	// Earlier holds the times of the rotations before the last one that were still within the grace period, newest first.
	Earlier []time.Time
}

// Advance takes the counter of an authentic refresh token. For the current token it rotates and reports true. A token spent within
// the grace period changes nothing, and its bearer gets the current one. An older one is ErrReuse.
func (c *Chain) Advance(presented int64, now time.Time, grace time.Duration) (rotated bool, err error) {
	switch {
	case presented > c.Counter:
		return false, fault.ErrUnauthorized
	case !c.Honours(presented, now, grace):
		return false, ErrReuse
	case presented < c.Counter:
		return false, nil
	}
	recent := c.rotationsWithin(grace, now)
	c.Earlier, c.RotatedAt = recent[:min(len(recent), maxEarlierRotations)], now
	c.Counter++
	return true, nil
}

// Honours reports whether a token is the current one, or was replaced within the grace period.
func (c Chain) Honours(presented int64, now time.Time, grace time.Duration) bool {
	behind := c.Counter - presented
	return behind >= 0 && behind <= int64(len(c.rotationsWithin(grace, now)))
}

func (c Chain) rotationsWithin(grace time.Duration, now time.Time) (recent []time.Time) {
	if c.Counter == 0 || grace == 0 {
		return nil
	}
	for _, at := range append([]time.Time{c.RotatedAt}, c.Earlier...) {
		if now.Sub(at) > grace {
			break
		}
		recent = append(recent, at)
	}
	return recent
}
