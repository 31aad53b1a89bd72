package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// LeaveAndErase takes a user out of every organization, and then deletes them.
func (s *Service) LeaveAndErase(ctx context.Context, tx store.Repos, by event.Origin, u user.User, realmClosed bool) error {
	if err := KeepAnAdmin(ctx, tx, u); err != nil {
		return err
	}
	err := EachMembership(ctx, tx, u, func(org tenant.Tenant, m membership.Membership) error {
		return s.orgs.RemoveDeletedUser(ctx, tx, by, org, m, u, realmClosed)
	})
	if err != nil {
		return err
	}
	err = s.orgs.EachReservation(ctx, tx, u, func(kept invite.Invite) error {
		return fault.Replace(s.orgs.Decline(ctx, tx, by, kept, realmClosed), nil)
	})
	if err != nil {
		return err
	}
	return s.Erase(ctx, tx, by, u)
}

// Erase deletes a locked user, who has no membership left, with their credentials and their details.
func (s *Service) Erase(ctx context.Context, tx store.Repos, by event.Origin, u user.User) error {
	if err := s.Disown(ctx, tx, &u); err != nil {
		return err
	}
	if err := stepup.Remove(ctx, tx, &u, ""); err != nil {
		return err
	}
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID); err != nil {
		return err
	}
	if err := tx.Wholesale().Delete(ctx, u.ID); err != nil {
		return err
	}
	if err := AssignEmailLog(ctx, tx, u); err != nil {
		return err
	}
	u.Delete(s.clock.Now())
	if err := tx.Users().Update(ctx, u); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfUser(event.UserDeleted, u))
}
