package members

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var ErrNoInvite = fault.New(fault.KindNotFound, "NOT_FOUND", "That invitation does not exist, or was accepted.")

// Invite invites an address, if the manager may give the role and a seat is free.
func (s *Service) Invite(
	ctx context.Context, tx store.Repos, st Manager, org access.Org, email user.Email, rawRole string,
) (offer invite.Invite, err error) {
	offer = invite.Invite{ID: s.random.ID(), Realm: org.Realm, OrgID: org.ID, Email: email, CreatedAt: s.clock.Now()}
	if offer.Role, err = s.ParseGrant(org, rawRole); err != nil {
		return offer, err
	}
	if err := s.makeRoomForInvite(ctx, tx, org, email); err != nil {
		return offer, err
	}
	if err := s.send(ctx, tx, st, org, &offer); err != nil {
		return offer, err
	}
	if err := tx.Invites().Create(ctx, offer); err != nil {
		return offer, err
	}
	return offer, s.orgs.CompleteStep(ctx, tx, st.By, org.Tenant, onboarding.InviteMember)
}

// makeRoomForInvite refuses an address that is a member or has an open invitation, and drops an expired one.
func (s *Service) makeRoomForInvite(ctx context.Context, tx store.Repos, org access.Org, email user.Email) error {
	u, err := tx.Users().ByEmail(ctx, org.Realm, email)
	if err == nil {
		if _, err = tx.Memberships().Get(ctx, org.ID, u.ID); err == nil {
			return membership.ErrAlreadyMember
		}
	}
	if !fault.Missing(err) {
		return err
	}
	earlier, err := tx.Invites().ByEmail(ctx, org.ID, email)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if earlier.Check(s.clock.Now()) == nil {
		return invite.ErrAlreadyInvited
	}
	return tx.Invites().Delete(ctx, org.ID, earlier.ID)
}

// Resend emails an invitation again, with a new link.
func (s *Service) Resend(ctx context.Context, tx store.Repos, st Manager, org access.Org, id string) (invite.Invite, error) {
	offer, err := s.Unaccepted(ctx, tx, org, id)
	if err != nil {
		return offer, err
	}
	if err := s.send(ctx, tx, st, org, &offer); err != nil {
		return offer, err
	}
	return offer, tx.Invites().Update(ctx, offer)
}

// Revoke withdraws an invitation.
func (s *Service) Revoke(ctx context.Context, tx store.Organizations, by event.Origin, org access.Org, id string) error {
	offer, err := s.Unaccepted(ctx, tx, org, id)
	if err != nil {
		return err
	}
	if err := tx.Invites().Delete(ctx, org.ID, id); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfInvite(event.InviteRevoked, offer))
}

// Unaccepted finds an invitation that has not been accepted.
func (s *Service) Unaccepted(ctx context.Context, repos store.Organizations, org access.Org, id string) (invite.Invite, error) {
	offer, err := repos.Invites().ByID(ctx, org.ID, id)
	switch {
	case err != nil:
		return offer, fault.Replace(err, ErrNoInvite)
	case !offer.AcceptedAt.IsZero():
		return offer, ErrNoInvite
	case !s.roles.Covers(org.Role, offer.Role):
		return offer, errBeyondRole
	}
	return offer, nil
}

// send gives an invitation a new token and emails it. A new or expired invitation needs a free seat.
func (s *Service) send(ctx context.Context, tx store.Repos, st Manager, org access.Org, offer *invite.Invite) error {
	if err := s.CheckClearance(st.May, "", offer.Role); err != nil {
		return err
	}
	now := s.clock.Now()
	if offer.Check(now) != nil {
		if err := s.seats.NeedRoom(ctx, tx, org.Tenant); err != nil {
			return err
		}
	}
	token := s.random.Token()
	offer.InviterID = st.UserID
	offer.Issue(challenges.Digest(token), now)
	if err := s.audit.Record(ctx, tx, st.By, event.OfInvite(event.InviteSent, *offer)); err != nil {
		return err
	}
	if offer.Role == membership.Owner {
		if err := s.TellOwners(ctx, tx, st.Realm, org.Tenant, "",
			fmt.Sprintf("%s asked %s to become an owner.", st.NoticeName, offer.Email)); err != nil {
			return err
		}
	}
	return s.outbox.Mail(ctx, tx, st.Realm, email.Message{
		Template: email.Invite, To: offer.Email, Brand: s.site.InviterBrand(org.Realm, org.Name, org.AvatarKey), Org: org.Name,
		Person: st.Name, Detail: string(offer.Role), Link: s.site.TokenLink(st.Realm, "/invite", token),
	})
}
