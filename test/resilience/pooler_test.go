package resilience

import (
	"context"
	"database/sql"
	"fmt"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/rivermigrate"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

// hostJob has the kind and the queue of one of Foyer's own, so that either side would take the other's.
type hostJob struct{ Name string }

func (hostJob) Kind() string                 { return "send_mail" }
func (hostJob) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: "mail"} }

// riverHost is a host app with its own users table and its own River, in public.
type riverHost struct {
	t      *testing.T
	db     *sql.DB
	client *river.Client[*sql.Tx]
}

func newRiverHost(t *testing.T, database string) *riverHost {
	h := &riverHost{t: t, db: testdb.Plain(t, database)}
	testdb.Exec(t, h.db, "CREATE TABLE users (name text); CREATE TABLE events (name text); CREATE TABLE goose_db_version (version_id bigint)")
	migrator, err := rivermigrate.New(riverdatabasesql.New(h.db), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	require.NoError(t, err)
	_, err = migrator.Migrate(t.Context(), rivermigrate.DirectionUp, nil)
	require.NoError(t, err)
	h.start()
	t.Cleanup(h.stop)
	return h
}

// start also runs a schedule once, which only the leader of the host's River does.
func (h *riverHost) start() {
	workers := river.NewWorkers()
	river.AddWorker(workers, river.WorkFunc(func(ctx context.Context, job *river.Job[hostJob]) error {
		_, err := h.db.ExecContext(ctx, "INSERT INTO users VALUES ($1)", job.Args.Name)
		return err
	}))
	var err error
	h.client, err = river.NewClient(riverdatabasesql.New(h.db), &river.Config{
		Logger: slog.New(slog.DiscardHandler), Workers: workers, Queues: map[string]river.QueueConfig{"mail": {MaxWorkers: 2}},
		PeriodicJobs: []*river.PeriodicJob{river.NewPeriodicJob(river.NeverSchedule(),
			func() (river.JobArgs, *river.InsertOpts) { return hostJob{"scheduled"}, nil }, &river.PeriodicJobOpts{RunOnStart: true})},
	})
	require.NoError(h.t, err)
	require.NoError(h.t, h.client.Start(context.Background()))
}

func (h *riverHost) stop() { assert.NoError(h.t, h.client.Stop(context.Background())) }

func TestTwoReplicasSellThroughPgBouncerBesideAHostAppWithItsOwnRiver(t *testing.T) {
	t.Parallel()
	database := need.PgBouncer(t, need.Postgres(t))
	host := newRiverHost(t, database)
	a := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.On(database), harness.Set("DATABASE_URL", database),
		harness.WithWebhooks(),
		harness.Set("TENANT_SCHEMA_DIR", harness.InRepo(t, "docs/examples/tenant-schema")), harness.Set("RATE_LIMITS", "on"),
		harness.Set("RATE_LIMIT_AUTH", "500"))
	b := a.Replica()
	var buyers []string
	sell := func(replica *harness.Foyer) {
		for range 4 {
			buyer := fmt.Sprintf("buyer%d@example.com", len(buyers))
			buyers = append(buyers, buyer)
			replica.Pay("starter", buyer, "Acme")
			replica.Stripe.DeliverAll(replica.WebhookURL())
			_, err := host.client.Insert(t.Context(), hostJob{buyer}, nil)
			require.NoError(t, err)
		}
	}
	hostRan := func(schedules int) func() bool {
		return func() bool {
			return a.Count("public.users WHERE name = 'scheduled'") >= schedules && a.Count("public.river_job WHERE state <> 'completed'") == 0
		}
	}
	sell(a)
	a.Eventually("the host's jobs and schedule have run", hostRan(1))

	// Each side now has jobs that wait while only the other could run them.
	host.stop()
	a.Mail.GoDown()
	sell(b)
	a.Eventually("the organizations are made", func() bool { return a.Count("tenants") == len(buyers) && a.Count("mails") == len(buyers) })
	a.Stop()
	b.Stop()
	assert.Equal(t, 4, a.Count("public.river_job WHERE state = 'available' AND attempt = 0"))
	assert.GreaterOrEqual(t, a.Count("foyer.river_job WHERE kind = 'send_mail' AND finalized_at IS NULL"), 4)
	host.start()
	a.Eventually("the host's jobs and schedule have run again", hostRan(2))

	restarted := time.Now().UTC().Format(time.RFC3339Nano)
	a.Mail.ComeBack()
	var starting sync.WaitGroup
	starting.Go(a.StartAgain)
	starting.Go(b.StartAgain)
	starting.Wait()
	sell(a)
	a.Eventually("Foyer's schedule has run", func() bool {
		return a.Count("river_job WHERE kind = 'sweep' AND state = 'completed' AND created_at > '"+restarted+"'") > 0
	})
	a.Idle()
	a.Eventually("the host's jobs have run", hostRan(2))

	assert.Zero(t, a.Count("river_job WHERE state <> 'completed' AND kind NOT IN ('sweep', 'clean_up')"))
	assert.ElementsMatch(t, buyers, testdb.Column(t, host.db, "SELECT name FROM users WHERE name <> 'scheduled'"))
	assert.Len(t, a.Mail.Messages(), len(buyers))
	assert.Len(t, a.Host.Events("organization.storage_ready"), len(buyers))
	for _, buyer := range buyers {
		c := b.Client()
		c.Enter(c.Activate(a.Token(buyer, "/activate")))
		organization := harness.As[harness.Verdict](c.Refresh().At(a).Check()).Organization
		assert.Equal(t, "starter", organization.Plan)
		assert.Positive(t, a.Count(organization.Schema+".accounts"))
	}
	assert.NotContains(t, a.Logs(), "SQLSTATE")
	assert.Contains(t, a.Run("doctor").Stdout, "ok    Database schema foyer, through a pooler\n")
}

func TestDatabaseSchemaKeepsTwoInstallationsApart(t *testing.T) {
	t.Parallel()
	database := harness.On(need.Postgres(t))
	live, staging := harness.Start(t, database), harness.Start(t, database, harness.Set("DATABASE_SCHEMA", "staging"))
	live.SignUp("owner@example.com", "Live")
	staging.SignUp("owner@example.com", "Staging")
	assert.Equal(t, []string{"Live", "Staging"},
		testdb.Column(t, live.SQL(), "SELECT name FROM foyer.tenants UNION ALL SELECT name FROM staging.tenants"))
	assert.Contains(t, live.RunWith(map[string]string{"DATABASE_SCHEMA": "my-app"}, "migrate").Fails(),
		`DATABASE_SCHEMA: "my-app" is no schema name`)
}
