package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Events stores the audit log. Entries outlive what they are about.
type Events interface {
	Append(ctx context.Context, e event.Event) error
	ByID(ctx context.Context, id string) (event.Event, error)
	// List gives the newest first.
	List(ctx context.Context, f EventFilter, p page.Request) (page.Of[event.Event], error)
	// Feed gives the published events that follow one, or all from the oldest. Whatever commits
	// later comes later, so a reader misses none. An event that is not in the feed is not found.
	Feed(ctx context.Context, p page.Request) (page.Of[event.Event], error)
	// Place does ahead of time what Feed would have to do first.
	Place(ctx context.Context) error
	// Purge deletes the events from before a time.
	Purge(ctx context.Context, before time.Time) error
}

// EventFilter narrows the audit log. An empty field does not.
type EventFilter struct {
	Realm  realm.ID
	OrgID  string
	UserID string
	// OnOthersBy is a user who did something to anybody or anything else.
	OnOthersBy string
	// Address is named by an event that is about no account.
	Address user.Email
	// MembersOf is an organization to whose present members something happened outside any organization.
	MembersOf string
	// Topics holds what types begin with, such as "session.".
	Topics []string
}

// Mails stores the mail log.
type Mails interface {
	Create(ctx context.Context, r email.Record) error
	// Update writes the outcome of an attempt. It erases the content but never writes it, since that may have been encrypted anew.
	Update(ctx context.Context, r email.Record) error
	ByID(ctx context.Context, id string) (email.Record, error)
	// List gives the newest first.
	List(ctx context.Context, p page.Request) (page.Of[email.Record], error)
	// Filter is List for some of them.
	Filter(ctx context.Context, f MailFilter, p page.Request) (page.Of[email.Record], error)
	// Assign gives the mail that went to an address, and is nobody's yet, to a user who leaves that address. An empty userID
	// gives it to no account. Update does not undo this.
	Assign(ctx context.Context, in realm.ID, address user.Email, userID string) error
	// Waiting sums up the mail that was tried, and is neither sent nor refused for good.
	Waiting(ctx context.Context) (WaitingMail, error)
	// Admins gives where mail for the platform admins goes: to each who is neither disabled nor deleted.
	Admins(ctx context.Context) ([]user.Email, error)
}

// MailFilter narrows the mail log. An empty field does not.
type MailFilter struct {
	Realm realm.ID
	// User is somebody whose mail it is: what was assigned to them, and what went to their address and is assigned to nobody else.
	User *user.User
	// OrgOf is an organization to whose members or invited addresses the mail went.
	OrgOf string
	// FailedSince leaves only what was queued since then and refused for good.
	FailedSince time.Time
}

// WaitingMail is zero where none waits.
type WaitingMail struct {
	Count int
	// Since is when the oldest was queued, and LastError what the provider said to the newest.
	Since     time.Time
	LastError string
}
