package harness

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// backdoor is the test's own connection to the database, opened at first use.
type backdoor struct {
	mu    sync.Mutex
	db    *database.Database
	store *gormstore.Store
	queue *jobs.Queue
}

func (f *Foyer) open() *backdoor {
	f.t.Helper()
	b := f.backdoor
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.db == nil {
		db, err := database.OpenSchema(context.Background(), withSmallPool(f.DatabaseURL), f.settings["DATABASE_SCHEMA"])
		require.NoError(f.t, err)
		queue, err := jobs.NewQueue(db, slog.New(slog.DiscardHandler))
		require.NoError(f.t, err)
		b.store, err = gormstore.New(db, queue)
		require.NoError(f.t, err)
		b.db, b.queue = db, queue
	}
	return b
}

func (b *backdoor) close(t testing.TB) {
	if b.db != nil {
		assert.NoError(t, b.db.Close())
	}
}

// SQL gives the database, for what no route shows.
func (f *Foyer) SQL() *sql.DB { return f.open().db.SQL() }

// Store gives the repositories, for what no route sets up.
func (f *Foyer) Store() store.Store { return f.open().store }

// Count counts the rows of a table, which a WHERE clause may follow.
func (f *Foyer) Count(from string) (n int) {
	f.t.Helper()
	require.NoError(f.t, f.SQL().QueryRow("SELECT count(*) FROM "+from).Scan(&n))
	return n
}

// Eventually waits until a condition holds. Unlike testify's, it asks in the test's own goroutine,
// so the condition may use the client.
func (f *Foyer) Eventually(what string, condition func() bool) {
	f.t.Helper()
	tick, deadline := time.NewTicker(15*time.Millisecond), time.Now().Add(Patience)
	defer tick.Stop()
	for !condition() {
		require.True(f.t, (<-tick.C).Before(deadline), "gave up waiting until %s", what)
	}
}

// Idle waits until every job has finished or given up, retries included. It starts those that wait for a later time at once.
func (f *Foyer) Idle() {
	f.t.Helper()
	f.IdleAt(f.Clock.Now().AddDate(100, 0, 0))
}

// IdleAt is Idle for a test that simulates time: jobs that wait for a time after now go on waiting.
func (f *Foyer) IdleAt(now time.Time) {
	f.t.Helper()
	f.Eventually("the job queue is idle", func() bool {
		const waiting = "state = 'scheduled' AND attempt = 0"
		if f.Count("river_job WHERE finalized_at IS NULL") == 0 {
			return true
		}
		f.release(waiting, now)
		// In this order, since a job that is running may leave one that is due.
		return f.Count("river_job WHERE finalized_at IS NULL AND NOT ("+waiting+")") == 0 && !f.release(waiting, now)
	})
}

// release starts the waiting jobs that are due, and reports whether there were any.
func (f *Foyer) release(waiting string, now time.Time) (released bool) {
	ctx, b := context.Background(), f.open()
	ids, err := database.Column(ctx, b.db.SQL(), "SELECT id FROM river_job WHERE "+waiting)
	require.NoError(f.t, err)
	for _, id := range ids {
		var due time.Time
		require.NoError(f.t, f.SQL().QueryRow("SELECT scheduled_at FROM river_job WHERE id = "+id).Scan(&due))
		if !due.After(now) {
			require.NoError(f.t, b.queue.Retry(ctx, id))
			released = true
		}
	}
	return released
}

// Sweep runs the billing sweep now, and waits for all that follows from it.
func (f *Foyer) Sweep() {
	f.t.Helper()
	f.runJob(ports.JobSweep)
}

// CleanUp runs the clean-up now, and waits for it.
func (f *Foyer) CleanUp() {
	f.t.Helper()
	f.runJob(ports.JobCleanUp)
}

func (f *Foyer) runJob(kind ports.JobKind) {
	f.t.Helper()
	require.NoError(f.t, f.Store().Enqueue(context.Background(), ports.Job{Kind: kind}))
	f.Idle()
}

// Disconnect closes the test's own connection, so that the database can be replaced. The next use opens another.
func (f *Foyer) Disconnect() {
	f.backdoor.close(f.t)
	f.backdoor.db = nil
}

// CopyRows makes many copies of the row that a condition picks. Some columns get expressions instead, in which n is the copy's number.
func (f *Foyer) CopyRows(table, where string, copies int, changed map[string]string) {
	f.t.Helper()
	rows, err := f.SQL().Query("SELECT * FROM " + table + " LIMIT 0")
	require.NoError(f.t, err)
	columns, err := rows.Columns()
	require.NoError(f.t, errors.Join(err, rows.Err(), rows.Close()))
	values := make([]string, len(columns))
	for i, column := range columns {
		values[i] = cmp.Or(changed[column], column)
	}
	_, err = f.SQL().Exec(fmt.Sprintf(`WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < %d)
INSERT INTO %s (%s) SELECT %s FROM (SELECT * FROM %[2]s WHERE %[5]s LIMIT 1) original, numbers`,
		copies, table, strings.Join(columns, ", "), strings.Join(values, ", "), where))
	require.NoError(f.t, err)
	if f.open().db.Engine() == database.Postgres {
		// A table that grew over time would have been analyzed by now.
		_, err = f.SQL().Exec("ANALYZE " + table)
		require.NoError(f.t, err)
	}
}
