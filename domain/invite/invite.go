// Package invite holds the offer of a role in an organization to an email address.
package invite

import (
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Lifetime is how long an invite works after it was last sent.
const Lifetime = 7 * 24 * time.Hour

// The faults of an invite.
var (
	ErrInvalid = fault.New(fault.KindMalformed, "INVALID_TOKEN",
		"This invitation is not valid. It may have been withdrawn or sent again.")
	ErrExpired = fault.New(fault.KindMalformed, "TOKEN_EXPIRED",
		"This invitation has expired. Ask the person who invited you to send it again.")
	ErrUsed         = fault.New(fault.KindMalformed, "TOKEN_USED", "This invitation has already been accepted.")
	ErrOtherAddress = fault.New(fault.KindForbidden, "INVITE_EMAIL_MISMATCH",
		"This invitation is for another email address. Sign in with that address to accept it.")
	ErrAlreadyInvited = fault.New(fault.KindConflict, "ALREADY_INVITED",
		"That address already has an open invitation. You can send it again.").On("email")
)

// Invite is an offer of membership.
type Invite struct {
	ID    string
	Realm realm.ID
	OrgID string
	Email user.Email
	Role  membership.Role
	// InviterID is empty for a reserved membership, and where the host invites.
	InviterID string
	// Digest is the hash of the token in the newest email.
	Digest     string
	CreatedAt  time.Time
	ExpiresAt  time.Time
	AcceptedAt time.Time
}

const keptPrefix = "kept:"

// keptFor is how long a reserved membership lasts. It may be the only way to reach an organization's billing.
const keptFor = 100 * 365 * 24 * time.Hour

// Reserve turns a membership into an invitation to its address. If the membership was the recipient's own they lose nothing, and if
// it was not, nothing is forced on them. No email is sent, so no token matches the digest.
func Reserve(id string, m membership.Membership, of user.User, now time.Time) Invite {
	return Invite{
		ID: id, Realm: of.Realm, OrgID: m.OrgID, Email: of.Email, Role: m.Role, Digest: keptPrefix + id, CreatedAt: now,
		ExpiresAt: now.Add(keptFor),
	}
}

// Reserved reports an offer that Reserve made.
func (i Invite) Reserved() bool { return strings.HasPrefix(i.Digest, keptPrefix) }

// Issue gives the invite a new token and a whole lifetime. An earlier token stops working.
func (i *Invite) Issue(digest string, now time.Time) {
	i.Digest, i.ExpiresAt = digest, now.Add(Lifetime)
}

// Check returns an error if the invite is accepted or expired.
func (i Invite) Check(now time.Time) error {
	switch {
	case !i.AcceptedAt.IsZero():
		return ErrUsed
	case !now.Before(i.ExpiresAt):
		return ErrExpired
	}
	return nil
}

// Accept uses the invite up and gives the membership that it offered.
func (i *Invite) Accept(by user.User, now time.Time) (membership.Membership, error) {
	if err := i.Check(now); err != nil {
		return membership.Membership{}, err
	}
	if by.Realm != i.Realm || by.Email != i.Email {
		return membership.Membership{}, ErrOtherAddress
	}
	i.AcceptedAt = now
	return membership.Membership{OrgID: i.OrgID, UserID: by.ID, Role: i.Role, CreatedAt: now}, nil
}
