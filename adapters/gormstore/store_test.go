package gormstore_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/contract/storetest"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
	"github.com/foyer-project/foyer/test/testdb"
)

// tables lists Foyer's tables, those that refer to others first.
var tables = strings.Fields(`removals email_proposals imported_tenants
	sent_forms lockouts mails events provider_events checkouts identities passkeys recovery_codes authenticators
	api_keys idempotency_keys figures oauth_grants oauth_apps oauth_keys rate_limits challenges signing_keys sessions onboarding
		invites memberships tenants wholesale_applications users`)

func TestTheStoreKeepsItsContract(t *testing.T) {
	need.EachConnection(t, func(t *testing.T, url string) {
		db := testdb.Open(t, url)
		repos, _ := testdb.Store(t, db)
		storetest.Run(t, func(t *testing.T) store.Store {
			_, err := db.SQL().Exec("DELETE FROM " + strings.Join(tables, "; DELETE FROM "))
			require.NoError(t, err)
			return repos
		})
	})
}

func TestNoSessionCanPointIntoAnotherRealm(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, url string) {
		store, _ := testdb.Store(t, testdb.Open(t, url))
		require.NoError(t, store.Users().Create(t.Context(), user.User{ID: "u", Realm: "shop"}))

		err := store.Sessions().Create(t.Context(), session.Session{ID: "s", Realm: realm.Platform, UserID: "u", ExpiresAt: time.Now()})
		require.Error(t, err)
		assert.Contains(t, strings.ToLower(err.Error()), "foreign key")
	})
}

func TestALostPostgresIsAnOutageThatEndsByItself(t *testing.T) {
	line := relay.To(t, need.Postgres(t), "5432")
	db, _ := testdb.Store(t, testdb.Open(t, line.URL))
	ctx := t.Context()
	live := func() error {
		_, err := db.Sessions().Live(ctx, realm.Platform, "unknown", "")
		return err
	}

	failures := []error{db.Tx(ctx, func(tx store.Repos) error {
		line.Cut()
		return tx.Users().Create(ctx, user.User{ID: "u", Realm: realm.Platform})
	})}
	failures = append(failures, live(), live(), db.Ping(ctx), db.Enqueue(ctx, ports.Job{Kind: ports.JobSweep}))
	line.Fix()
	failures = append(failures, db.Tx(ctx, func(store.Repos) error {
		line.Cut()
		return nil
	}))
	for i, err := range failures {
		assert.True(t, fault.Is(err, fault.KindUnavailable), "call %d: %v", i, err)
	}
	line.Fix()
	assert.ErrorIs(t, live(), fault.ErrNotFound)
}

func BenchmarkLive(b *testing.B) {
	pooled := func(t testing.TB) string { return need.PgBouncer(t, need.Postgres(t)) }
	for name, url := range map[string]func(testing.TB) string{"sqlite": need.SQLite, "postgres": need.Postgres, "pgbouncer": pooled} {
		b.Run(name, func(b *testing.B) {
			store, _ := testdb.Store(b, testdb.Open(b, url(b)))
			ctx, now, in := b.Context(), time.Now(), realm.Platform
			require.NoError(b, errors.Join(
				store.Users().Create(ctx, user.User{ID: "u", Realm: in, CreatedAt: now, LastSignInAt: now}),
				store.Tenants().Create(ctx, tenant.Tenant{ID: "o", Realm: in, CreatedAt: now}),
				store.Memberships().Create(ctx, membership.Membership{OrgID: "o", UserID: "u", Role: membership.Owner}),
				store.Sessions().Create(ctx, session.Session{
					ID: "s", Realm: in, UserID: "u", OrgID: "o", CreatedAt: now, RotatedAt: now, LastSeenAt: now, ExpiresAt: now,
				}),
			))
			b.ReportAllocs()
			b.SetParallelism(16)
			b.ResetTimer()
			b.RunParallel(func(pb *testing.PB) {
				for pb.Next() {
					if live, err := store.Sessions().Live(ctx, in, "s", ""); err != nil || live.Org.Role != membership.Owner {
						b.Error(live, err)
					}
				}
			})
		})
	}
}
