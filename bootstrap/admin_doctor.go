package bootstrap

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

// keyWarning is how early the doctor warns that a backend key expires.
const keyWarning = 14 * 24 * time.Hour

// inspectAdminAccess says nothing of a database that is down or not migrated, which has its own finding.
func inspectAdminAccess(ctx context.Context, c config.Config, database *database.Database, now time.Time) (findings []ports.Finding) {
	if database == nil {
		return nil
	}
	store, err := gormstore.New(database, nil)
	if err != nil {
		return nil
	}
	keys, keysErr := store.APIKeys().List(ctx, "", page.Request{Limit: apikey.Max})
	able, ableErr := store.Mails().Admins(ctx)
	made, madeErr := store.Users().HasAdmin(ctx)
	if cmp.Or(keysErr, ableErr, madeErr) != nil {
		return nil
	}
	if len(able) == 0 && (made || c.Admin == "") && c.AdminAPIKey == "" {
		findings = append(findings, warning("Admins", "Nobody can sign in to the console.", "Run foyer admin add EMAIL."))
	}
	for _, k := range keys.Items {
		if k.Works(now) && !k.Works(now.Add(keyWarning)) {
			findings = append(findings,
				warning("Backend keys", fmt.Sprintf("The key %q ends on %s.", k.Name, k.ExpiresAt.Format(time.DateOnly)),
					"Make another in the console, and put it in its place."))
		}
	}
	return findings
}
