package orgs

import (
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// AddMember stores a membership.
func (s *Service) AddMember(ctx context.Context, tx store.Repos, by event.Origin, m membership.Membership, u user.User) error {
	if err := tx.Memberships().Create(ctx, m); err != nil {
		return err
	}
	if removal, err := removalOf(ctx, tx, m, u); err != nil {
		return err
	} else if err := tx.Removals().Lift(ctx, removal); err != nil {
		return err
	}
	if err := s.seats.Changed(ctx, tx, u.Realm, m.OrgID, true); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfMember(event.MemberAdded, m, u))
}

// OtherOwners lists an organization's owners other than m, filtered by user.Counted.
func OtherOwners(ctx context.Context, tx store.Organizations, m membership.Membership) ([]user.User, error) {
	owners, err := tx.Memberships().WithRoles(ctx, m.OrgID, membership.Owner)
	return slices.DeleteFunc(user.Counted(owners), func(owner user.User) bool { return owner.ID == m.UserID }), err
}

// RemoveMember takes a member out of a locked organization, unless they are its last owner.
func (s *Service) RemoveMember(ctx context.Context, tx store.Repos, by event.Origin, m membership.Membership, u user.User) error {
	others, err := OtherOwners(ctx, tx, m)
	if err != nil {
		return err
	}
	if err := m.Leave(len(others)); err != nil {
		return err
	}
	return s.remove(ctx, tx, by, m, u)
}

// RemoveDeletedUser is RemoveMember for an account that is being deleted. If that is the last owner, an organization that is closed
// or has no other members is deleted too, since nobody could take it over or pay for it.
func (s *Service) RemoveDeletedUser(
	ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, m membership.Membership, u user.User, realmClosed bool,
) error {
	if err := s.RemoveMember(ctx, tx, by, m, u); !errors.Is(err, membership.ErrLastOwner) {
		return err
	}
	return s.deleteIfOwnerless(ctx, tx, by, org, 1, realmClosed)
}

// deleteIfOwnerless deletes a locked organization that is losing its last owner. It returns ErrLastOwner instead if the organization
// is open and other members remain.
func (s *Service) deleteIfOwnerless(
	ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, going int, realmClosed bool,
) error {
	members, err := tx.Memberships().Count(ctx, org.ID)
	if err != nil {
		return err
	}
	if members > going && org.Status(s.clock.Now()).Usable() && !realmClosed {
		return membership.ErrLastOwner
	}
	return s.Delete(ctx, tx, by, org)
}

// remove is where every membership ends. It also removes everything that depended on the membership, so that the user cannot get
// back in.
func (s *Service) remove(ctx context.Context, tx store.Repos, by event.Origin, m membership.Membership, u user.User) error {
	if err := tx.Memberships().Delete(ctx, m.OrgID, m.UserID); err != nil {
		return err
	}
	if err := tx.Invites().DeleteFrom(ctx, m.OrgID, m.UserID); err != nil {
		return err
	}
	if err := s.HandOverInvoices(ctx, tx, m.OrgID, u, m.Role); err != nil {
		return err
	}
	if err := tx.Domains().Part(ctx, m.OrgID, m.UserID); err != nil {
		return err
	}
	if err := deleteInvite(ctx, tx, m.OrgID, u.Email); err != nil {
		return err
	}
	if err := tx.Proposals().Delete(ctx, m.OrgID, u.ID); err != nil {
		return err
	}
	if err := tx.Connections().EndLoginsOf(ctx, m.OrgID, u.ID, s.clock.Now()); err != nil {
		return err
	}
	if err := s.PauseKeys(ctx, tx, by, m.OrgID, u); err != nil {
		return err
	}
	if err := s.seats.Changed(ctx, tx, u.Realm, m.OrgID, false); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfMember(event.MemberRemoved, m, u))
}
