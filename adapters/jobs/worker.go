package jobs

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"math/rand/v2"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// maxRetryAfter keeps a provider's absurd answer from shelving a job for good.
const maxRetryAfter = 24 * time.Hour

// args is a job as River stores it. One type serves every kind, as all carry just a subject.
type args struct {
	Subject string `json:"subject"`

	kind ports.JobKind
	// retryAfter passes from Work to NextRetry, to which River gives the job but not its error.
	retryAfter time.Duration
}

func (a args) Kind() string { return string(a.kind) }

func (a args) InsertOpts() river.InsertOpts {
	l := laneOf(a.kind)
	return river.InsertOpts{Queue: l.name, MaxAttempts: l.attempts}
}

// subjectOf is empty for a job that cannot be decoded, which must still show in the list of failures.
func subjectOf(row *rivertype.JobRow) string {
	var stored args
	_ = json.Unmarshal(row.EncodedArgs, &stored)
	return stored.Subject
}

// worker runs one kind of job.
type worker struct {
	river.WorkerDefaults[args]
	handle ports.JobHandler
	lane   lane
	log    *slog.Logger
}

func (w *worker) Work(ctx context.Context, job *river.Job[args]) error {
	err := w.handle(ctx, job.Args.Subject)
	if err == nil || errors.Is(ctx.Err(), context.Canceled) {
		// River puts back, uncounted, a job that a shutdown interrupted.
		return err
	}
	log := w.log.With("kind", job.Kind, "job", job.ID, "subject", job.Args.Subject, "attempt", job.Attempt, "error", err)
	// The text is stored with the job, and may quote whatever bytes a provider answered.
	stored := errors.New(database.Text(err.Error()))
	switch {
	case errors.Is(err, ports.ErrPermanent):
		log.ErrorContext(ctx, "job gave up")
		return river.JobCancel(stored)
	case job.Attempt >= job.MaxAttempts && w.lane.outlasts && (fault.Is(err, fault.KindUnavailable) || fault.Is(err, fault.KindRateLimited)):
		log.WarnContext(ctx, "job waits for an outage to end")
		// A snooze gives the attempt back.
		return river.JobSnooze(w.lane.maxDelay)
	case job.Attempt >= job.MaxAttempts:
		log.ErrorContext(ctx, "job gave up")
	default:
		log.WarnContext(ctx, "job failed and will be tried again")
	}
	job.Args.retryAfter = min(fault.From(err).RetryAfter, maxRetryAfter)
	return stored
}

// NextRetry adds up to a tenth, so that jobs which failed together do not return together.
func (w *worker) NextRetry(job *river.Job[args]) time.Time {
	delay := max(w.lane.delay(job.Attempt), job.Args.retryAfter)
	return time.Now().Add(delay + rand.N(delay/10))
}

func (w *worker) Timeout(*river.Job[args]) time.Duration { return w.lane.timeout }
