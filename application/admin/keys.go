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
	return c.s.Store.APIKeys().List(ctx, "", p)
}

// CreateKey makes a backend key.
func (c Console) CreateKey(ctx context.Context, d apikey.Details) (keys.Created, error) {
	return idempotency.Tx(ctx, c.s.Store, c.attempt, func(tx store.Repos) (keys.Created, error) {
		k, err := apikey.ForBackend(d, c.s.Clock.Now())
		if err != nil {
			return keys.Created{}, err
		}
		if err := tx.AdvisoryLock(ctx, "keys"); err != nil {
			return keys.Created{}, err
		}
		return c.s.Issuer.Issue(ctx, tx, c.by, k)
	})
}

// DeleteKey ends a backend key from the next request.
func (c Console) DeleteKey(ctx context.Context, id string) error {
	return c.s.Store.Tx(ctx, func(tx store.Repos) error { return c.s.Issuer.Delete(ctx, tx, c.by, "", id) })
}
