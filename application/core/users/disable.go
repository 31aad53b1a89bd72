package users

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// SetDisabled disables or enables a locked user. Enabling does not restore the sessions, links and invitations that disabling ended.
func (s *Service) SetDisabled(ctx context.Context, tx store.Repos, by event.Origin, u *user.User, disabled bool) error {
	if u.Disabled == disabled {
		return nil
	}
	if err := KeepAnAdmin(ctx, tx, *u); err != nil {
		return err
	}
	change, what := s.enable, event.UserEnabled
	if disabled {
		change, what = s.disable, event.UserDisabled
	}
	if err := change(ctx, tx, by, u); err != nil {
		return err
	}
	err := EachMembership(ctx, tx, *u, func(org tenant.Tenant, _ membership.Membership) error {
		return s.seats.Changed(ctx, tx, u.Realm, org.ID, !disabled)
	})
	if err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfUser(what, *u))
}

func (s *Service) disable(ctx context.Context, tx store.Repos, by event.Origin, u *user.User) error {
	revoked := u.Disable()
	if err := s.Save(ctx, tx, by, *u, revoked, ""); err != nil {
		return err
	}
	return EachMembership(ctx, tx, *u, func(org tenant.Tenant, m membership.Membership) error {
		return s.orgs.HandOverInvoices(ctx, tx, org.ID, *u, m.Role)
	})
}

// enable gives the user their seats back where those are still free.
func (s *Service) enable(ctx context.Context, tx store.Repos, _ event.Origin, u *user.User) error {
	err := EachMembership(ctx, tx, *u, func(org tenant.Tenant, _ membership.Membership) error {
		return s.seats.Returning(ctx, tx, org, u.ID)
	})
	if err != nil {
		return err
	}
	u.Enable()
	return tx.Users().Update(ctx, *u)
}
