// Package membership holds a user's role in an organization, and what each role may do.
package membership

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// The faults of a membership.
var (
	ErrForbidden = fault.New(fault.KindForbidden, "INSUFFICIENT_PERMISSIONS", "Your role does not allow this.")
	ErrLastOwner = fault.New(fault.KindConflict, "LAST_OWNER",
		"An organization needs an owner. Make someone else an owner first, or delete the organization.")
	ErrAlreadyMember = fault.New(fault.KindConflict, "ALREADY_MEMBER", "That person is already a member.").On("email")
)

// Membership is a user's role in an organization.
type Membership struct {
	OrgID     string
	UserID    string
	Role      Role
	CreatedAt time.Time
}

// Leave refuses to remove the last owner. otherOwners counts only those who can log in.
func (m Membership) Leave(otherOwners int) error {
	if m.Role == Owner && otherOwners == 0 {
		return ErrLastOwner
	}
	return nil
}

// ChangeRole gives the member another role, unless that leaves no owner.
func (m *Membership) ChangeRole(to Role, otherOwners int) error {
	if to != Owner {
		if err := m.Leave(otherOwners); err != nil {
			return err
		}
	}
	m.Role = to
	return nil
}
