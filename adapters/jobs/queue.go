// Package jobs runs background work on River, in the same database as the change that asks for it.
package jobs

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"strconv"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

var errNoSuchJob = fault.New(fault.KindNotFound, "NOT_FOUND", "That job does not exist.")

// Queue inserts jobs and shows those in trouble. It runs none, so it needs no handlers and no start.
type Queue struct {
	db     *database.Database
	client *river.Client[*sql.Tx]
}

var (
	_ ports.JobQueue        = (*Queue)(nil)
	_ gormstore.JobInserter = (*Queue)(nil)
)

// NewQueue makes the queue of a database.
func NewQueue(db *database.Database, log *slog.Logger, options ...Option) (*Queue, error) {
	config := &river.Config{
		Logger: quiet(log),
		// River announces one insert per cooldown, and leaves the others to the next poll.
		FetchCooldown: river.FetchCooldownMin,
	}
	for _, option := range options {
		option(config)
	}
	client, err := river.NewClient(db.RiverDriver(), config)
	if err != nil {
		return nil, err
	}
	return &Queue{db: db, client: client}, nil
}

// Insert adds a job that runs once tx commits.
func (q *Queue) Insert(ctx context.Context, tx *sql.Tx, job ports.Job) error {
	_, err := q.client.InsertTx(ctx, tx, args{kind: job.Kind, Subject: database.Text(job.Subject)},
		&river.InsertOpts{ScheduledAt: job.NotBefore})
	return err
}

// Failed implements ports.JobQueue.
func (q *Queue) Failed(ctx context.Context, p page.Request) (page.Of[ports.FailedJob], error) {
	if p.Limit < 1 {
		p.Limit = page.MaxLimit
	}
	// A job whose next try is seconds away is already "available" again, so its attempts tell it apart.
	params := river.NewJobListParams().
		States(rivertype.JobStateAvailable, rivertype.JobStateRetryable, rivertype.JobStateScheduled, rivertype.JobStateCancelled,
			rivertype.JobStateDiscarded).
		Where("attempt > 0").OrderBy(river.JobListOrderByID, river.SortOrderDesc).First(p.Limit + 1)
	if p.After != "" {
		after, err := strconv.ParseInt(p.After, 10, 64)
		if err != nil {
			return page.Of[ports.FailedJob]{}, fault.Invalid("cursor", "Pass the nextCursor of the previous page.")
		}
		params = params.Where("id < @before_id", river.NamedArgs{"before_id": after})
	}
	list, err := q.client.JobList(ctx, params)
	if err != nil {
		return page.Of[ports.FailedJob]{}, database.Translate(err)
	}
	failed := make([]ports.FailedJob, len(list.Jobs))
	for i, row := range list.Jobs {
		failed[i] = describe(row)
	}
	return page.Cut(failed, p, func(job ports.FailedJob) string { return job.ID }), nil
}

func describe(row *rivertype.JobRow) ports.FailedJob {
	job := ports.FailedJob{
		ID:        strconv.FormatInt(row.ID, 10),
		Job:       ports.Job{Kind: ports.JobKind(row.Kind), Subject: subjectOf(row)},
		Attempts:  row.Attempt,
		GaveUp:    row.FinalizedAt != nil,
		CreatedAt: row.CreatedAt.UTC(),
	}
	if len(row.Errors) > 0 {
		job.LastError = row.Errors[len(row.Errors)-1].Error
	}
	return job
}

// Retry implements ports.JobQueue.
func (q *Queue) Retry(ctx context.Context, id string) error {
	number, err := strconv.ParseInt(id, 10, 64)
	if err != nil {
		return errNoSuchJob
	}
	if _, err = q.client.JobRetry(ctx, number); errors.Is(err, rivertype.ErrNotFound) {
		return errNoSuchJob
	}
	return database.Translate(err)
}
