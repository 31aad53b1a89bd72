package bootstrap

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"go.opentelemetry.io/otel/trace"
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/ports"
)

// workload gathers what the modules do in the background.
type workload struct {
	handlers  map[ports.JobKind]ports.JobHandler
	schedules []jobs.Schedule
	purges    []func(context.Context) error
}

func newWorkload() *workload { return &workload{handlers: map[ports.JobKind]ports.JobHandler{}} }

func (w *workload) handle(kind ports.JobKind, handler ports.JobHandler) { w.handlers[kind] = handler }

// every runs a job at start and then at an interval, on one replica at a time.
func (w *workload) every(interval time.Duration, kind ports.JobKind, run func(context.Context) error) {
	w.handle(kind, func(ctx context.Context, _ string) error { return run(ctx) })
	w.schedules = append(w.schedules, jobs.Schedule{Kind: kind, Every: interval})
}

// purge adds a step to the scheduled clean-up.
func (w *workload) purge(step func(context.Context) error) { w.purges = append(w.purges, step) }

// purgeAll lets no step that fails hold up the others.
func (w *workload) purgeAll(ctx context.Context) (err error) {
	for _, step := range w.purges {
		err = errors.Join(err, step(ctx))
	}
	return err
}

// rehearsed lists the jobs with no effect outside the installation. A rehearsal leaves all others in the queue.
var rehearsed = []ports.JobKind{
	ports.JobProvisionStorage, ports.JobFollowGroups, ports.JobDeleteCustomers, ports.JobDeleteDirectory,
	ports.JobSweep, ports.JobCleanUp, ports.JobRecount,
}

// rehearse cuts a copy that was restored for practice off from users, the host app and the payment provider.
func rehearse(life fx.Lifecycle, work *workload, service *maintenance.Service, payments *payments.Service, log *slog.Logger) {
	life.Append(fx.StartHook(func(ctx context.Context) error {
		if rehearsal, err := service.Rehearsal(ctx); err != nil || !rehearsal {
			return err
		}
		log.Warn("this installation was restored as a rehearsal, so it sends no email and no webhook, and never calls the payment provider")
		payments.Disconnect()
		maps.DeleteFunc(work.handlers, func(kind ports.JobKind, _ ports.JobHandler) bool { return !slices.Contains(rehearsed, kind) })
		work.schedules = slices.DeleteFunc(work.schedules, func(s jobs.Schedule) bool { return work.handlers[s.Kind] == nil })
		return nil
	}))
}

// runJobs works through the queue until the server stops, or a later release shuts this one out.
func runJobs(life fx.Lifecycle, work *workload, db *database.Database, log *slog.Logger, traces trace.TracerProvider) {
	var runner *jobs.Runner
	var watcher sync.WaitGroup
	watching, stopWatching := context.WithCancel(context.Background())
	start := func(ctx context.Context) (err error) {
		if runner, err = jobs.NewRunner(db, work.handlers, work.schedules, log, jobs.Traced(traces)); err != nil {
			return err
		}
		if err := runner.Start(ctx); err != nil {
			return err
		}
		watcher.Go(func() {
			if tooOld := db.Watch(watching, log); tooOld != nil {
				log.Error("this server is no longer ready, and answers 503 until it is replaced", "error", tooOld)
				// Stopping is tried again, and reported, at shutdown.
				_ = runner.Stop(watching)
			}
		})
		return nil
	}
	life.Append(fx.StartStopHook(start, func(ctx context.Context) error {
		stopWatching()
		watcher.Wait()
		return runner.Stop(ctx)
	}))
}
