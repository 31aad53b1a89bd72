package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// LiveReads reads the state that requests are authorized against. It ignores the clock, so it also finds what has expired.
type LiveReads interface {
	// Session is Sessions.Live, but finds nothing once a first party's grant is gone. An empty grantID means no grant.
	Session(ctx context.Context, in realm.ID, grantID, sessionID, orgID string) (Live, error)
	// Grant reads a third party's grant with its app, its user and their membership.
	Grant(ctx context.Context, in realm.ID, id string) (LiveGrant, error)
	// HasSeat reports whether a member is among Memberships.Seated.
	HasSeat(ctx context.Context, orgID, userID string, seats int64) (bool, error)
	// Plans lists all that were ever saved, in order of id. It never answers from memory.
	Plans(ctx context.Context) (billing.Catalog, error)
	// Machine reads the app that holds a grant.
	Machine(ctx context.Context, in realm.ID, grantID string) (LiveMachine, error)
	// Key reads a key by its digest, with its organization. The key of a deleted one is not found.
	Key(ctx context.Context, in realm.ID, digest string) (LiveKey, error)
	// Tenant finds the organization behind a customer realm's slug.
	Tenant(ctx context.Context, slug string) (tenant.Tenant, error)
	// Wholesale reads a customer's application, whose status is None where they have made none.
	Wholesale(ctx context.Context, in realm.ID, userID string) (wholesale.Application, error)
}

// Live is the current state needed to authorize a session's request.
type Live struct {
	Session session.Session
	User    user.User
	// Org is zero where there is no organization, it is deleted, or the user is not a member.
	Org UserOrg
}

// LiveGrant is the current state needed to authorize a third party's request.
type LiveGrant struct {
	OrgID           string
	SingleFactor    bool
	ConnectionID    string
	ConfinedTo      string
	SpeaksForOwners bool
	ExpiresAt       time.Time
	AppID, AppName  string
	User            user.User
	// Org is zero where there is no organization, it is deleted, or the user is not a member.
	Org UserOrg
}

// LiveMachine is the current state needed to authorize a machine app's request.
type LiveMachine struct{ AppID, ClientID, Name string }

// LiveKey is the current state needed to authorize an API key's request.
type LiveKey struct {
	Key apikey.Key
	// Tenant is zero for a backend key.
	Tenant tenant.Tenant
}
