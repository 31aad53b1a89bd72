package users

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// SetDisabled closes a locked user's account or opens it again. The sessions, links and
// invitations that closing ends stay ended.
func (s *Service) SetDisabled(ctx context.Context, tx ports.Repos, by event.Origin, u *user.User, disabled bool) error {
	if u.Disabled == disabled {
		return nil
	}
	if err := KeepAnAdmin(ctx, tx, *u); err != nil {
		return err
	}
	if err := s.saveDisabled(ctx, tx, u, disabled); err != nil {
		return err
	}
	if !disabled {
		return s.Journal.Record(ctx, tx, by, event.OfUser(event.UserEnabled, *u))
	}
	if err := s.SignIn.EndAll(ctx, tx, *u, ""); err != nil {
		return err
	}
	if err := s.SignIn.WithdrawInvites(ctx, tx, *u); err != nil {
		return err
	}
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID); err != nil {
		return err
	}
	err := EachMembership(ctx, tx, *u, func(org tenant.Tenant, _ membership.Membership) error {
		return s.Founder.PauseKeys(ctx, tx, by, org.ID, *u)
	})
	if err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, by, event.OfUser(event.UserDisabled, *u))
}

// saveDisabled frees the user's seats, or gives them back where they are still free.
func (s *Service) saveDisabled(ctx context.Context, tx ports.Repos, u *user.User, disabled bool) error {
	if !disabled {
		err := EachMembership(ctx, tx, *u, func(org tenant.Tenant, _ membership.Membership) error {
			return s.Seats.Returning(ctx, tx, org, u.ID)
		})
		if err != nil {
			return err
		}
	}
	u.Disabled = disabled
	if err := tx.Users().Update(ctx, *u); err != nil {
		return err
	}
	return EachMembership(ctx, tx, *u, func(org tenant.Tenant, _ membership.Membership) error {
		return s.Seats.Changed(ctx, tx, u.Realm, org.ID, !disabled)
	})
}
