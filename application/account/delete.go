package account

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Delete closes the actor's account and frees its address. An organization that they own and have
// to themselves goes with it. One with other members needs another owner first, unless it is closed:
// it can then be neither handed over nor, without its last owner, ever paid for again.
func (s *Service) Delete(ctx context.Context, a access.Actor, proof mfa.Proof) error {
	return s.MFA.Guarded(ctx, a, proof, func(tx ports.Repos, u user.User) error {
		if err := refuseWhileAwaited(ctx, tx, u); err != nil {
			return err
		}
		seats, err := tx.Memberships().Seats(ctx, u.ID)
		if err != nil {
			return err
		}
		for _, seat := range seats {
			if err := s.quit(ctx, tx, a, seat.Tenant.ID); err != nil {
				return err
			}
		}
		if err := s.Disown(ctx, tx, &u); err != nil {
			return err
		}
		if err := mfa.Remove(ctx, tx, &u, ""); err != nil {
			return err
		}
		if err := tx.Challenges().Void(ctx, u.Realm, u.ID); err != nil {
			return err
		}
		u.Delete(s.Clock.Now())
		if err := tx.Users().Update(ctx, u); err != nil {
			return err
		}
		if err := s.Journal.Record(ctx, tx, a.Origin(), event.OfUser(event.UserDeleted, u)); err != nil {
			return err
		}
		return s.Journal.Mail(ctx, tx, a.Realm, letter.Letter{Template: letter.AccountDeleted, To: u.Email})
	})
}

func (s *Service) quit(ctx context.Context, tx ports.Repos, a access.Actor, orgID string) error {
	org, err := tx.Tenants().Lock(ctx, a.Realm.ID, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	m, err := tx.Memberships().Get(ctx, orgID, a.User.ID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	members, err := tx.Memberships().Count(ctx, orgID)
	if err != nil {
		return err
	}
	if members == 1 && m.Role == membership.Owner {
		return s.Founder.Dissolve(ctx, tx, a.Origin(), org)
	}
	err = s.Founder.Part(ctx, tx, a.Origin(), m, a.User)
	if errors.Is(err, membership.ErrLastOwner) && !org.Status(s.Clock.Now()).Usable() {
		return s.Founder.Dissolve(ctx, tx, a.Origin(), org)
	}
	return err
}
