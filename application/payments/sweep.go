package payments

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// SweepEvery is how often Sweep runs.
	SweepEvery = time.Minute
	// SyncEvery is how long a lost event can go unnoticed while anything is due to happen.
	SyncEvery = tenant.SyncEvery

	// A former customer is polled as often as a current one while their last period is recent, and rarely after that, since former
	// customers bring no payments and only grow in number.
	recentlyPaid = 30 * 24 * time.Hour
	dormantEvery = 7 * 24 * time.Hour

	// sweepBatch bounds each part of one sweep.
	sweepBatch = 300
)

// Sweep fixes what lost events left behind, and acts on the deadlines that have come.
func (s *Service) Sweep(ctx context.Context) error {
	reopened := s.sweepClosed(ctx)
	if !s.Configured() {
		return errors.Join(reopened, s.sweepGrants(ctx), s.seats.Warn(ctx))
	}
	return errors.Join(reopened, s.sweepCheckouts(ctx), s.sweepSubscriptions(ctx), s.sweepDeadlines(ctx), s.sweepGrants(ctx),
		s.seats.Warn(ctx),
		s.sweepDormant(ctx, SyncEvery, s.clock.Now().Add(-recentlyPaid)), s.sweepDormant(ctx, dormantEvery, time.Time{}))
}

// readBatch limits each part of a sweep that calls the provider, so that the sweep leaves most of the rate limit to other work.
func (s *Service) readBatch() int { return max(min(s.requestsAMinute()/20, sweepBatch), 1) }

func (s *Service) sweepCheckouts(ctx context.Context) error {
	due, err := s.store.Checkouts().Due(ctx, s.clock.Now(), s.readBatch())
	if err != nil {
		return err
	}
	return each(ctx, s, due, func(checkout billing.Checkout) error {
		checkout, err := s.settle(ctx, checkout)
		if err == nil {
			err = s.expireIfFutile(ctx, checkout)
		}
		if err == nil || outage(err) {
			return err
		}
		// To the back of the line, so that a bad one holds up no other.
		_, postponeErr := s.advance(ctx, checkout, billing.Checkout.AwaitsPayment,
			func(_ store.Repos, c *billing.Checkout) (billing.CheckoutState, error) { return c.State, nil })
		return errors.Join(fmt.Errorf("checkout %s: %w", checkout.ID, err), postponeErr)
	})
}

func (s *Service) sweepSubscriptions(ctx context.Context) error {
	stale, err := s.store.Tenants().ToSync(ctx, s.clock.Now(), s.readBatch())
	if err != nil {
		return err
	}
	return s.reconcileEach(ctx, stale, everything)
}

// sweepDormant looks for a subscription that was started at the provider for a former customer.
func (s *Service) sweepDormant(ctx context.Context, every time.Duration, paidSince time.Time) error {
	if _, can := s.gateway.(ports.SubscriptionLister); !can {
		return nil
	}
	dormant, err := s.store.Tenants().Dormant(ctx, s.clock.Now().Add(-every), paidSince, s.readBatch())
	if err != nil {
		return err
	}
	return s.reconcileEach(ctx, dormant, syncQuery{})
}

func (s *Service) reconcileEach(ctx context.Context, orgs []tenant.Tenant, q syncQuery) error {
	return each(ctx, s, orgs, func(org tenant.Tenant) error {
		err := s.reconcile(ctx, org, q)
		if !unanswerable(err) {
			return err
		}
		// Most likely the key lacks a permission, which must take nobody's access away, nor hold up
		// the others.
		return errors.Join(fmt.Errorf("the provider does not give subscription %s: %w", org.Subscription.ProviderID, err),
			s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error {
				org.Subscription.SyncedAt = s.clock.Now()
				return tx.Tenants().Update(ctx, org)
			}))
	})
}

func (s *Service) sweepDeadlines(ctx context.Context) error {
	due, err := s.store.Tenants().Due(ctx, s.clock.Now(), sweepBatch)
	if err != nil {
		return err
	}
	reads := s.readBatch()
	return each(ctx, s, due, func(org tenant.Tenant) error {
		// An organization that never paid needs no request to the provider.
		if org.Subscription.CustomerID != "" {
			if reads--; reads < 0 {
				return nil
			}
		}
		// Nobody is warned or suspended over an invoice that they have paid meanwhile.
		if err := s.reconcile(ctx, org, everything); err != nil && !unanswerable(err) {
			return err
		}
		return s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error {
			before, now := org.Subscription, s.clock.Now()
			remind := org.Subscription.Remind(now)
			org.Subscription.Lapse(now)
			if err := s.save(ctx, tx, org, before); err != nil || !remind {
				return err
			}
			if org.Subscription.Standing == tenant.Trialing {
				return s.tellOwners(ctx, tx, org, email.TrialEnding)
			}
			return s.tellOwners(ctx, tx, org, email.GraceEnding)
		})
	})
}

// sweepGrants announces the grants that have ended. They already stopped giving access when they ended.
func (s *Service) sweepGrants(ctx context.Context) error {
	over, err := s.store.Tenants().GrantsOver(ctx, s.clock.Now(), sweepBatch)
	if err != nil {
		return err
	}
	return each(ctx, s, over, func(org tenant.Tenant) error {
		return s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error {
			before, now := org.Subscription, s.clock.Now()
			// If a deadline has passed too, it is settled together with the grant, so that owners get one accurate email.
			if before.Granted(now) || (s.Configured() && before.StandingAt(now) != before.Standing) {
				return nil
			}
			org.Subscription.Revoke()
			return s.save(ctx, tx, org, before)
		})
	})
}

// unanswerable reports whether the provider is up, but refuses this request or does not know the object.
func unanswerable(err error) bool { return fault.Missing(err) || errors.Is(err, ports.ErrRefused) }

func outage(err error) bool { return fault.Is(err, fault.KindUnavailable) && !unanswerable(err) }

// each logs an item's failure and goes on to the next, but stops at an outage.
func each[T any](ctx context.Context, s *Service, items []T, fix func(T) error) error {
	for _, item := range items {
		if err := fix(item); outage(err) || ctx.Err() != nil {
			return err
		} else if err != nil {
			s.log.ErrorContext(ctx, "billing sweep", "error", err)
		}
	}
	return nil
}
