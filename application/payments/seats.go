package payments

import (
	"context"
	"errors"
	"fmt"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

// SyncSeats tells the provider how many members an organization has now, so neither the order of
// these jobs nor a repeat matters.
func (s *Service) SyncSeats(ctx context.Context, orgID string) error {
	setter, can := s.Gateway.(ports.SeatSetter)
	if !can {
		return nil
	}
	err := s.syncSeats(ctx, setter, orgID)
	if refused(err) {
		// Most likely the subscription changed between the look and the write.
		err = s.syncSeats(ctx, setter, orgID)
	}
	if refused(err) {
		return fmt.Errorf("%w: the sweep will set the seats of organization %s again: %w", ports.ErrPermanent, orgID, err)
	}
	return fault.Replace(err, nil)
}

func refused(err error) bool {
	return errors.Is(err, ports.ErrRefused) || fault.Is(err, fault.KindConflict)
}

// syncSeats goes on until the members and the price are those that it last wrote for, since a slower
// job may have written an older number over a newer one.
func (s *Service) syncSeats(ctx context.Context, setter ports.SeatSetter, orgID string) error {
	for written, to := 0, ""; ; {
		org, err := s.withPresentSeats(ctx, orgID)
		if err != nil {
			return err
		}
		sub := org.Subscription
		if plan, known := s.Gate.KnownPlans().ByPrice(sub.PriceID); written > 1 && sub.PriceID != to && known && !plan.PerSeat && sub.Quantity == int64(written) {
			// The write landed on an item that had just been moved to a flat price.
			return setter.SetSeats(ctx, sub.ProviderID, sub.PriceID, 1)
		}
		members, err := s.Store.Memberships().Count(ctx, org.ID)
		due := sub.SeatsDue(s.Gate.KnownPlans(), members)
		if err != nil || len(due) == 0 || members == written && sub.PriceID == to {
			return err
		}
		for price, quantity := range due {
			if err := setter.SetSeats(ctx, sub.ProviderID, price, quantity); err != nil {
				return err
			}
		}
		written, to = members, sub.PriceID
	}
}

func (s *Service) withPresentSeats(ctx context.Context, orgID string) (tenant.Tenant, error) {
	org, err := s.Store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil || !org.Subscription.Held() {
		return org, err
	}
	if err := s.reconcile(ctx, org, inquiry{own: true, forSeats: true}); err != nil {
		return org, err
	}
	return s.Store.Tenants().ByID(ctx, realm.Platform, orgID)
}

// fixSeats queues the job for a locked organization whose quantity has drifted.
func (s *Service) fixSeats(ctx context.Context, tx ports.Repos, org tenant.Tenant) error {
	if _, can := s.Gateway.(ports.SeatSetter); !can || !org.Subscription.PerSeat {
		return nil
	}
	members, err := tx.Memberships().Count(ctx, org.ID)
	if err != nil || len(org.Subscription.SeatsDue(s.Gate.KnownPlans(), members)) == 0 {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSeats, Subject: org.ID})
}
