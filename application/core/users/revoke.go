package users

import (
	"context"

	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Save stores a locked user, and revokes what r lists. The session with the id keep, if any, stays.
func (s *Service) Save(ctx context.Context, tx store.Repos, by event.Origin, u user.User, r user.Revocation, keep string) error {
	if err := tx.Users().Update(ctx, u); err != nil {
		return err
	}
	return s.revoke(ctx, tx, by, u, r, keep)
}

func (s *Service) revoke(ctx context.Context, tx store.Repos, by event.Origin, u user.User, r user.Revocation, keep string) error {
	pauseKeys := func(org tenant.Tenant, _ membership.Membership) error {
		return s.orgs.PauseKeys(ctx, tx, by, org.ID, u)
	}
	for _, step := range []struct {
		due  bool
		take func() error
	}{
		{r.Sessions, func() error { return s.login.EndAll(ctx, tx, u, keep) }},
		{r.Impersonations, func() error { return tx.Sessions().RevokeImpersonations(ctx, u.ID, s.clock.Now()) }},
		{r.LoginMethods, func() error { return tx.Passkeys().DeleteAll(ctx, u.ID) }},
		{r.LoginMethods, func() error { return tx.Connections().Forget(ctx, u.ID) }},
		{r.LoginMethods, func() error { return tx.Identities().DeleteAll(ctx, u.ID) }},
		{r.ResetLinks, func() error { return tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.Reset) }},
		{r.Everything, func() error { return s.login.WithdrawInvites(ctx, tx, u) }},
		{r.Everything, func() error { return tx.Challenges().Void(ctx, u.Realm, u.ID) }},
		{r.Everything, func() error { return EachMembership(ctx, tx, u, pauseKeys) }},
	} {
		if !step.due {
			continue
		}
		if err := step.take(); err != nil {
			return err
		}
	}
	return nil
}
