package resilience

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/migrations"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
	"github.com/foyer-project/foyer/test/testdb"
)

// The tables come in the opposite order to that in which a request locks them.
const onlyAdds = `ALTER TABLE events ADD COLUMN colour text NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN colour text NOT NULL DEFAULT '';
ALTER TABLE tenants ADD COLUMN colour text NOT NULL DEFAULT '';
ALTER TABLE users ADD COLUMN colour text NOT NULL DEFAULT '';
CREATE INDEX users_by_colour ON users (colour, email);
CREATE TABLE colours (id text PRIMARY KEY);`

// shutsOut notes the users and events that were there when it ran.
var shutsOut = fmt.Sprintf(`INSERT INTO oldest_release (migration, name) VALUES (%d, '9.0');
CREATE TABLE at_migration AS SELECT (SELECT count(*) FROM users) AS users, (SELECT count(*) FROM events) AS events,
(SELECT sum(counter) FROM sessions) AS refreshes;`, migrations.Newest()+1)

// populous starts today's binary on a database with 100,000 users.
func populous(t *testing.T, databaseURL string) *harness.Foyer {
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.On(databaseURL), harness.WithWebhooks())
	f.Admin().Post("/api/admin/users", harness.Body{"email": "first@example.com"}).Is(201)
	f.CopyRows("users", "true", 100_000, map[string]string{"id": "'bulk' || n", "email": "'bulk' || n || '@example.com'"})
	return f
}

// traffic checks, refreshes, lists, changes and creates users at one replica, as fast as it answers.
type traffic struct {
	stop     func()
	answers  atomic.Int64
	mu       sync.Mutex
	failures []harness.Response
	// created lists the addresses whose accounts were acknowledged.
	created []string
}

func startTraffic(t *testing.T, f *harness.Foyer, name string) *traffic {
	const mostRounds = 20_000
	tr, admin := &traffic{}, f.Admin()
	checker, refresher := f.SignUp(name+"-checker@example.com", "Checker"), f.SignUp(name+"-refresher@example.com", "Refresher")
	create := func(lane string) func(int) harness.Response {
		return func(i int) harness.Response {
			email := fmt.Sprintf("%s-%s%d@example.com", name, lane, i)
			r := admin.Post("/api/admin/users", harness.Body{"email": email, "metadata": harness.Body{"of": email}})
			if r.Status < 300 {
				tr.mu.Lock()
				defer tr.mu.Unlock()
				tr.created = append(tr.created, email)
			}
			return r
		}
	}
	var stopped atomic.Bool
	var running sync.WaitGroup
	for _, request := range []func(int) harness.Response{
		func(int) harness.Response { return checker.Check() },
		func(int) harness.Response { return refresher.Post("/api/auth/refresh", nil) },
		func(int) harness.Response { return admin.Get("/api/admin/users?limit=5") },
		func(i int) harness.Response {
			return admin.Patch("/api/admin/users/"+checker.User.ID, harness.Body{"metadata": harness.Body{"round": i}})
		},
		create("a"), create("b"),
	} {
		running.Go(func() {
			for i := 0; i < mostRounds && !stopped.Load(); i++ {
				if r := request(i); r.Status >= 300 {
					tr.mu.Lock()
					tr.failures = append(tr.failures, r)
					tr.mu.Unlock()
				}
				tr.answers.Add(1)
			}
		})
	}
	tr.stop = func() {
		stopped.Store(true)
		running.Wait()
	}
	t.Cleanup(tr.stop)
	tr.goOn(f)
	return tr
}

func (tr *traffic) goOn(f *harness.Foyer) {
	from := tr.answers.Load()
	f.Eventually("more requests are answered", func() bool { return tr.answers.Load() > from+200 })
}

// assertWhole finds each acknowledged user with their metadata and their event.
func (tr *traffic) assertWhole(t *testing.T, f *harness.Foyer) {
	require.NotEmpty(t, tr.created)
	assert.Subset(t, testdb.Column(t, f.SQL(), `SELECT u.email FROM events e JOIN users u ON u.id = e.user_id
WHERE e.type = 'user.created' AND strpos(u.metadata, u.email) > 0`), tr.created)
}

// eachRoute runs a test directly on PostgreSQL, and through PgBouncer.
func eachRoute(t *testing.T, test func(t *testing.T, databaseURL string)) {
	t.Run("directly", func(t *testing.T) { test(t, need.Postgres(t)) })
	t.Run("through PgBouncer", func(t *testing.T) { test(t, need.PgBouncer(t, need.Postgres(t))) })
}

func TestNoRequestFailsWhileTheNextReleaseOnlyAddsToTheSchema(t *testing.T) {
	t.Parallel()
	next := buildWithMigration(t, onlyAdds)
	eachRoute(t, func(t *testing.T, databaseURL string) {
		old := populous(t, databaseURL)
		before := startTraffic(t, old, "old")
		after := startTraffic(t, old.Replica(harness.AsProcess(next)), "new")
		require.Zero(t, old.Count("colours"))
		before.goOn(old)
		before.stop()
		after.stop()

		for _, tr := range []*traffic{before, after} {
			assert.Empty(t, tr.failures)
			tr.assertWhole(t, old)
		}
		old.Eventually("every new user's webhook has arrived", func() bool {
			return len(old.Host.Events("user.created")) == old.Count("events WHERE type = 'user.created'")
		})
		old.Eventually("the old replica has logged it", func() bool {
			return strings.Contains(old.Logs(), "a later release has migrated the database, and this one can go on")
		})
		old.Stop()
		old.StartAgain()
	})
}

func TestAReleaseThatIsShutOutStopsBeingReadyAndWritesNothing(t *testing.T) {
	t.Parallel()
	next := buildWithMigration(t, shutsOut)
	eachRoute(t, func(t *testing.T, databaseURL string) {
		old := populous(t, databaseURL)
		user := old.SignUp("idle@example.com", "Idle")
		user.Check().Is(200)
		tr := startTraffic(t, old, "old")
		upgraded := old.Replica(harness.AsProcess(next))
		user.Check().Is(503)
		assert.Contains(t, old.Client().Get("/readyz").Is(503).String(), "A later release of Foyer has migrated the database")
		tr.goOn(old)
		tr.stop()

		for _, failure := range tr.failures {
			require.Equal(t, 503, failure.Status, "%s", failure)
		}
		tr.assertWhole(t, old)
		assert.Equal(t, 1, old.Count(`at_migration WHERE users = (SELECT count(*) FROM users) AND events = (SELECT count(*) FROM events)
AND refreshes = (SELECT sum(counter) FROM sessions)`))
		user.At(upgraded).Check().Is(200)
		old.Client().Get("/healthz").Is(200)
		old.Eventually("the old replica has said why", func() bool { return strings.Contains(old.Logs(), "needs release 9.0 or later") })
		for _, command := range []string{"serve", "migrate", "doctor"} {
			assert.Contains(t, old.Run(command).Fails(), "needs release 9.0 or later", command)
		}
	})
	t.Run("SQLite", func(t *testing.T) {
		old := harness.Start(t, harness.AsProcess(harness.Binary(t)))
		old.Eventually("the server leads its queue", func() bool { return old.Count("river_leader") == 1 })
		assert.Contains(t, old.RunBinary(next, "migrate").Fails(), "stop every server of that release first")
		old.Stop()
		old.RunBinary(next, "migrate").OK()
		assert.Contains(t, old.Run("serve").Fails(), "needs release 9.0 or later")
	})
}

func TestAMigrationLetsGoOfALockThatItCannotGetAndTriesAgain(t *testing.T) {
	t.Parallel()
	next := buildWithMigration(t, onlyAdds)
	old := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.On(need.Postgres(t)))
	user := old.SignUp("owner@example.com", "Acme")
	report, err := old.SQL().Begin()
	require.NoError(t, err)
	_, err = report.Exec("SELECT count(*) FROM users")
	require.NoError(t, err)

	var starting sync.WaitGroup
	starting.Go(func() { old.Replica(harness.AsProcess(next)) })
	old.Eventually("the migration has let go twice", func() bool {
		user.Refresh().Check().Is(200)
		return strings.Count(old.Logs(), "could not get its locks") >= 2
	})
	require.NoError(t, report.Rollback())
	starting.Wait()
	assert.Zero(t, old.Count("colours"))
}

func TestNoMigrationRunsBesideTheReleaseThatHasNoGate(t *testing.T) {
	t.Parallel()
	released := buildRelease(t, ungatedRelease)
	need.EachConnection(t, func(t *testing.T, databaseURL string) {
		old := harness.Start(t, harness.AsProcess(released), harness.On(databaseURL), harness.Set("TRIALS_PER_USER", ""))
		old.Eventually("the server leads its queue", func() bool { return old.Count("river_leader") == 1 })
		applied := old.Count("foyer_migrations")
		assert.Contains(t, old.Run("migrate").Fails(), "stop every server of that release first")
		assert.Equal(t, applied, old.Count("foyer_migrations"))
		old.Stop()
		old.Run("migrate").OK()
		assert.Greater(t, old.Count("foyer_migrations"), applied)
	})
}

func TestAFrozenDatabaseFailsTheReadinessProbeLongBeforeARequestTimesOut(t *testing.T) {
	t.Parallel()
	line := relay.To(t, need.Postgres(t), "5432")
	f := harness.Start(t, harness.On(line.URL))
	thaw := line.Freeze()
	defer thaw()
	// A probe that waited for the database would outlast this, and then pass.
	defer time.AfterFunc(15*time.Second, thaw).Stop()
	f.Client().Get("/readyz").Is(503)
	thaw()
	f.Eventually("it is ready again", func() bool { return f.Client().Get("/readyz").Status == 200 })
}
