package gormstore

import (
	"context"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// sealedColumns lists every column that holds encrypted values. A test fails for one that is missing.
var sealedColumns = []struct{ purpose, table, key, column string }{
	{store.SealedSigningKey, "signing_keys", "id", "sealed"},
	{store.SealedAppKey, "oauth_keys", "id", "sealed"},
	{store.SealedTOTP, "authenticators", "user_id", "sealed_secret"},
	{store.SealedConnection, "sso_connections", "org_id", "sealed"},
	{store.SealedEmail, "mails", "id", "sealed"},
	{store.SealedReceipt, "idempotency_keys", "id", "sealed"},
	{store.SealedFormAnswer, "sent_forms", "id", "answer"},
	{store.SealedWebhook, "webhook_endpoints", "id", "sealed"},
}

type secretRow struct{ ID, Sealed string }

func (r secretRow) domain() store.Secret { return store.Secret{ID: r.ID, Sealed: r.Sealed} }

type secrets struct{ *repos }

func (r *repos) Secrets() store.Secrets { return secrets{r} }

func (r secrets) Reseal(ctx context.Context, reseal func(store.Secret) (string, error)) error {
	for _, c := range sealedColumns {
		for after, more := "", true; more; {
			found, err := many[secretRow](r.read(ctx).Table(c.table).Select(c.key+" AS id, "+c.column+" AS sealed").
				Where(c.key+" > ? AND "+c.column+" <> ''", after).Order(c.key).Limit(page.MaxLimit))
			if err != nil {
				return err
			}
			// One transaction for a page, since each commit waits for the disk.
			err = r.atomically(ctx, func(tx *repos) error {
				for _, secret := range found {
					secret.Purpose, after = c.purpose, secret.ID
					sealed, err := reseal(secret)
					if err == nil && sealed != secret.Sealed {
						err = done(tx.write(ctx).Table(c.table).Where(c.key+" = ? AND "+c.column+" = ?", secret.ID, secret.Sealed).Update(c.column, sealed))
					}
					if err != nil {
						return err
					}
				}
				return nil
			})
			if err != nil {
				return err
			}
			more = len(found) == page.MaxLimit
		}
	}
	return nil
}
