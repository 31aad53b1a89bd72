package teams

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/seats"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

var (
	errNoMember   = fault.New(fault.KindNotFound, "NOT_FOUND", "That person is not a member.")
	errBeyondRole = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "That role has permissions that yours lacks.")
)

// Members lists an organization's members.
func (s *Service) Members(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[ports.Member], error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberRead)
	if err != nil {
		return page.Of[ports.Member]{}, err
	}
	return s.MembersOf(ctx, org.Tenant, p)
}

// Removable is Members for somebody who may remove them, and also works in a closed organization.
func (s *Service) Removable(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[ports.Member], error) {
	org, err := s.Gate.EnterToPart(ctx, a, orgID, membership.MemberRemove)
	if err != nil {
		return page.Of[ports.Member]{}, err
	}
	return s.MembersOf(ctx, org.Tenant, p)
}

// MembersOf is Members for somebody who has been admitted.
func (s *Service) MembersOf(ctx context.Context, org tenant.Tenant, p page.Request) (page.Of[ports.Member], error) {
	members, err := s.Store.Memberships().Members(ctx, org.ID, p)
	if err != nil {
		return members, err
	}
	return members, s.Seats.Mark(ctx, org, members.Items)
}

// SeatStatus says how many seats are taken, and who has none.
func (s *Service) SeatStatus(ctx context.Context, a access.Actor, orgID string) (seats.Status, error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberRead)
	if err != nil {
		return seats.Status{}, err
	}
	return s.Seats.Status(ctx, org.Tenant)
}

// GiveSeat gives a member the seat of another, whose role the actor's must cover.
func (s *Service) GiveSeat(ctx context.Context, a access.Actor, orgID, userID, fromID string) error {
	return s.Gate.Change(ctx, a, orgID, membership.MemberChangeRole, func(tx ports.Repos, org access.Org) error {
		if _, err := s.subordinate(ctx, tx, org, fromID); fault.Replace(err, nil) != nil {
			return err
		}
		return s.Seats.Swap(ctx, tx, a.Origin(), org.Tenant, userID, fromID)
	})
}

// Member reads one member.
func (s *Service) Member(ctx context.Context, a access.Actor, orgID, userID string) (ports.Member, error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberChangeRole)
	if err != nil {
		return ports.Member{}, err
	}
	return s.subordinate(ctx, s.Store, org, userID)
}

// Grantable lists the roles that someone in a role may hand out, the most powerful first.
func (s *Service) Grantable(by membership.Role) []membership.Role {
	var roles []membership.Role
	for _, role := range s.Gate.Roles.Names() {
		if s.Gate.Roles.Covers(by, role) {
			roles = append(roles, role)
		}
	}
	return roles
}

func (s *Service) parseGrant(org access.Org, raw string) (membership.Role, error) {
	role, err := s.Gate.Roles.Parse(raw)
	if err == nil && !s.Gate.Roles.Covers(org.Role, role) {
		err = errBeyondRole.On("role")
	}
	return role, err
}

// ChangeRole gives a member another role. Making them an owner is how ownership is handed over.
func (s *Service) ChangeRole(ctx context.Context, a access.Actor, orgID, userID, rawRole string, proof mfa.Proof) (member ports.Member, err error) {
	err = s.changeTeam(ctx, a, orgID, membership.MemberChangeRole, proof, func(tx ports.Repos, org access.Org, may clearance) error {
		role, err := s.parseGrant(org, rawRole)
		if err != nil {
			return err
		}
		if member, err = s.subordinate(ctx, tx, org, userID); err != nil {
			return err
		}
		return s.changeRole(ctx, tx, asMember(a, may), org, &member, role)
	})
	return member, err
}

func (s *Service) changeRole(ctx context.Context, tx ports.Repos, st steward, org access.Org, member *ports.Member, role membership.Role) error {
	if member.Membership.Role == role {
		return nil
	}
	others, err := founding.OtherOwners(ctx, tx, member.Membership)
	if err != nil {
		return err
	}
	previous := member.Membership.Role
	if err := member.Membership.ChangeRole(role, len(others)); err != nil {
		return err
	}
	if err := s.clear(st.may, previous, role); err != nil {
		return err
	}
	if err := tx.Memberships().Update(ctx, member.Membership); err != nil {
		return err
	}
	// An invitation is a grant that is still to come, so it must stay within the new role.
	var keep []membership.Role
	if s.Gate.Roles.Allows(role, membership.MemberInvite) {
		keep = s.Grantable(role)
	}
	if err := tx.Invites().DeleteFrom(ctx, org.ID, member.User.ID, keep...); err != nil {
		return err
	}
	changed := event.OfMember(event.MemberRoleChanged, member.Membership, member.User).With("previousRole", string(previous))
	if err := s.Journal.Record(ctx, tx, st.by, changed); err != nil || role != membership.Owner {
		return err
	}
	return s.tellOwners(ctx, tx, st.realm, org.Tenant, "", fmt.Sprintf("%s made %s an owner.", st.known, member.User.Email))
}

// Remove takes a member out of an organization, open or closed. Removing oneself is leaving, which
// anybody may.
func (s *Service) Remove(ctx context.Context, a access.Actor, orgID, userID string, proof mfa.Proof) error {
	needed := membership.MemberRemove
	if userID == a.User.ID {
		needed = access.AnyMember
	}
	return s.withClearance(ctx, a, proof, func(tx ports.Repos, may clearance) error {
		org, err := s.Gate.LockToPart(ctx, tx, a, orgID, needed)
		if err != nil {
			return err
		}
		member, err := s.subordinate(ctx, tx, org, userID)
		if err != nil {
			return err
		}
		if err := s.clear(may, member.Membership.Role, ""); err != nil {
			return err
		}
		if userID == a.User.ID {
			return s.Founder.Part(ctx, tx, a.Origin(), member.Membership, member.User)
		}
		return s.Founder.Expel(ctx, tx, a.Origin(), member.Membership, member.User)
	})
}

// subordinate finds a member whose role the actor's covers.
func (s *Service) subordinate(ctx context.Context, tx ports.Repos, org access.Org, userID string) (ports.Member, error) {
	m, err := tx.Memberships().Get(ctx, org.ID, userID)
	if err != nil {
		return ports.Member{}, fault.Replace(err, errNoMember)
	}
	if !s.Gate.Roles.Covers(org.Role, m.Role) {
		return ports.Member{}, errBeyondRole
	}
	u, err := tx.Users().ByID(ctx, org.Realm, userID)
	return ports.Member{Membership: m, User: u}, fault.Replace(err, errNoMember)
}
