package admin

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

// healthTimeout is well within the ten seconds that a scrape usually gets.
const healthTimeout = 3 * time.Second

// Health holds the numbers to alert on.
type Health struct {
	OrgsByStatus map[string]int
	// FailedJobs is counted up to page.MaxLimit.
	FailedJobs      int
	RefundsOwed     int
	PaymentProblems int
	Backlogs        []ports.Backlog
}

// Health counts organizations, waiting and failed jobs, the refunds that are owed and the payment problems.
func (c Console) Health(ctx context.Context) (Health, error) {
	ctx, cancel := context.WithTimeout(ctx, healthTimeout)
	defer cancel()
	census, err := c.s.store.Tenants().Census(ctx, c.s.clock.Now())
	if err != nil {
		return Health{}, err
	}
	h := Health{OrgsByStatus: map[string]int{}}
	for _, row := range census {
		h.OrgsByStatus[string(row.Status)] += row.Count
	}
	if h.RefundsOwed, err = c.s.store.Checkouts().CountOwed(ctx); err != nil {
		return Health{}, err
	}
	if h.PaymentProblems, err = c.s.store.PaymentProblems().CountListed(ctx, c.s.clock.Now()); err != nil {
		return Health{}, err
	}
	if h.Backlogs, err = c.s.queue.Backlogs(ctx); err != nil {
		return Health{}, err
	}
	failed, err := c.s.queue.Failed(ctx, page.Request{Limit: page.MaxLimit})
	h.FailedJobs = len(failed.Items)
	return h, err
}
