package payments

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// fetch reads a subscription, after having the gateway make any repairs that it needs. A failed repair is retried at the next read,
// and must not hide the subscription.
func (s *Service) fetch(ctx context.Context, id string) (billing.Subscription, error) {
	present, err := s.gateway.Subscription(ctx, id)
	repairer, can := s.gateway.(ports.SubscriptionRepairer)
	if err != nil || !can {
		return present, err
	}
	if paid, _ := s.gate.KnownPlans().ByPrices(present.Prices()); present.SeatsWaitForRenewal && paid.PerSeat {
		if err := repairer.InvoiceSeatsMonthly(ctx, id); err != nil {
			s.log.ErrorContext(ctx, "added seats still wait for the renewal", "subscription", id, "error", err)
		}
	}
	if !present.ChangeSetAside {
		return present, nil
	}
	if err := repairer.RestoreChange(ctx, id); err != nil {
		s.log.WarnContext(ctx, "a scheduled change is not back yet", "subscription", id, "error", err)
	}
	return s.gateway.Subscription(ctx, id)
}

// withdrawWaiting cancels an unpaid upgrade, and reports whether there was one. Seats were frozen meanwhile, so it sends them at
// once. Otherwise a series of unpaid upgrades would keep them unbilled.
func (s *Service) withdrawWaiting(ctx context.Context, org access.Org) (bool, error) {
	withdrawer, can := s.gateway.(ports.ChangeWithdrawer)
	if !can {
		return false, nil
	}
	present, err := s.gateway.Subscription(ctx, org.Subscription.ProviderID)
	if err != nil || present.Waiting.PriceID == "" {
		return false, err
	}
	if err := withdrawer.WithdrawChange(ctx, present.ID); err != nil {
		return false, err
	}
	if err := s.reconcile(ctx, org.Tenant, everything); err != nil {
		return true, err
	}
	return true, s.SyncSeats(ctx, org.ID)
}
