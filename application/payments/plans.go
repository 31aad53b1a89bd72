package payments

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

// RememberPlans puts the plans that are on sale on record, and tells the gate of those that once
// were, so that an organization on one keeps its limits. It also settles where trials and
// subscriptions end. Call it before anything is served.
func (s *Service) RememberPlans(ctx context.Context) error {
	if err := CheckMode(ctx, s.Store, s.Mode); err != nil {
		return err
	}
	if err := s.Store.Tenants().SavePlans(ctx, s.Plans); err != nil {
		return err
	}
	known, err := s.Store.Tenants().Plans(ctx)
	if err != nil {
		return err
	}
	s.Gate.Plans = s.Plans.With(known)
	free, _ := s.Plans.FreePlan()
	return s.Store.Tenants().SetFreePlan(ctx, free.ID)
}

// sweepClosed moves the organizations that closed before there was a free plan onto it. The host app hears of each. Their owners
// may have left long ago, and get no email.
func (s *Service) sweepClosed(ctx context.Context) error {
	free, offered := s.Plans.FreePlan()
	for offered {
		closed, err := s.Store.Tenants().ClosedWithoutFreePlan(ctx, sweepBatch)
		for _, org := range closed {
			err = errors.Join(err, s.change(ctx, org, func(tx ports.Repos, org tenant.Tenant) error {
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
