package admin

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// refusedMailCounts is how long a permanently refused email is flagged for attention.
const refusedMailCounts = 7 * 24 * time.Hour

// Overview is the state of the business.
type Overview struct {
	// CountedAt is when the days and the organizations were counted. Everything else is current.
	CountedAt time.Time
	// Days holds the last year, the oldest first.
	Days     []Day
	ByStatus map[tenant.Status]int
	// ByPlan counts the usable organizations that pay.
	ByPlan      map[string]int
	WaitingMail store.WaitingMail
	Backlogs    []ports.Backlog
	// These are counted up to page.MaxLimit.
	RefusedMail                     Sample[email.Record]
	FailedWebhooks, OtherFailedJobs Sample[ports.FailedJob]
	Attention
}

// Overview gives the figures of sign-ups and subscriptions, and says what needs attention.
func (c Console) Overview(ctx context.Context) (Overview, error) {
	f, err := c.s.figures(ctx)
	if err != nil {
		return Overview{}, err
	}
	o := Overview{CountedAt: f.CountedAt, Days: f.Days, ByStatus: map[tenant.Status]int{}, ByPlan: map[string]int{}}
	for _, row := range f.Census {
		o.ByStatus[row.Status] += row.Count
		if row.PriceID != "" && row.Status.Usable() {
			o.ByPlan[row.PlanID] += row.Count
		}
	}
	if o.Attention, err = review(ctx, c.s.store, f.Census, c.s.plans, c.s.clock.Now()); err != nil {
		return o, err
	}
	o.Unbilled.Count = f.Unbilled.Count
	for _, id := range f.Unbilled.Items {
		if t, err := c.s.store.Tenants().ByID(ctx, realm.Platform, id); err == nil {
			o.Unbilled.Items = append(o.Unbilled.Items, t)
		} else if !fault.Missing(err) {
			return o, err
		}
	}
	err = c.findFailures(ctx, &o)
	return o, err
}

func (c Console) findFailures(ctx context.Context, o *Overview) (err error) {
	if o.WaitingMail, err = c.s.store.Mails().Waiting(ctx); err != nil {
		return err
	}
	if o.Backlogs, err = c.Backlogs(ctx); err != nil {
		return err
	}
	all := page.Request{Limit: page.MaxLimit}
	refused, err := c.s.store.Mails().Filter(ctx, store.MailFilter{FailedSince: c.s.clock.Now().Add(-refusedMailCounts)}, all)
	if err != nil {
		return err
	}
	for _, mail := range refused.Items {
		o.RefusedMail.add(mail)
	}
	for _, state := range []webhook.State{webhook.Retrying, webhook.Failed} {
		found, err := c.s.store.Deliveries().List(ctx, store.DeliveryFilter{State: state}, all)
		if err != nil {
			return err
		}
		for _, d := range found.Items {
			o.FailedWebhooks.add(ports.FailedJob{
				ID: d.ID, Job: ports.Job{Kind: ports.JobSendEvent, Subject: d.EventID}, Attempts: d.Attempts, LastError: d.LastError,
				GaveUp: state == webhook.Failed, CreatedAt: d.QueuedAt,
			})
		}
	}
	failed, err := c.s.queue.Failed(ctx, all)
	for _, job := range failed.Items {
		if job.Job.Kind != ports.JobSendMail {
			o.OtherFailedJobs.add(job)
		}
	}
	return err
}

// Backlogs says what waits in each queue.
func (c Console) Backlogs(ctx context.Context) ([]ports.Backlog, error) {
	return c.s.queue.Backlogs(ctx)
}
