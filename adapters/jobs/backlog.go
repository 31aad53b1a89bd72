package jobs

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
)

// A job that is planned for later does not wait yet. One that has failed waits since it was made.
// Webhooks wait in a table of their own, and are counted in place of the jobs that post them.
const backlogQuery = `SELECT queue, count(*), %[2]s - %[1]s(min(since)) FROM (
SELECT queue, CASE WHEN attempt = 0 THEN scheduled_at ELSE created_at END AS since FROM river_job
WHERE state IN ('available', 'retryable', 'scheduled') AND (attempt > 0 OR %[1]s(scheduled_at) <= %[2]s) AND kind <> 'deliver_webhooks'
UNION ALL SELECT 'events', queued_at FROM webhook_deliveries WHERE state IN ('queued', 'retrying')) waiting GROUP BY queue`

// Backlogs implements ports.JobQueue, by the database's clock.
func (q *Queue) Backlogs(ctx context.Context) ([]ports.Backlog, error) {
	query := fmt.Sprintf(backlogQuery, "unixepoch", "unixepoch()")
	if q.db.Engine() == database.Postgres {
		query = strings.ReplaceAll(fmt.Sprintf(backlogQuery, "epoch", "epoch(now())"), "epoch(", "date_part('epoch', ")
	}
	rows, err := q.db.Reader().QueryContext(ctx, query)
	if err != nil {
		return nil, database.Translate(err)
	}
	defer rows.Close()
	backlogs := make([]ports.Backlog, len(lanes))
	for i, l := range lanes {
		backlogs[i].Queue = l.name
	}
	for rows.Next() {
		var b ports.Backlog
		var seconds float64
		if err := rows.Scan(&b.Queue, &b.Waiting, &seconds); err != nil {
			return nil, err
		}
		b.Oldest = time.Duration(max(seconds, 0)) * time.Second
		if i := slices.IndexFunc(lanes, func(l lane) bool { return l.name == b.Queue }); i >= 0 {
			backlogs[i] = b
		}
	}
	return backlogs, database.Translate(rows.Err())
}

func (q *Queue) inspectBacklogs(ctx context.Context) (findings []ports.Finding) {
	// Where the jobs cannot be read, inspectFailures says so.
	backlogs, _ := q.Backlogs(ctx)
	for _, b := range backlogs {
		finding := ports.Finding{Subject: fmt.Sprintf("Queue %s: %d waiting, the oldest for %s", b.Queue, b.Waiting, b.Oldest)}
		if b.Late() {
			finding.Warning, finding.Problem = true, "Its jobs are late."
			finding.Remedy = "Check that a server is running, and look at the failed jobs and the webhooks in the admin console."
		}
		if b.Waiting > 0 {
			findings = append(findings, finding)
		}
	}
	return findings
}
