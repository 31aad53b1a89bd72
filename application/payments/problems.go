package payments

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// FindProblemsEvery is how long a problem can go unnoticed where its event is lost.
const FindProblemsEvery = 6 * time.Hour

// SyncProblem records the present state of a dispute, or of an invoice that the provider could not issue.
func (s *Service) SyncProblem(ctx context.Context, id string) error {
	reader, can := s.gateway.(ports.ProblemReader)
	if !can {
		return nil
	}
	asked := s.clock.Now()
	present, err := reader.Problem(ctx, id)
	switch {
	case errors.Is(err, ports.ErrRefused):
		return fmt.Errorf("%w: the provider does not give %s: %w", ports.ErrPermanent, id, err)
	case fault.Missing(err):
		// A draft invoice can be deleted.
		known, err := s.store.PaymentProblems().ByID(ctx, id)
		if err != nil || known.State != billing.ProblemOpen {
			return fault.Replace(err, nil)
		}
		present = known.Problem
		present.State = billing.ProblemResolved
	case err != nil:
		return err
	}
	return s.recordProblem(ctx, present, asked)
}

// FindProblems makes up for lost events. It asks for the recent problems, and about each older one that is still open.
func (s *Service) FindProblems(ctx context.Context) error {
	reader, can := s.gateway.(ports.ProblemReader)
	if !can {
		return nil
	}
	asked := s.clock.Now()
	if sold, err := s.store.PaymentProblems().Possible(ctx); err != nil || !sold {
		return err
	}
	found, listErr := reader.Problems(ctx, asked.Add(-billing.ProblemMemory))
	if unanswerable(listErr) {
		s.log.ErrorContext(ctx, "disputes and failed invoices may go unnoticed; run foyer doctor", "error", listErr)
		listErr = nil
	}
	if err := each(ctx, s, found, func(p billing.Problem) error { return s.recordProblem(ctx, p, asked) }); err != nil || listErr != nil {
		return errors.Join(listErr, err)
	}
	older, err := s.store.PaymentProblems().Unchecked(ctx, asked.Add(-time.Minute), s.readBatch())
	if err != nil {
		return err
	}
	return each(ctx, s, older, func(p billing.ProblemRecord) error { return s.SyncProblem(ctx, p.ID) })
}

// recheckProblems queues a sync of a subscription's failed invoices, since any event about it may mean that one was issued.
func recheckProblems(ctx context.Context, tx store.Billing, subscriptionID string) error {
	open, err := tx.PaymentProblems().Open(ctx, subscriptionID)
	for _, p := range open {
		if p.Kind != billing.InvoiceFailed {
			continue
		}
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncProblem, Subject: p.ID}); err != nil {
			return err
		}
	}
	return err
}

// recordProblem ignores problems about other products that the provider's account sells.
func (s *Service) recordProblem(ctx context.Context, present billing.Problem, asked time.Time) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		org, orgID, err := lockPayer(ctx, tx, present)
		if err != nil {
			return fault.Replace(err, nil)
		}
		record, err := tx.PaymentProblems().ByID(ctx, present.ID)
		if fault.Missing(err) && present.State != billing.ProblemResolved {
			record, err = billing.ProblemRecord{OrgID: orgID}, nil
		}
		if err != nil {
			return fault.Replace(err, nil)
		}
		wasLost, lostAt := record.State == billing.ProblemLost, record.ClosedAt
		changed := record.Follow(present, asked)
		if err := tx.PaymentProblems().Save(ctx, record); err != nil || !changed {
			return err
		}
		now := s.clock.Now()
		if err := s.audit.Record(ctx, tx, event.Origin{}, event.OfProblem(event.OfProblemState(present), record, org, now)); err != nil {
			return err
		}
		switch {
		case org.Subscription.ProviderID != present.SubscriptionID || !org.Subscription.Held():
			return nil
		case present.State == billing.ProblemLost:
			org.Subscription.LoseDispute(record.ClosedAt)
		case wasLost:
			others, err := tx.PaymentProblems().Lost(ctx, present.SubscriptionID)
			if err != nil {
				return err
			}
			org.Subscription.SettleDispute(lostAt, others)
		default:
			return nil
		}
		if err := tx.Tenants().Update(ctx, org); err != nil {
			return err
		}
		return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSubscription, Subject: present.SubscriptionID})
	})
}

// lockPayer locks the organization whose subscription a problem is about. Where none follows that subscription any
// more, it locks the checkout that started it, and gives only the id of that checkout's organization.
func lockPayer(ctx context.Context, tx store.Repos, p billing.Problem) (org tenant.Tenant, orgID string, err error) {
	if p.SubscriptionID == "" {
		return org, "", fault.ErrNotFound
	}
	if org, err = tx.Tenants().BySubscription(ctx, p.SubscriptionID); err == nil {
		org, err = tx.Tenants().Lock(ctx, org.Realm, org.ID)
	}
	if !fault.Missing(err) {
		return org, org.ID, err
	}
	checkout, err := tx.Checkouts().BySubscription(ctx, p.SubscriptionID)
	if err == nil {
		checkout, err = tx.Checkouts().Lock(ctx, checkout.ID)
	}
	return tenant.Tenant{}, checkout.OrgID, err
}
