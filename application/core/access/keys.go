package access

import (
	"context"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

// Key finds a key of either kind that works, and notes its use.
func (g *Gate) Key(ctx context.Context, c Caller, secret string) (store.LiveKey, error) {
	live, err := g.reads(c).Key(ctx, c.Realm.ID, challenges.Digest(secret))
	if err != nil {
		return live, fault.Replace(err, fault.ErrUnauthorized)
	}
	now := g.clock.Now()
	if !live.Key.Works(now) {
		return store.LiveKey{}, fault.ErrUnauthorized
	}
	if live.Key.Use(now) {
		// The next request writes what this one could not, so failing to refuses nobody.
		_ = g.store.APIKeys().Touch(ctx, live.Key)
	}
	return live, nil
}
