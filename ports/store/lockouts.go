package store

import (
	"context"
	"time"
)

// Lockouts stores which accounts wrong guesses have locked, and when that was last lifted. Store.Purge deletes those
// that have expired.
type Lockouts interface {
	ByID(ctx context.Context, id string) (Lockout, error)
	// Lock moves LockedUntil to a time, unless it is later already, and leaves LiftedAt as it is.
	Lock(ctx context.Context, id string, until, expiresAt time.Time) error
	// Lift sets LiftedAt, and makes LockedUntil zero.
	Lift(ctx context.Context, id string, at, expiresAt time.Time) error
}

// Lockout is the state of one of an account's secrets.
type Lockout struct {
	ID          string
	LockedUntil time.Time
	LiftedAt    time.Time
	ExpiresAt   time.Time
}
