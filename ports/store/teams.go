package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Memberships stores who belongs where.
type Memberships interface {
	// Create returns membership.ErrAlreadyMember where the user is one.
	Create(ctx context.Context, m membership.Membership) error
	// CreateAll is Create for many, and leaves a membership that exists as it is.
	CreateAll(ctx context.Context, all []membership.Membership) error
	Update(ctx context.Context, m membership.Membership) error
	// Delete also ends what the user granted to third parties in the organization.
	Delete(ctx context.Context, orgID, userID string) error
	Get(ctx context.Context, orgID, userID string) (membership.Membership, error)
	// OfUser lists the user's organizations that are not deleted, in order of their id.
	OfUser(ctx context.Context, userID string) ([]UserOrg, error)
	// PageOfUser is a page of OfUser.
	PageOfUser(ctx context.Context, userID string, p page.Request) (page.Of[UserOrg], error)
	// Members lists an organization's members in order of user id.
	Members(ctx context.Context, orgID string, p page.Request) (page.Of[Member], error)
	// WithRoles lists the members who hold one of the roles, in order of user id.
	WithRoles(ctx context.Context, orgID string, roles ...membership.Role) ([]user.User, error)
	// Count counts the members who are not disabled.
	Count(ctx context.Context, orgID string) (int, error)
	// AtMost is Count including disabled members, and is far cheaper.
	AtMost(ctx context.Context, orgID string) (int, error)
	// Seated lists the members who have one of so many seats: owners first, and then the others in the
	// order in which they joined. The disabled have none.
	Seated(ctx context.Context, orgID string, seats int64) ([]Member, error)
	// SwapSeats exchanges the places of two members in that order if the other is ahead, and reports whether it did.
	SwapSeats(ctx context.Context, orgID, userID, otherID string) (bool, error)
	// MoveToBack puts a member last in that order.
	MoveToBack(ctx context.Context, orgID, userID string) error
}

// Member is a membership together with its user.
type Member struct {
	Membership membership.Membership
	User       user.User
	// Unseated is set by the use cases that list members, for one who is beyond the plan's seats.
	Unseated bool
}

// Invites stores offers of membership.
type Invites interface {
	Create(ctx context.Context, i invite.Invite) error
	Update(ctx context.Context, i invite.Invite) error
	Delete(ctx context.Context, orgID, id string) error
	// DeleteFrom deletes the unaccepted invites that a user sent for an organization, but for
	// those that offer one of the kept roles.
	DeleteFrom(ctx context.Context, orgID, inviterID string, keep ...membership.Role) error
	ByID(ctx context.Context, orgID, id string) (invite.Invite, error)
	// ByDigest also finds one that is accepted or expired.
	ByDigest(ctx context.Context, in realm.ID, digest string) (invite.Invite, error)
	// ByEmail finds the organization's unaccepted invite to an address, expired or not.
	ByEmail(ctx context.Context, orgID string, email user.Email) (invite.Invite, error)
	// Unaccepted lists the newest first, expired ones included.
	Unaccepted(ctx context.Context, orgID string, p page.Request) (page.Of[invite.Invite], error)
	// OpenTo lists those to an address that are neither accepted nor expired, the newest first.
	// Those of a deleted organization are left out.
	OpenTo(ctx context.Context, in realm.ID, email user.Email, now time.Time, p page.Request) (page.Of[invite.Invite], error)
	// SentBy lists the unaccepted invites that a user sent, for any organization.
	SentBy(ctx context.Context, inviterID string) ([]invite.Invite, error)
	// Offering lists the unaccepted invites that offer a role and that anybody sent, in every realm, in order of id.
	Offering(ctx context.Context, role membership.Role, p page.Request) (page.Of[invite.Invite], error)
	// CountOpen counts those that are neither accepted nor expired.
	CountOpen(ctx context.Context, orgID string, now time.Time) (int, error)
}
