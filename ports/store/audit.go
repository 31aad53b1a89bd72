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
	// Place assigns feed positions to new events ahead of time, which Feed would otherwise do first.
	Place(ctx context.Context) error
	// Purge deletes the events from before a time, but for those that an endpoint has yet to take.
	Purge(ctx context.Context, before time.Time) error
}

// EventFilter narrows the audit log. An empty field does not.
type EventFilter struct {
	Realm  realm.ID
	OrgID  string
	UserID string
	// OnOthersBy matches what a user did to other users and things.
	OnOthersBy string
	// Address matches events that name the address but no account.
	Address user.Email
	// MembersOf matches events outside any organization that concern this organization's current members.
	MembersOf string
	// Topics matches type prefixes, such as "session.".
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
	// Filter is List with a filter.
	Filter(ctx context.Context, f MailFilter, p page.Request) (page.Of[email.Record], error)
	// Assign links the unassigned emails sent to an address to the user who is giving up that address. An empty userID links them to no
	// account. Update does not undo this.
	Assign(ctx context.Context, in realm.ID, address user.Email, userID string) error
	// Waiting summarizes the emails that were attempted, and are neither sent nor permanently refused.
	Waiting(ctx context.Context) (WaitingMail, error)
	// Admins returns the addresses of the platform admins who are neither disabled nor deleted.
	Admins(ctx context.Context) ([]user.Email, error)
}

// MailFilter narrows the mail log. An empty field does not.
type MailFilter struct {
	Realm realm.ID
	// User matches emails assigned to the user, and those to their address that are assigned to nobody else.
	User *user.User
	// OrgOf matches emails to an organization's members and invitees.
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
