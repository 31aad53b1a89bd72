package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// Users stores accounts. No method finds a deleted user, and a deleted user's address is free.
type Users interface {
	// Create and Update return user.ErrEmailTaken where the realm has the address already.
	Create(ctx context.Context, u user.User) error
	Update(ctx context.Context, u user.User) error
	// CreateAll is Create for up to 1,000 users, all or none. Its conflict ends the transaction.
	CreateAll(ctx context.Context, users []user.User) error
	// ByEmails finds those of up to 1,000 addresses that have a user, in any order.
	ByEmails(ctx context.Context, in realm.ID, emails []user.Email) ([]user.User, error)
	// ByExternalIDs is ByEmails for external ids. An empty id finds nobody.
	ByExternalIDs(ctx context.Context, in realm.ID, ids []string) ([]user.User, error)
	ByID(ctx context.Context, in realm.ID, id string) (user.User, error)
	ByEmail(ctx context.Context, in realm.ID, email user.Email) (user.User, error)
	// FormerHolders lists up to limit users who have released an address and have a password, the newest first.
	FormerHolders(ctx context.Context, in realm.ID, email user.Email, limit int) ([]user.User, error)
	// Lock is ByID that also makes other lockers wait until the transaction ends.
	Lock(ctx context.Context, in realm.ID, id string) (user.User, error)
	// Search lists the newest first.
	Search(ctx context.Context, f UserFilter, p page.Request) (page.Of[user.User], error)
	// SetLastOrg writes LastOrgID alone.
	SetLastOrg(ctx context.Context, id, orgID string) error
	// OnlyRegistered lists the users of every realm for whom User.OnlyRegistered is true and who were created before a time, in order
	// of id.
	OnlyRegistered(ctx context.Context, before time.Time, p page.Request) (page.Of[user.User], error)
	// Stranded lists up to limit customers of organizations that are deleted.
	Stranded(ctx context.Context, limit int) ([]user.User, error)
	// HasAdmin reports whether a platform admin was ever made, deleted ones included.
	HasAdmin(ctx context.Context) (bool, error)
	// CountByDay counts the realm's users created since a time, by UTC date such as "2026-01-31".
	CountByDay(ctx context.Context, in realm.ID, since time.Time) (map[string]int, error)
}

// UserFilter narrows a list of users.
type UserFilter struct {
	Realm realm.ID
	// Query, unless empty, must occur in the address or the full name, in any letter case of any
	// script. It is plain text: % and _ mean themselves.
	Query string
	// Wholesale, unless empty, is the status of the user's application.
	Wholesale wholesale.Status
}

// Wholesale stores customers' applications, one for each.
type Wholesale interface {
	// Of gives an application for each of the users: one of status None, with UserID and Realm
	// set, for a user who never applied.
	Of(ctx context.Context, in realm.ID, userIDs ...string) (map[string]wholesale.Application, error)
	// Save inserts or replaces.
	Save(ctx context.Context, a wholesale.Application) error
	// Delete does nothing where there is none.
	Delete(ctx context.Context, userID string) error
}
