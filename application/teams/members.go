package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// Members lists an organization's members.
func (s *Service) Members(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[store.Member], error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberRead)
	if err != nil {
		return page.Of[store.Member]{}, err
	}
	return s.members.MembersOf(ctx, org.Tenant, p)
}

// Removable is Members for somebody who may remove them, and also works in a closed organization.
func (s *Service) Removable(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[store.Member], error) {
	org, err := s.gate.EnterToLeave(ctx, a, orgID, membership.MemberRemove)
	if err != nil {
		return page.Of[store.Member]{}, err
	}
	return s.members.MembersOf(ctx, org.Tenant, p)
}

// SeatStatus says how many seats are taken, and who has none.
func (s *Service) SeatStatus(ctx context.Context, a access.Actor, orgID string) (seats.Status, error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberRead)
	if err != nil {
		return seats.Status{}, err
	}
	return s.seats.Status(ctx, org.Tenant)
}

// GiveSeat gives a member the seat of another, whose role the actor's must cover.
func (s *Service) GiveSeat(ctx context.Context, a access.Actor, orgID, userID, fromID string) error {
	return s.gate.Change(ctx, a, orgID, membership.MemberChangeRole, func(tx store.Repos, org access.Org) error {
		if _, err := s.members.Subordinate(ctx, tx, org, fromID); fault.Replace(err, nil) != nil {
			return err
		}
		return s.seats.Swap(ctx, tx, a.Origin(), org.Tenant, userID, fromID)
	})
}

// Member reads one member.
func (s *Service) Member(ctx context.Context, a access.Actor, orgID, userID string) (store.Member, error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberChangeRole)
	if err != nil {
		return store.Member{}, err
	}
	return s.members.Subordinate(ctx, s.store, org, userID)
}

// ChangeRole gives a member another role. Making them an owner is how ownership is handed over.
func (s *Service) ChangeRole(
	ctx context.Context, a access.Actor, orgID, userID, rawRole string, stepUp stepup.Credentials,
) (member store.Member, err error) {
	err = s.changeMembers(ctx, a, orgID, membership.MemberChangeRole, stepUp,
		func(tx store.Repos, org access.Org, may members.Clearance) error {
			role, err := s.members.ParseGrant(org, rawRole)
			if err != nil {
				return err
			}
			if member, err = s.members.Subordinate(ctx, tx, org, userID); err != nil {
				return err
			}
			return s.members.ChangeRole(ctx, tx, asMember(a, may), org, &member, role)
		})
	return member, err
}

// Remove takes a member out of an organization, open or closed. Removing oneself is leaving, which
// anybody may.
func (s *Service) Remove(ctx context.Context, a access.Actor, orgID, userID string, stepUp stepup.Credentials) error {
	needed := membership.MemberRemove
	if userID == a.User.ID {
		needed = access.AnyMember
	}
	return s.withClearance(ctx, a, stepUp, func(tx store.Repos, may members.Clearance) error {
		org, err := s.gate.LockToLeave(ctx, tx, a, orgID, needed)
		if err != nil {
			return err
		}
		member, err := s.members.Subordinate(ctx, tx, org, userID)
		if err != nil {
			return err
		}
		if err := s.members.CheckClearance(may, member.Membership.Role, ""); err != nil {
			return err
		}
		if userID == a.User.ID {
			return s.orgs.RemoveMember(ctx, tx, a.Origin(), member.Membership, member.User)
		}
		return s.orgs.Expel(ctx, tx, a.Origin(), member.Membership, member.User)
	})
}
