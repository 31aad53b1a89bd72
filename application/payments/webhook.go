package payments

import (
	"context"
	"net/http"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Receive takes a provider's event. It returns nil only once the event, and the job that will act
// on it, are durable.
func (s *Service) Receive(ctx context.Context, body []byte, header http.Header) error {
	if !s.Configured() {
		return ErrNotConfigured
	}
	hint, err := s.gateway.ReadEvent(body, header)
	if err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		fresh, err := tx.Checkouts().RecordEvent(ctx, hint, s.clock.Now())
		switch {
		case err != nil || !fresh:
			return err
		case hint.CheckoutID != "":
			return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSettleCheckout, Subject: hint.CheckoutID})
		case hint.ProblemID != "":
			return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncProblem, Subject: hint.ProblemID})
		case hint.SubscriptionID != "":
			if err := recheckProblems(ctx, tx, hint.SubscriptionID); err != nil {
				return err
			}
			return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSubscription, Subject: hint.SubscriptionID})
		}
		return nil
	})
}
