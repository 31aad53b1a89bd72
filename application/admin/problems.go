package admin

import (
	"cmp"
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoProblem = fault.New(fault.KindNotFound, "NOT_FOUND", "No payment problem with that id is listed.")

func problemSample(ctx context.Context, repos store.Billing, now time.Time) (Sample[billing.ProblemRecord], error) {
	problems := repos.PaymentProblems()
	return sample(ctx,
		func(ctx context.Context) (int, error) { return problems.CountListed(ctx, now) },
		func(ctx context.Context, p page.Request) (page.Of[billing.ProblemRecord], error) {
			return problems.Listed(ctx, now, p)
		})
}

// PaymentProblems lists the disputes that are open or were lost lately, and the invoices that the provider could not issue.
func (c Console) PaymentProblems(ctx context.Context, p page.Request) (page.Of[billing.ProblemRecord], error) {
	return c.s.store.PaymentProblems().Listed(ctx, c.s.clock.Now(), p)
}

// SettleProblem takes one off the list. A lost dispute then no longer counts as a failed payment.
func (c Console) SettleProblem(ctx context.Context, id string) error {
	seen, err := c.s.store.PaymentProblems().ByID(ctx, id)
	if err != nil {
		return fault.Replace(err, errNoProblem)
	}
	return c.s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, realm.Platform, seen.OrgID)
		if err != nil && !fault.Missing(err) {
			return err
		}
		problem, err := tx.PaymentProblems().ByID(ctx, id)
		if err != nil || problem.Settled || problem.State == billing.ProblemResolved {
			return cmp.Or[error](err, errNoProblem)
		}
		problem.Settled = true
		if err := tx.PaymentProblems().Save(ctx, problem); err != nil {
			return err
		}
		if err := c.s.audit.Record(ctx, tx, c.by, event.OfProblem(event.ProblemSettled, problem, org, c.s.clock.Now())); err != nil {
			return err
		}
		if problem.State != billing.ProblemLost || org.Subscription.ProviderID != problem.SubscriptionID {
			return nil
		}
		others, err := tx.PaymentProblems().Lost(ctx, problem.SubscriptionID)
		if err != nil {
			return err
		}
		org.Subscription.SettleDispute(problem.ClosedAt, others)
		if err := tx.Tenants().Update(ctx, org); err != nil {
			return err
		}
		return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSubscription, Subject: problem.SubscriptionID})
	})
}
