// Package ports holds the interfaces that use cases need, in domain terms. Adapters implement
// them, and each comment is a promise that a contract suite holds them to.
package ports

import (
	"context"
	"time"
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

// Repos gives the repositories, on one transaction or on none.
type Repos interface {
	Live() LiveReads
	Users() Users
	Sessions() Sessions
	Challenges() Challenges
	Factors() Factors
	Passkeys() Passkeys
	Identities() Identities
	Tenants() Tenants
	Memberships() Memberships
	Invites() Invites
	Onboarding() Onboarding
	Checkouts() Checkouts
	PaymentProblems() PaymentProblems
	Counters() Counters
	SeatUpdates() SeatUpdates
	Wholesale() Wholesale
	Events() Events
	Mails() Mails
	SigningKeys() SigningKeys
	Apps() Apps
	Grants() Grants
	APIKeys() APIKeys
	Receipts() Receipts
	SentForms() SentForms
	Lockouts() Lockouts
	Erasures() Erasures
	Support() Support
	Domains() Domains
	Connections() Connections
	Reports() Reports
	Directories() Directories
	Removals() Removals
	Proposals() Proposals
	// AppKeys holds the keys behind AppTokens.
	AppKeys() SigningKeys
	// AdvisoryLock makes other transactions that take the same name wait until this one ends.
	AdvisoryLock(ctx context.Context, name string) error
	// Enqueue adds a job, which runs only if the transaction commits.
	Enqueue(ctx context.Context, job Job) error
}
