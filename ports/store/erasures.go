package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Erasures takes a deleted user's traces out of every table.
type Erasures interface {
	// Due lists up to limit users who were deleted by a time and are not erased.
	Due(ctx context.Context, deletedBy time.Time, limit int) ([]user.User, error)
	// Address deletes the mail records with their jobs, the invites and the ended challenges that name
	// an address, and takes it out of settled checkouts.
	Address(ctx context.Context, t Trace) error
	// Events writes ActorEmail, IP and Detail of each.
	Events(ctx context.Context, events []event.Event) error
	// User empties a deleted user's row but for ids, flags and times, deletes their sessions and
	// challenges, and takes them out of their checkouts. One who is erased already is not found.
	User(ctx context.Context, id string) error
	// Settle has the database overwrite what it still keeps of erased rows, as far as it can.
	Settle(ctx context.Context) error
}

// Trace is an address that a user had.
type Trace struct {
	Realm   realm.ID
	Address user.Email
	// Until is the time of the last row that goes. What began after LeftAt and is still under way at
	// Now stays, since it is meant for whoever has the address next.
	LeftAt, Until, Now time.Time
}
