package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
)

// Sessions stores logged-in devices.
type Sessions interface {
	Create(ctx context.Context, s session.Session) error
	// Live reads a session, alive or not, with its user and their place in an organization, in
	// one query. An empty orgID means the session's own. A deleted user's session is not found.
	Live(ctx context.Context, in realm.ID, id, orgID string) (Live, error)
	// Rotate writes Counter, the rotations, LastSeenAt, ExpiresAt and IP, and reports true, only if
	// the stored session is unrevoked, has the same Epoch, and has the Counter before this one.
	// Of any number of racing calls, one wins.
	Rotate(ctx context.Context, s session.Session) (bool, error)
	// Rekey writes Salt and Epoch.
	Rekey(ctx context.Context, s session.Session) error
	// SetOrg changes the active organization. An empty orgID means none.
	SetOrg(ctx context.Context, id, orgID string) error
	// Touch writes LastSeenAt, and ExpiresAt where that is later than the stored one.
	Touch(ctx context.Context, s session.Session) error
	// MeetSecondFactor clears SingleFactor.
	MeetSecondFactor(ctx context.Context, id string) error
	// Confirm writes ConfinedTo, CredentialID and ConfirmedAt.
	Confirm(ctx context.Context, s session.Session) error
	// OnDevice lists a realm's live sessions that were opened on a device, whoever their user is, in order of id.
	OnDevice(ctx context.Context, in realm.ID, device string, now time.Time) ([]session.Session, error)
	// Alive lists a user's sessions that are neither revoked nor expired, in order of id.
	Alive(ctx context.Context, userID string, now time.Time) ([]session.Session, error)
	// Revoke ends those of the sessions that are the user's and unrevoked, and counts them.
	Revoke(ctx context.Context, userID string, ids []string, now time.Time) (int, error)
	// RevokeAll ends the user's unrevoked sessions but for one, whose id may be empty.
	RevokeAll(ctx context.Context, userID, exceptID string, now time.Time) error
	// RevokeEverybody ends the unrevoked sessions of every user of every realm.
	RevokeEverybody(ctx context.Context, now time.Time) error
	// RevokeImpersonations ends the sessions in which an admin or a key acts as somebody.
	RevokeImpersonations(ctx context.Context, impersonatorID string, now time.Time) error
	// KnownDevice reports whether the user has a session of their own on the device, ended or not.
	KnownDevice(ctx context.Context, userID, device string) (bool, error)
}

// UserOrg is an organization together with a user's role in it.
type UserOrg struct {
	Tenant tenant.Tenant
	Role   membership.Role
}
