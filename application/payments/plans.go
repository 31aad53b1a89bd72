package payments

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// RememberPlans stores the plans on sale beside former ones, so that organizations keep their terms. It also sets their fallback
// free plan. Call it before serving.
func (s *Service) RememberPlans(ctx context.Context) error {
	if err := CheckMode(ctx, s.store, s.mode); err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		if err := tx.AdvisoryLock(ctx, "plans"); err != nil {
			return err
		}
		remembered, err := tx.Live().Plans(ctx)
		if err == nil {
			err = tx.Tenants().SavePlans(ctx, s.plans.Succeed(remembered))
		}
		if err == nil {
			_, err = s.gate.ReadPlans(ctx, tx.Live())
		}
		if err != nil {
			return err
		}
		free, _ := s.plans.FreePlan()
		return tx.Tenants().SetFreePlan(ctx, free.ID)
	})
}

// sweepClosed moves the organizations that closed before there was a free plan onto it. The host app gets an event for each. Their
// owners may have left long ago, and get no email.
func (s *Service) sweepClosed(ctx context.Context) error {
	free, offered := s.plans.FreePlan()
	for offered {
		closed, err := s.store.Tenants().ClosedWithoutFreePlan(ctx, sweepBatch)
		for _, org := range closed {
			err = errors.Join(err, s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error {
				before := org.Subscription
				org.Subscription.FreePlanID = cmp.Or(before.FreePlanID, free.ID)
				return s.saveWithoutMail(ctx, tx, org, before)
			}))
		}
		if err != nil || len(closed) < sweepBatch {
			return err
		}
	}
	return nil
}
