package bootstrap

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/jobs"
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

func runJobs(life fx.Lifecycle, work *workload, database *database.Database, log *slog.Logger) error {
	runner, err := jobs.NewRunner(database, work.handlers, work.schedules, log)
	if err != nil {
		return err
	}
	watching, stopWatching := context.WithCancel(context.Background())
	var watcher sync.WaitGroup
	life.Append(fx.StartStopHook(runner.Start, runner.Stop))
	life.Append(fx.StartStopHook(func() {
		watcher.Go(func() {
			if tooOld := database.Watch(watching, log); tooOld != nil {
				log.Error("this server is no longer ready, and answers 503 until it is replaced", "error", errors.Join(tooOld, runner.Stop(watching)))
			}
		})
	}, func() {
		stopWatching()
		watcher.Wait()
	}))
	return nil
}
