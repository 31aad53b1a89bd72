package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// Keys lists the backend keys, the newest first.
func (c Console) Keys(ctx context.Context, p page.Request) (page.Of[apikey.Key], error) {
	return c.s.store.APIKeys().List(ctx, "", p)
}

// CreateKey makes a backend key.
func (c Console) CreateKey(ctx context.Context, d apikey.Details) (keys.Created, error) {
	return idempotency.Tx(ctx, c.s.store, c.attempt, func(tx store.Repos) (keys.Created, error) {
		k, err := apikey.ForBackend(d, c.s.clock.Now())
		if err != nil {
			return keys.Created{}, err
		}
		if err := tx.AdvisoryLock(ctx, "keys"); err != nil {
			return keys.Created{}, err
		}
		return c.s.keys.Issue(ctx, tx, c.by, k)
	})
}

// DeleteKey ends a backend key from the next request.
func (c Console) DeleteKey(ctx context.Context, id string) error {
	return c.s.store.Tx(ctx, func(tx store.Repos) error { return c.s.keys.Delete(ctx, tx, c.by, "", id) })
}
