package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Unlock lifts a user's lockouts, if any. A second-factor lockout needs the scope admin, as removing the factor does, because
// repeated lifts would allow guessing the code.
func (c Console) Unlock(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, _ realm.Realm, u user.User) error {
		holding, err := c.s.limits.Lockouts(ctx, tx, u)
		if err != nil {
			return err
		}
		for _, lockout := range holding {
			if lockout.Lock == ratelimit.SecondFactorLock {
				if err := c.scopes.Need(apikey.Admin); err != nil {
					return err
				}
			}
			if err := c.s.limits.Lift(ctx, tx, u, lockout.Lock); err != nil {
				return err
			}
			if err := c.s.audit.Record(ctx, tx, c.by, event.OfUser(event.LockoutLifted, u).With("change", string(lockout.Lock))); err != nil {
				return err
			}
		}
		return nil
	})
}
