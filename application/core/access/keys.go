package access

import (
	"context"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

// Key finds an active backend or organization key, and records its use.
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
		// Ignore a failure: the next request writes it again.
		_ = g.store.APIKeys().Touch(ctx, live.Key)
	}
	return live, nil
}
