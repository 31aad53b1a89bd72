package jobs_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

type handlers = map[ports.JobKind]ports.JobHandler

type fixture struct {
	*testing.T
	url   string
	db    *database.Database
	store *gormstore.Store
	queue *jobs.Queue

	mu       sync.Mutex
	subjects []string
}

func eachEngine(t *testing.T, test func(f *fixture)) {
	need.EachConnection(t, func(t *testing.T, url string) {
		f := &fixture{T: t, url: url, db: testdb.Open(t, url)}
		f.store, f.queue = testdb.Store(t, f.db)
		test(f)
	})
}

// start runs a runner on connections of its own, as another process would.
func (f *fixture) start(h handlers, schedules ...jobs.Schedule) *jobs.Runner {
	runner, err := jobs.NewRunner(testdb.Open(f, f.url), h, schedules, slog.New(slog.DiscardHandler))
	require.NoError(f, err)
	startup, started := context.WithCancel(f.Context())
	require.NoError(f, runner.Start(startup))
	started()
	f.Cleanup(func() { assert.NoError(f, runner.Stop(f.Context())) })
	return runner
}

func (f *fixture) enqueue(kind ports.JobKind, subjects ...string) {
	for _, subject := range subjects {
		require.NoError(f, f.store.Enqueue(f.Context(), ports.Job{Kind: kind, Subject: subject}))
	}
}

// note is a handler that succeeds.
func (f *fixture) note(_ context.Context, subject string) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.subjects = append(f.subjects, subject)
	return nil
}

func (f *fixture) noted() []string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.Clone(f.subjects)
}

func (f *fixture) failed(p page.Request) page.Of[ports.FailedJob] {
	failed, err := f.queue.Failed(f.Context(), p)
	assert.NoError(f, err)
	return failed
}

// count counts the stored jobs that meet an SQL condition.
func (f *fixture) count(condition string) (n int) {
	assert.NoError(f, f.db.SQL().QueryRow("SELECT count(*) FROM river_job WHERE "+condition).Scan(&n))
	return n
}

func (f *fixture) await(n int, condition string) {
	f.Helper()
	require.Eventually(f, func() bool { return f.count(condition) == n }, time.Minute, 10*time.Millisecond, condition)
}

func TestAJobRunsOnlyIfItsTransactionCommits(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		f.start(handlers{ports.JobSendMail: f.note})
		require.Error(f, f.store.Tx(f.Context(), func(tx store.Repos) error {
			require.NoError(f, tx.Enqueue(f.Context(), ports.Job{Kind: ports.JobSendMail, Subject: "rolled back"}))
			return errors.New("changed my mind")
		}))
		f.enqueue(ports.JobSendMail, "committed")

		f.await(0, "state <> 'completed'")
		assert.Equal(f, []string{"committed"}, f.noted())
	})
}

func TestBehindRejectedMailTwoRunnersSendAGoodOneOnce(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		f.enqueue(ports.JobSendMail, append(slices.Repeat([]string{"bad"}, 20), "good")...)
		h := handlers{ports.JobSendMail: func(ctx context.Context, subject string) error {
			if subject == "bad" {
				return errors.New("451 try later")
			}
			return f.note(ctx, subject)
		}}
		f.start(h)
		f.start(h)

		f.await(1, "state = 'completed'")
		assert.Equal(f, []string{"good"}, f.noted())
	})
}

func TestAHungReceiverHoldsUpNoOtherLaneAndAStopLosesNoJob(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		hang := func(ctx context.Context, _ string) error {
			<-ctx.Done()
			return ctx.Err()
		}
		f.enqueue(ports.JobSendEvent, slices.Repeat([]string{"event"}, 30)...)
		runner := f.start(handlers{ports.JobSendEvent: hang, ports.JobSendMail: f.note, ports.JobSettleCheckout: f.note})
		f.await(24, "state = 'running'")
		f.enqueue(ports.JobSendMail, "mail")
		f.enqueue(ports.JobSettleCheckout, "checkout")
		f.await(2, "state = 'completed'")

		overdue, cancel := context.WithCancel(f.Context())
		cancel()
		require.NoError(f, runner.Stop(overdue))
		assert.Equal(f, 30, f.count("state = 'available' AND attempt = 0"))
	})
}

func TestAJobIsTriedAgainAfterAPanic(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		var tried atomic.Bool
		f.enqueue(ports.JobSendMail, "mail")
		f.start(handlers{ports.JobSendMail: func(context.Context, string) error {
			if !tried.Swap(true) {
				panic("bug")
			}
			return nil
		}})
		f.await(1, "state = 'completed' AND attempt = 2")
	})
}

func TestAProvidersRetryAfterIsHonoured(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		begun := time.Now()
		f.enqueue(ports.JobSendMail, "mail")
		f.start(handlers{ports.JobSendMail: func(context.Context, string) error {
			return fmt.Errorf("send: %w", fault.RateLimited(time.Hour))
		}})
		f.await(1, "state = 'retryable'")

		var next time.Time
		require.NoError(f, f.db.SQL().QueryRow("SELECT scheduled_at FROM river_job").Scan(&next))
		assert.WithinRange(f, next, begun.Add(time.Hour), begun.Add(2*time.Hour))
		assert.False(f, f.failed(page.Request{Limit: 1}).Items[0].GaveUp)
	})
}

func TestAPermanentFailureGivesUpStaysVisibleAndCanBeRetried(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		var fixed atomic.Bool
		f.enqueue(ports.JobSendMail, "first", "second", "third")
		f.enqueue(ports.JobDeleteBlob, "never tried")
		f.start(handlers{ports.JobSendMail: func(ctx context.Context, subject string) error {
			if fixed.Load() {
				return f.note(ctx, subject)
			}
			return fmt.Errorf("550 no such user \x00: %w", ports.ErrPermanent)
		}})
		f.await(3, "finalized_at IS NOT NULL")

		newest := f.failed(page.Request{Limit: 2})
		rest := f.failed(page.Request{Limit: 2, After: newest.Next})
		require.Len(f, rest.Items, 1)
		assert.Empty(f, rest.Next)
		assert.Equal(f, "third", newest.Items[0].Job.Subject)
		job := rest.Items[0]
		assert.Equal(f, ports.Job{Kind: ports.JobSendMail, Subject: "first"}, job.Job)
		assert.Equal(f, 1, job.Attempts)
		assert.True(f, job.GaveUp)
		assert.Contains(f, job.LastError, "550 no such user")

		fixed.Store(true)
		require.NoError(f, f.queue.Retry(f.Context(), job.ID))
		f.await(1, "state = 'completed'")
		assert.Equal(f, []string{"first"}, f.noted())
	})
}

func TestNoOutageMakesAJobOfPaymentOrStorageGiveUpAndTheDoctorShowsIt(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		var fixed atomic.Bool
		handle := func(ctx context.Context, subject string) error {
			switch {
			case subject == "bug":
				return errors.New("a bug")
			case fixed.Load():
				return f.note(ctx, subject)
			}
			return fault.Unavailable("File storage", errors.New("Access Denied"))
		}
		assert.Equal(f, []ports.Finding{{Subject: "Background jobs"}}, jobs.Inspect(f.Context(), f.db))
		f.enqueue(ports.JobSettleCheckout, "checkout", "bug")
		f.enqueue(ports.JobDeleteBlob, "blob")
		testdb.Exec(f, f.db.SQL(), "UPDATE river_job SET max_attempts = 2")
		f.start(handlers{ports.JobSettleCheckout: handle, ports.JobDeleteBlob: handle})
		f.await(3, "state IN ('scheduled', 'discarded')")
		assert.Equal(f, 1, f.count("finalized_at IS NOT NULL"))
		assert.Regexp(f, `another try: 2\. The newest is delete_blob: .*Access Denied`, jobs.Inspect(f.Context(), f.db)[0].Problem)

		fixed.Store(true)
		for _, job := range f.failed(page.Request{}).Items {
			require.NoError(f, f.queue.Retry(f.Context(), job.ID))
		}
		f.await(2, "state = 'completed'")
	})
}

func TestTheDoctorWarnsOfAnotherProgramInFoyersQueue(t *testing.T) {
	db := testdb.Open(t, need.Postgres(t))
	testdb.Exec(t, db.SQL(), "INSERT INTO river_queue (name, updated_at) VALUES ('mail', now()), ('default', now())")
	assert.Contains(t, jobs.Inspect(t.Context(), db)[1].Problem, "on the queues default.")
}

func TestAnUnknownJobOrCursorIsRefused(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		assert.True(f, fault.Missing(f.queue.Retry(f.Context(), "12345")))
		assert.True(f, fault.Missing(f.queue.Retry(f.Context(), "abc")))
		_, err := f.queue.Failed(f.Context(), page.Request{Limit: 1, After: "abc"})
		assert.True(f, fault.Is(err, fault.KindInvalid))
	})
}

func TestANewRunnerRunsItsSchedulesAndRescuesAnAbandonedJob(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		f.enqueue(ports.JobSettleCheckout, "abandoned")
		aMinuteAgo := map[database.Engine]string{
			database.Postgres: "now() - interval '1 minute'", database.SQLite: "datetime('now', '-1 minute')",
		}
		_, err := f.db.SQL().Exec("UPDATE river_job SET state = 'running', attempt = 1, attempted_at = " + aMinuteAgo[f.db.Engine()])
		require.NoError(f, err)

		f.start(handlers{ports.JobSettleCheckout: f.note, ports.JobSweep: f.note}, jobs.Schedule{Kind: ports.JobSweep, Every: time.Hour})
		f.await(2, "state = 'completed'")
		assert.ElementsMatch(f, []string{"abandoned", ""}, f.noted())
	})
}

func TestAScheduleNeedsAHandler(t *testing.T) {
	schedules := []jobs.Schedule{{Kind: ports.JobSweep, Every: time.Minute}}
	_, err := jobs.NewRunner(testdb.Open(t, need.SQLite(t)), nil, schedules, slog.New(slog.DiscardHandler))
	assert.ErrorContains(t, err, `"sweep" needs a handler`)
}

func TestAHealthyRunnerLogsNothingAtInfoLevel(t *testing.T) {
	var output bytes.Buffer
	h := handlers{ports.JobSweep: func(context.Context, string) error { return nil }}
	runner, err := jobs.NewRunner(testdb.Open(t, need.SQLite(t)), h, nil, slog.New(slog.NewTextHandler(&output, nil)))
	require.NoError(t, err)
	require.NoError(t, runner.Start(t.Context()))
	require.NoError(t, runner.Stop(t.Context()))
	assert.Empty(t, output.String())
}
