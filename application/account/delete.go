package account

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Delete closes the actor's account and frees its address. An organization that they own and have
// to themselves goes with it. One with other members needs another owner first, unless it is closed.
func (s *Service) Delete(ctx context.Context, a access.Actor, proof mfa.Proof) error {
	return s.MFA.Guarded(ctx, a, proof, func(tx ports.Repos, u user.User) error {
		if err := refuseWhileAwaited(ctx, tx, u); err != nil {
			return err
		}
		if err := s.quitAndErase(ctx, tx, a.Origin(), u, a.RealmClosed); err != nil {
			return err
		}
		if err := s.Journal.Mail(ctx, tx, a.Realm, letter.Letter{Template: letter.AccountDeleted, To: u.Email}); err != nil {
			return err
		}
		return takeMailAlong(ctx, tx, u)
	})
}

func (s *Service) quitAndErase(ctx context.Context, tx ports.Repos, by event.Origin, u user.User, realmClosed bool) error {
	if err := KeepAnAdmin(ctx, tx, u); err != nil {
		return err
	}
	err := eachSeat(ctx, tx, u, func(org tenant.Tenant, m membership.Membership) error {
		return s.Founder.Quit(ctx, tx, by, org, m, u, realmClosed)
	})
	if err != nil {
		return err
	}
	err = s.Founder.EachKeptSeat(ctx, tx, u, func(kept invite.Invite) error {
		return fault.Replace(s.Founder.Decline(ctx, tx, by, kept, realmClosed), nil)
	})
	if err != nil {
		return err
	}
	return s.erase(ctx, tx, by, u)
}

// erase deletes a locked user, who has no seat left, with their credentials and their details.
func (s *Service) erase(ctx context.Context, tx ports.Repos, by event.Origin, u user.User) error {
	if err := s.Disown(ctx, tx, &u); err != nil {
		return err
	}
	if err := mfa.Remove(ctx, tx, &u, ""); err != nil {
		return err
	}
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID); err != nil {
		return err
	}
	if err := tx.Wholesale().Delete(ctx, u.ID); err != nil {
		return err
	}
	if err := takeMailAlong(ctx, tx, u); err != nil {
		return err
	}
	u.Delete(s.Clock.Now())
	if err := tx.Users().Update(ctx, u); err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, by, event.OfUser(event.UserDeleted, u))
}
