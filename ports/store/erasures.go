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
	// Settle makes the database overwrite any leftover copies of erased rows, as far as it can.
	Settle(ctx context.Context) error
}

// Trace is an address that a user had.
type Trace struct {
	Realm   realm.ID
	Address user.Email
	// Rows up to Until are erased. A row created after LeftAt that is still pending at Now stays, since it is for the address's next
	// holder.
	LeftAt, Until, Now time.Time
}
