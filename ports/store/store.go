// Package store holds the repositories that use cases need, in a few groups. A function takes the narrowest that will do.
package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/ports"
)

// Store is the database.
//
// Every method of every repository returns a fault of kind NotFound where the one thing that it
// was asked for does not exist, and of kind Unavailable where the database cannot be reached.
// Times come back in UTC, to the microsecond. Update writes every field and never inserts. A named
// conflict, such as user.ErrEmailTaken from Create, leaves the transaction usable.
type Store interface {
	// Repos outside a transaction commit each call by itself.
	Repos
	// Tx commits what fn did unless it returns an error, which Tx returns unchanged. Within fn,
	// use only the repositories that it is given. Take locks in the order checkout, user, tenant.
	Tx(ctx context.Context, fn func(tx Repos) error) error
	// CachedReads is Live for one check, and may answer from memory. It reflects all that any process committed
	// before its first use. Its answers lack password hashes and private metadata, and are shared, so change nothing
	// that they point to. It is not for use from two goroutines.
	CachedReads() LiveReads
	// Ping reports whether the database answers.
	Ping(ctx context.Context) error
	// Purge deletes what ended before a time: sessions that expired or were revoked, challenges
	// and invites that expired or were used, grants that expired, self-registered apps that nobody let in, and
	// rate-limit counters and lockouts. Of what was created before logsBefore it also
	// deletes mail records, provider events, expired checkouts, and self-registered apps that have no grant.
	// It also clears the log that CachedReads follows.
	Purge(ctx context.Context, endedBefore, logsBefore time.Time) error
}

// Repos gives every repository, on one transaction or on none.
type Repos interface {
	Identity
	Organizations
	Billing
	OAuth
	Enterprise
	Logs
}

// Common is part of every group, since any change may be audited, send an email or start a job.
type Common interface {
	Live() LiveReads
	Events() Events
	Mails() Mails
	Endpoints() Endpoints
	Deliveries() Deliveries
	// AdvisoryLock makes other transactions that lock the same name wait until this one ends.
	AdvisoryLock(ctx context.Context, name string) error
	// Enqueue adds a job, which runs only if the transaction commits.
	Enqueue(ctx context.Context, job ports.Job) error
}

// Identity holds users, and what they and programs log in with.
type Identity interface {
	Common
	Users() Users
	Sessions() Sessions
	Challenges() Challenges
	Factors() Factors
	Passkeys() Passkeys
	Identities() Identities
	Lockouts() Lockouts
	APIKeys() APIKeys
	SigningKeys() SigningKeys
	Erasures() Erasures
	Secrets() Secrets
}

// Organizations holds organizations, with their members and customers.
type Organizations interface {
	Common
	Tenants() Tenants
	Memberships() Memberships
	Invites() Invites
	Onboarding() Onboarding
	Wholesale() Wholesale
}

// Billing holds what is bought and used. A subscription is part of its organization.
type Billing interface {
	Common
	Checkouts() Checkouts
	PaymentProblems() PaymentProblems
	Counters() Counters
	SeatUpdates() SeatUpdates
}

// OAuth holds apps and what users have granted them.
type OAuth interface {
	Common
	Apps() Apps
	Grants() Grants
	// AppKeys holds the keys behind ports.AppTokens.
	AppKeys() SigningKeys
}

// Enterprise holds what SSO and SCIM keep.
type Enterprise interface {
	Common
	Domains() Domains
	Connections() Connections
	Reports() Reports
	Directories() Directories
	Removals() Removals
	Proposals() Proposals
}

// Logs holds the record of requests that were answered, and what support searches and counts.
type Logs interface {
	Common
	Receipts() Receipts
	SentForms() SentForms
	Support() Support
	Restores() Restores
}
