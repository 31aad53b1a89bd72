package jobs

import (
	"context"
	"fmt"
	"log/slog"
	"strings"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

// Inspect warns of jobs that are in trouble, and of a queue that is shared with the host app.
func Inspect(ctx context.Context, db *database.Database) []ports.Finding {
	var names []string
	for _, l := range lanes {
		names = append(names, l.name)
	}
	foreign, err := database.Column(ctx, db.SQL(),
		"SELECT name FROM river_queue WHERE name NOT IN ('"+strings.Join(names, "', '")+"') ORDER BY name")
	if err != nil {
		// A database that was never migrated has no queue, and one that refuses has its own finding.
		return nil
	}
	queue, err := NewQueue(db, slog.New(slog.DiscardHandler))
	if err != nil {
		return []ports.Finding{{Subject: "Background jobs", Problem: err.Error(), Remedy: "Check DATABASE_URL."}}
	}
	findings := []ports.Finding{queue.inspectFailures(ctx)}
	if len(foreign) > 0 {
		findings = append(findings, ports.Finding{
			Subject: "Job queue", Warning: true,
			Problem: "Another program works in Foyer's River tables, on the queues " + strings.Join(foreign, ", ") +
				". One side's schedules then stop, or its jobs are discarded.",
			Remedy: "Give that program's River a schema of its own, by its setting Schema.",
		})
	}
	return append(findings, queue.inspectBacklogs(ctx)...)
}

func (q *Queue) inspectFailures(ctx context.Context) ports.Finding {
	finding := ports.Finding{Subject: "Background jobs"}
	var waiting int
	var newest ports.FailedJob
	err := page.Each(func(p page.Request) (page.Of[ports.FailedJob], error) { return q.Failed(ctx, p) }, func(job ports.FailedJob) error {
		// A job that gave up was about one message or request, and tells nothing about the setup. Mail has its own finding.
		if !job.GaveUp && job.Job.Kind != ports.JobSendMail {
			if waiting++; waiting == 1 {
				newest = job
			}
		}
		return nil
	})
	switch {
	case err != nil:
		finding.Problem, finding.Remedy = "They could not be read: "+err.Error(), "After an upgrade, run foyer migrate or start the server first."
	case waiting > 0:
		finding.Problem = fmt.Sprintf("Jobs that failed and wait for another try: %d. The newest is %s: %s", waiting, newest.Job.Kind,
			newest.LastError)
		finding.Remedy = "Fix the cause, and they run by themselves. The admin console lists them all."
	}
	finding.Warning = finding.Problem != ""
	return finding
}
