package jobs

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/riverqueue/river"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
)

const (
	// River looks for abandoned jobs every 30 seconds, so one is taken up again after about a minute.
	rescueAfter = attemptTimeout + 5*time.Second
	// keepFailed is how long a job that gave up can be seen and retried.
	keepFailed = 30 * 24 * time.Hour
	// cancelGrace is how long interrupted jobs get to be put back.
	cancelGrace = 5 * time.Second
)

// Schedule runs a kind of job at start and then at an interval, on one replica at a time.
type Schedule struct {
	Kind  ports.JobKind
	Every time.Duration
}

// Runner works through the queue.
type Runner struct {
	db     *database.Database
	config *river.Config
	// client is made by Start, once the database can be asked how it is reached.
	client *river.Client[*sql.Tx]
}

// NewRunner makes a runner for the kinds that have a handler.
func NewRunner(
	db *database.Database, handlers map[ports.JobKind]ports.JobHandler, schedules []Schedule, log *slog.Logger, options ...Option,
) (*Runner, error) {
	config := &river.Config{
		Logger:  quiet(log),
		Workers: river.NewWorkers(),
		Queues:  map[string]river.QueueConfig{},
		// The jobs of a later release are left to its replicas.
		FetchOnlyKnownKinds: true,
		// A commit wakes the workers. The poll is for retries that have come due, and behind a pooler for all jobs.
		FetchCooldown:               10 * time.Millisecond,
		FetchPollInterval:           500 * time.Millisecond,
		JobTimeout:                  attemptTimeout,
		RescueStuckJobsAfter:        rescueAfter,
		CompletedJobRetentionPeriod: time.Hour,
		CancelledJobRetentionPeriod: keepFailed,
		DiscardedJobRetentionPeriod: keepFailed,
	}
	for _, option := range options {
		option(config)
	}
	for kind, handle := range handlers {
		l := laneOf(kind)
		config.Queues[l.name] = river.QueueConfig{MaxWorkers: l.workers}
		river.AddWorkerArgs(config.Workers, args{kind: kind}, &worker{handle: handle, lane: l, log: log})
	}
	for _, s := range schedules {
		if handlers[s.Kind] == nil || s.Every <= 0 {
			return nil, fmt.Errorf("the schedule of %q needs a handler and an interval above zero", s.Kind)
		}
		config.PeriodicJobs = append(config.PeriodicJobs, river.NewPeriodicJob(
			river.PeriodicInterval(s.Every),
			func() (river.JobArgs, *river.InsertOpts) { return args{kind: s.Kind}, nil },
			&river.PeriodicJobOpts{RunOnStart: true},
		))
	}
	return &Runner{db: db, config: config}, nil
}

// Start begins to work, on a migrated database. The work outlives ctx and ends with Stop.
func (r *Runner) Start(ctx context.Context) error {
	place, err := r.db.Placement(ctx)
	if err != nil {
		return err
	}
	if place.Pooled {
		// A pooler passes on no notification, and River's REINDEX runs where no search path can be set.
		r.config.PollOnly, r.config.Schema = true, place.QueueSchema
	}
	if r.client, err = river.NewClient(r.db.RiverDriver(), r.config); err != nil {
		return err
	}
	return r.client.Start(context.WithoutCancel(ctx))
}

// Stop lets running jobs finish until ctx ends. Then it interrupts them, to be run again later.
func (r *Runner) Stop(ctx context.Context) error {
	if err := r.client.Stop(ctx); !errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, context.Canceled) {
		return err
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), cancelGrace)
	defer cancel()
	return r.client.StopAndCancel(ctx)
}
