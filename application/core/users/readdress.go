package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// MoveStaff gives a locked staff account the address that its organization's provider names, or a released one. The old
// address may be another person's next, so nothing that was sent there works any more.
func (s *Service) MoveStaff(ctx context.Context, tx store.Repos, by event.Origin, u *user.User, to user.Email) error {
	before := *u
	u.Email, u.EmailAssigned = to, true
	if err := tx.Users().Update(ctx, *u); err != nil {
		return err
	}
	if err := s.LeaveAddress(ctx, tx, before, *u); err != nil {
		return err
	}
	if err := s.withdrawInvitesTo(ctx, tx, by, before); err != nil {
		return err
	}
	if !to.Released() && !u.LastSignInAt.IsZero() {
		return s.AnnounceAddress(ctx, tx, access.Caller{Realm: s.site.Platform(), IP: by.IP, Host: &by}, before, *u)
	}
	// Send no email: the old address is another person's now, or the user has never logged in.
	changed := event.OfUser(event.UserEmailChanged, *u).With("previousEmail", string(before.Email))
	if err := s.audit.Record(ctx, tx, by, changed); err != nil {
		return err
	}
	return AssignEmailLog(ctx, tx, before)
}

// withdrawInvitesTo deletes the invitations to a user's old address. Forwarding them would let a directory redirect another
// organization's invitation to any of its mailboxes.
func (s *Service) withdrawInvitesTo(ctx context.Context, tx store.Organizations, by event.Origin, u user.User) error {
	return page.Each(func(p page.Request) (page.Of[invite.Invite], error) {
		return tx.Invites().OpenTo(ctx, u.Realm, u.Email, s.clock.Now(), p)
	}, func(offer invite.Invite) error {
		if offer.Reserved() {
			return nil
		}
		if err := tx.Invites().Delete(ctx, offer.OrgID, offer.ID); err != nil {
			return fault.Replace(err, nil)
		}
		return s.audit.Record(ctx, tx, event.Origin{ActorEmail: by.ActorEmail}, event.OfInvite(event.InviteRevoked, offer))
	})
}
