package gormstore_test

import (
	"database/sql"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
	"github.com/foyer-project/foyer/test/testdb"
)

// follower is a store that keeps what it reads, and another process's way into its database.
type follower struct {
	t     *testing.T
	store *gormstore.Store
	other *sql.DB
}

// follow logs in some users, each with an organization and a session under the user's own id, and has their checks kept.
func follow(t *testing.T, url string, ids ...string) follower {
	store, _ := testdb.Store(t, testdb.Open(t, url))
	f, ctx, in := follower{t, store, testdb.Open(t, url).SQL()}, t.Context(), realm.Platform
	for _, id := range ids {
		require.NoError(t, errors.Join(
			store.Users().Create(ctx, user.User{
				ID: id, Realm: in, Email: user.Email(id), FirstName: "0", PasswordHash: "hash", PrivateMetadata: `{"a":1}`,
			}),
			store.Tenants().Create(ctx, tenant.Tenant{ID: "org " + id, Realm: in, Slug: id, Name: "0", PrivateMetadata: `{"a":1}`}),
			store.Memberships().Create(ctx, membership.Membership{OrgID: "org " + id, UserID: id, Role: "0"}),
			store.Sessions().Create(ctx, session.Session{
				ID: "session " + id, Realm: in, UserID: id, OrgID: "org " + id, IP: "0", ExpiresAt: time.Now().Add(time.Hour),
			}),
		))
	}
	// The first read of the log voids all that was kept before it.
	for _, id := range append(ids, ids...) {
		f.name(id)
	}
	return f
}

func (f follower) check(id string) (store.Live, error) {
	return f.store.CachedReads().Session(f.t.Context(), realm.Platform, "", "session "+id, "")
}

func (f follower) name(id string) string {
	live, err := f.check(id)
	require.NoError(f.t, err)
	return live.User.FirstName
}

// unlogged makes a change of which the log knows nothing.
func (f follower) unlogged(change string) {
	testdb.Exec(f.t, f.other, change)
	testdb.Exec(f.t, f.other, "DELETE FROM live_changes WHERE subject = 'a'")
}

func TestACheckIsAnsweredFromMemoryUntilTheLogNamesItsSubject(t *testing.T) {
	need.EachConnection(t, func(t *testing.T, url string) {
		f := follow(t, url, "a")
		f.unlogged("UPDATE users SET first_name = 'new'")
		kept, err := f.check("a")
		require.NoError(t, err)
		assert.Equal(t, "0", kept.User.FirstName)
		assert.Empty(t, kept.User.PasswordHash+string(kept.User.PrivateMetadata+kept.Org.Tenant.PrivateMetadata))

		testdb.Exec(t, f.other, "UPDATE users SET phone = '1'")
		assert.Equal(t, "new", f.name("a"))
	})
}

func TestEveryUpdateAndDeletionOfWhatACheckReadsIsLogged(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, url string) {
		f, ctx, in := follow(t, url, "a"), t.Context(), realm.Platform
		logged := func() []string {
			defer testdb.Exec(t, f.other, "DELETE FROM live_changes")
			return testdb.Column(t, f.other, "SELECT subject FROM live_changes")
		}
		require.NoError(t, errors.Join(
			f.store.Apps().Create(ctx, apps.App{ID: "app", CreatedAt: time.Now(), UpdatedAt: time.Now()}),
			f.store.Grants().Create(ctx, apps.Grant{ID: "grant", Realm: in, AppID: "app", CreatedAt: time.Now(), ExpiresAt: time.Now()}),
			f.store.APIKeys().Create(ctx, apikey.Key{ID: "key", Realm: in, CreatedAt: time.Now()}),
			f.store.Wholesale().Save(ctx, wholesale.Application{UserID: "a", Realm: in}),
		))
		assert.Equal(t, []string{"a"}, logged(), "of new rows, only the wholesale application")
		for _, row := range [][3]string{
			{"wholesale_applications", "user_id", "a"}, {"api_keys", "id", "key"}, {"oauth_grants", "id", "grant"}, {"oauth_apps", "id", "app"},
			{"sessions", "id", "session a"}, {"memberships", "user_id", "a"}, {"tenants", "id", "org a"}, {"users", "id", "a"},
		} {
			table, column, subject := row[0], row[1], row[2]
			for _, statement := range []string{"UPDATE " + table + " SET " + column + " = " + column, "DELETE FROM " + table} {
				testdb.Exec(t, f.other, statement)
				assert.Equal(t, []string{subject}, logged(), statement)
			}
		}
	})
}

func TestAChangeIsNotLostWhenTheLogIsClearedOrFarAhead(t *testing.T) {
	need.EachConnection(t, func(t *testing.T, url string) {
		f := follow(t, url, "a")
		for _, name := range []string{"first", "second"} {
			testdb.Exec(t, f.other, "UPDATE users SET first_name = '"+name+"'")
			require.NoError(t, f.store.Purge(t.Context(), time.Time{}, time.Time{}))
			assert.Equal(t, name, f.name("a"))
			assert.Equal(t, []string{"*"}, testdb.Column(t, f.other, "SELECT subject FROM live_changes"))
		}
		const flood = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2500) INSERT INTO live_changes (subject) " +
			"SELECT 'other' FROM n"
		for _, statement := range []string{flood, "UPDATE users SET first_name = 'third'", flood} {
			testdb.Exec(t, f.other, statement)
		}
		assert.Equal(t, "third", f.name("a"))
	})
}

func TestRestoringSQLiteUnderAServerVoidsWhatItKept(t *testing.T) {
	f := follow(t, need.SQLite(t), "a")
	testdb.Exec(t, f.other, "UPDATE users SET first_name = 'after the backup'")
	require.Equal(t, "after the backup", f.name("a"))
	f.unlogged("UPDATE users SET first_name = 'restored'")
	testdb.Exec(t, f.other, "INSERT INTO live_changes (subject) VALUES ('another row in the same place')")
	assert.Equal(t, "restored", f.name("a"))
}

// A restore makes each table anew, and fills it before it has triggers.
func TestRestoringAPostgresDumpUnderAServerVoidsWhatItKept(t *testing.T) {
	f := follow(t, need.Postgres(t), "a")
	f.unlogged("UPDATE users SET first_name = 'restored'")
	testdb.Exec(t, f.other,
		"ALTER TABLE live_changes RENAME TO replaced; CREATE TABLE live_changes (LIKE replaced INCLUDING ALL); DROP TABLE replaced")
	assert.Equal(t, "restored", f.name("a"))
}

func TestTheLogIsClearedWhereItIsPublishedForLogicalReplication(t *testing.T) {
	f := follow(t, need.Postgres(t), "a")
	testdb.Exec(t, f.other, "CREATE PUBLICATION of_the_host FOR TABLE live_changes")
	testdb.Exec(t, f.other, "UPDATE users SET first_name = 'new'")
	require.NoError(t, f.store.Purge(t.Context(), time.Time{}, time.Time{}))
	assert.Equal(t, []string{"*"}, testdb.Column(t, f.other, "SELECT subject FROM live_changes"))
}

func TestATransactionThatCommitsAfterALaterOneIsNotSteppedOver(t *testing.T) {
	f := follow(t, need.Postgres(t), "a", "b")
	slow, err := f.other.BeginTx(t.Context(), nil)
	require.NoError(t, err)
	_, err = slow.Exec("SAVEPOINT inner_one; UPDATE users SET first_name = 'slow' WHERE id = 'a'; RELEASE inner_one")
	require.NoError(t, err)
	testdb.Exec(t, f.other, "UPDATE users SET first_name = 'fast' WHERE id = 'b'")
	assert.Equal(t, []string{"0", "fast"}, []string{f.name("a"), f.name("b")})
	require.NoError(t, slow.Commit())
	assert.Equal(t, "slow", f.name("a"))
}

func TestTheHostsOwnSQLIsLoggedWhateverItsRoleAndSearchPath(t *testing.T) {
	url := need.Postgres(t)
	f, plain := follow(t, url, "a"), testdb.Plain(t, url)
	// The role is gone again before the commit, since roles outlive a test's database.
	role := fmt.Sprint("foyer_test_host_", rand.Uint64())
	testdb.Exec(t, plain,
		fmt.Sprintf(`CREATE ROLE %[1]s; GRANT %[1]s TO current_user; GRANT USAGE ON SCHEMA foyer TO %[1]s; GRANT UPDATE ON foyer.users TO %[1]s;
SET LOCAL ROLE %[1]s; UPDATE foyer.users SET first_name = 'by hand'; RESET ROLE; DROP OWNED BY %[1]s; DROP ROLE %[1]s`, role))
	assert.Equal(t, "by hand", f.name("a"))

	testdb.Exec(t, plain, "TRUNCATE foyer.sessions CASCADE")
	_, err := f.check("a")
	assert.ErrorIs(t, err, fault.ErrNotFound)
}

func TestWhatWasKeptAnswersNothingDuringAnOutage(t *testing.T) {
	line := relay.To(t, need.Postgres(t), "5432")
	f := follow(t, line.URL, "a")
	line.Cut()
	_, err := f.check("a")
	assert.True(t, fault.Is(err, fault.KindUnavailable), err)
	line.Fix()
}

// Each writer counts up in the rows of one check. A reader notes what has been committed before it asks.
func TestNoCheckSeesLessThanWasCommittedBeforeItBegan(t *testing.T) {
	changes := []string{
		"UPDATE users SET first_name = $1 WHERE id = $2", "UPDATE tenants SET name = $1 WHERE slug = $2",
		"UPDATE memberships SET role = $1 WHERE user_id = $2", "UPDATE sessions SET ip = $1 WHERE user_id = $2",
	}
	need.EachConnection(t, func(t *testing.T, url string) {
		ids := []string{"a", "b", "c"}
		f := follow(t, url, ids...)
		var writers, readers sync.WaitGroup
		var done atomic.Bool
		for seed, id := range ids {
			var committed atomic.Int64
			writers.Go(func() {
				random := rand.New(rand.NewPCG(uint64(seed), 0))
				for n := int64(1); n <= 150; n++ {
					_, err := f.other.Exec(changes[random.IntN(len(changes))], strconv.FormatInt(n, 10), id)
					if random.IntN(50) == 0 && err == nil {
						err = f.store.Purge(t.Context(), time.Time{}, time.Time{})
					}
					committed.Store(n)
					assert.NoError(t, err)
					assert.Equal(t, n, f.newest(id))
				}
			})
			for range 2 {
				readers.Go(func() {
					for ok := true; ok && !done.Load(); {
						least := committed.Load()
						ok = assert.GreaterOrEqual(t, f.newest(id), least)
					}
				})
			}
		}
		writers.Wait()
		done.Store(true)
		readers.Wait()
	})
}

func (f follower) newest(id string) (n int64) {
	live, err := f.check(id)
	assert.NoError(f.t, err)
	for _, written := range []string{live.User.FirstName, live.Org.Tenant.Name, string(live.Org.Role), live.Session.IP} {
		count, _ := strconv.ParseInt(written, 10, 64)
		n = max(n, count)
	}
	return n
}
