package orgs

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Reserve removes a member, even the last owner, from a locked organization. It reserves the membership for whoever verifies their
// email address.
func (s *Service) Reserve(ctx context.Context, tx store.Repos, by event.Origin, m membership.Membership, u user.User) error {
	if err := s.remove(ctx, tx, by, m, u); err != nil {
		return err
	}
	return tx.Invites().Create(ctx, invite.Reserve(s.random.ID(), m, u, s.clock.Now()))
}

// EachReservation visits the memberships reserved for a user's address, if that is verified.
func (s *Service) EachReservation(ctx context.Context, tx store.Organizations, u user.User, visit func(invite.Invite) error) error {
	if !u.EmailVerified {
		return nil
	}
	return page.Each(func(p page.Request) (page.Of[invite.Invite], error) {
		return tx.Invites().OpenTo(ctx, u.Realm, u.Email, s.clock.Now(), p)
	}, func(offer invite.Invite) error {
		if !offer.Reserved() {
			return nil
		}
		return visit(offer)
	})
}

// MoveReservation moves a reserved membership to a new address, replacing any invitation to that address.
func (s *Service) MoveReservation(ctx context.Context, tx store.Organizations, kept invite.Invite, to user.Email) error {
	if err := deleteInvite(ctx, tx, kept.OrgID, to); err != nil {
		return err
	}
	kept.Email = to
	return tx.Invites().Update(ctx, kept)
}

// NeedAnotherOwner refuses to delete an owner's invitation or reservation if the locked organization has no other owner.
func NeedAnotherOwner(ctx context.Context, tx store.Organizations, offer invite.Invite) error {
	m := membership.Membership{OrgID: offer.OrgID, Role: offer.Role}
	others, err := OtherOwners(ctx, tx, m)
	return cmp.Or(err, m.Leave(len(others)))
}

// Decline deletes an invitation at its recipient's request. Declining the last owner's reserved membership follows the rules of
// RemoveDeletedUser.
func (s *Service) Decline(ctx context.Context, tx store.Repos, by event.Origin, offer invite.Invite, realmClosed bool) error {
	org, err := tx.Tenants().Lock(ctx, offer.Realm, offer.OrgID)
	if err != nil {
		return err
	}
	if err := tx.Invites().Delete(ctx, org.ID, offer.ID); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, by, event.OfInvite(event.InviteRevoked, offer)); err != nil || !offer.Reserved() {
		return err
	}
	m := membership.Membership{OrgID: org.ID, Role: offer.Role}
	if others, err := OtherOwners(ctx, tx, m); err != nil || m.Leave(len(others)) == nil {
		return err
	}
	return s.deleteIfOwnerless(ctx, tx, by, org, 0, realmClosed)
}

func deleteInvite(ctx context.Context, tx store.Organizations, orgID string, to user.Email) error {
	offer, err := tx.Invites().ByEmail(ctx, orgID, to)
	if err == nil {
		err = tx.Invites().Delete(ctx, orgID, offer.ID)
	}
	return fault.Replace(err, nil)
}
