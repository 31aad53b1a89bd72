package gormstore

import (
	"context"
	"net/url"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports/store"
)

type restores struct{ *repos }

func (r *repos) Restores() store.Restores { return restores{r} }

func (r restores) Record(ctx context.Context, id string, at time.Time, rehearsal bool) error {
	return r.run(ctx, []string{"INSERT INTO restores (id, restored_at, rehearsal) VALUES (?, ?, ?)"}, id, at, rehearsal)
}

func (r restores) Rehearsal(ctx context.Context) (bool, error) {
	return exists(r.read(ctx).Table("restores").Where("rehearsal AND restored_at = (SELECT max(restored_at) FROM restores)"))
}

func (r restores) EndLinks(ctx context.Context) error {
	// Replacing the digest with the id makes it match no token.
	return r.run(ctx, []string{"DELETE FROM challenges WHERE used_at IS NULL", "UPDATE invites SET digest = id WHERE accepted_at IS NULL"})
}

func (r restores) ForgetSyncs(ctx context.Context) error {
	return r.run(ctx, []string{"UPDATE tenants SET sync_at = NULL WHERE provider_id <> ''"})
}

func (r restores) ResumeJobs(ctx context.Context) error {
	return r.run(ctx, []string{"UPDATE river_job SET state = 'available' WHERE state = 'running'", "DELETE FROM river_leader"})
}

const liveCredentials = `SELECT CASE WHEN k.org_id IS NULL THEN 'backend key' ELSE 'organization key' END, k.id, k.name,
coalesce(t.name, '') FROM api_keys k LEFT JOIN tenants t ON t.id = k.org_id WHERE k.expires_at IS NULL OR k.expires_at > $1
UNION ALL SELECT 'SCIM token', d.org_id, d.hint, t.name FROM scim_directories d JOIN tenants t ON t.id = d.org_id WHERE d.digest IS NOT NULL
UNION ALL SELECT 'client secret', client_id, name, '' FROM oauth_apps WHERE secret_digest <> ''
UNION ALL SELECT 'webhook endpoint', id, url, '' FROM webhook_endpoints WHERE url <> ''
ORDER BY 1, 2`

func (r restores) EachKey(ctx context.Context, now time.Time, visit func(store.LiveCredential)) error {
	rows, err := r.reader.QueryContext(ctx, liveCredentials, now)
	if err != nil {
		return database.Translate(err)
	}
	defer rows.Close()
	for rows.Next() {
		var key store.LiveCredential
		if err := rows.Scan(&key.Kind, &key.ID, &key.Name, &key.Org); err != nil {
			return err
		}
		// The rest of an endpoint's URL can hold a secret.
		if address, err := url.Parse(key.Name); err == nil && key.Kind == "webhook endpoint" {
			key.Name = address.Host
		}
		visit(key)
	}
	return database.Translate(rows.Err())
}
