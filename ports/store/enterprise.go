package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

// Domains stores organizations' domains.
type Domains interface {
	// Create returns enterprise.ErrDomainListed where the organization has the name already.
	Create(ctx context.Context, d enterprise.Domain) error
	// Update returns enterprise.ErrDomainTaken where that would verify a name for a second organization.
	Update(ctx context.Context, d enterprise.Domain) error
	Delete(ctx context.Context, id string) error
	// Of lists an organization's, in order of id.
	Of(ctx context.Context, orgID string) (enterprise.Domains, error)
	// Verified finds the verified domain with a name.
	Verified(ctx context.Context, name string) (enterprise.Domain, error)
	// Offered is Verified for a domain with a JoinRole, if the user is not a member and Part was never called for them.
	Offered(ctx context.Context, name, userID string) (enterprise.Domain, error)
	// Part notes that a user has left an organization, was removed, or declined to join.
	Part(ctx context.Context, orgID, userID string) error
	// Partings lists the ids of the organizations that Part has noted for a user, in order.
	Partings(ctx context.Context, userID string) ([]string, error)
}

// Connections stores each organization's SSO connection, and its users' subjects.
type Connections interface {
	// EndLogins ends the sessions and the third parties' grants that are confined to an organization, but for those
	// that came through the rule's connection and whose user is on one of its domains.
	EndLogins(ctx context.Context, orgID string, except tenant.SSORule, now time.Time) error
	Of(ctx context.Context, orgID string) (enterprise.Connection, error)
	// Save inserts or replaces. The subjects of an earlier connection with another ID go.
	Save(ctx context.Context, c enterprise.Connection) error
	// Delete takes the subjects along, and does nothing where there is none.
	Delete(ctx context.Context, orgID string) error
	// EndLoginsOf ends all of one user's sessions and grants that are confined to the organization.
	EndLoginsOf(ctx context.Context, orgID, userID string, now time.Time) error
	// DeleteAllOf is Delete that also takes the organization's domains, reports, removals and proposals.
	DeleteAllOf(ctx context.Context, orgID string) error
	// List gives all, in order of organization.
	List(ctx context.Context, p page.Request) (page.Of[enterprise.Connection], error)
	// AnyEnabled reports whether anybody can log in through one.
	AnyEnabled(ctx context.Context) (bool, error)
	// UserOf finds the user who has a subject, and SubjectOf the reverse.
	UserOf(ctx context.Context, c enterprise.Connection, subject string) (string, error)
	SubjectOf(ctx context.Context, c enterprise.Connection, userID string) (string, error)
	// SubjectsOf gives what each organization's provider calls a user, by the organization's id.
	SubjectsOf(ctx context.Context, userID string) (map[string]string, error)
	// Link gives a user a subject, in place of any that they had, and takes it from anybody else.
	Link(ctx context.Context, c enterprise.Connection, subject, userID string) error
	// Forget deletes a user's subjects at every connection.
	Forget(ctx context.Context, userID string) error
	// ForgetAddress is Forget for the subjects that are an address, in any letter case.
	ForgetAddress(ctx context.Context, userID string, email user.Email) error
}

// Reports stores what owners are told of their provider and their directory.
type Reports interface {
	// Add keeps the newest enterprise.MaxReports of the organization and the kind.
	Add(ctx context.Context, r enterprise.Report) error
	// List gives those of some kinds, the newest first.
	List(ctx context.Context, orgID string, p page.Request, kinds ...enterprise.Kind) (page.Of[enterprise.Report], error)
	// About lists those that name an address, the oldest first.
	About(ctx context.Context, email user.Email) ([]enterprise.Report, error)
	// Purge deletes those from before a time.
	Purge(ctx context.Context, before time.Time) error
}
