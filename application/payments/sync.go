package payments

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var errOvertaken = errors.New("a newer state of the subscription was applied meanwhile")

// Sync makes an organization follow a subscription's present state. One that is neither an
// organization's nor its customer's is ignored.
func (s *Service) Sync(ctx context.Context, subscriptionID string) error {
	org, err := s.store.Tenants().BySubscription(ctx, subscriptionID)
	switch {
	case fault.Missing(err):
		return s.syncUnknown(ctx, subscriptionID)
	case err != nil:
		return err
	}
	return s.reconcile(ctx, org, everything)
}

// syncQuery says what to fetch from the provider for an organization. Unless it is paid up, its customer's other subscriptions are
// fetched too.
type syncQuery struct {
	// own asks for the subscription that the organization follows. One that has ended is not worth a read.
	own bool
	// met may be one of the others, which was fetched already.
	met billing.Subscription
	// forSeats marks the job that fixes the seats, which must not queue itself for ever.
	forSeats bool
}

var everything = syncQuery{own: true}

// syncResult is the provider's answer.
type syncResult struct {
	asked time.Time
	// own is zero where it was not asked for, or is lost.
	own    billing.Subscription
	lost   bool
	others []billing.Subscription
}

func (s *Service) reconcile(ctx context.Context, org tenant.Tenant, q syncQuery) error {
	if !s.Configured() {
		return ErrNotConfigured
	}
	if _, err := s.gate.ReadPlans(ctx, s.store.Live()); err != nil {
		return err
	}
	// Each retry means that a concurrent sync finished, so this loop ends.
	for {
		n, err := s.ask(ctx, org, q)
		if err != nil {
			return err
		}
		if err = s.apply(ctx, org, q, n); !errors.Is(err, errOvertaken) {
			return err
		}
		if org, err = s.store.Tenants().ByID(ctx, org.Realm, org.ID); err != nil {
			return fault.Replace(err, nil)
		}
	}
}

func (s *Service) ask(ctx context.Context, org tenant.Tenant, q syncQuery) (n syncResult, err error) {
	n.asked = s.clock.Now()
	if id := org.Subscription.ProviderID; q.own && id != "" {
		n.own, err = s.fetch(ctx, id)
		if n.lost = fault.Missing(err); err != nil && !n.lost {
			return n, err
		}
	}
	s.hear(&org.Subscription, n)
	if org.Subscription.PaidUp() {
		return n, nil
	}
	n.others, err = s.successors(ctx, org, q.met)
	return n, err
}

func (s *Service) hear(sub *tenant.Subscription, n syncResult) {
	switch {
	case n.lost:
		sub.Lose()
	case n.own.ID != "":
		s.follow(sub, n.own)
	}
}

func (s *Service) follow(sub *tenant.Subscription, present billing.Subscription) {
	if _, can := s.gateway.(ports.SeatSetter); !can {
		present.SeatsFixed = true
	}
	sub.Follow(present, s.gate.KnownPlans(), s.clock.Now(), s.billing.Grace)
	sub.Mode = s.mode
}

func (s *Service) apply(ctx context.Context, seen tenant.Tenant, q syncQuery, n syncResult) error {
	return s.change(ctx, seen, func(tx store.Repos, org tenant.Tenant) error {
		before := org.Subscription
		if before.Revision != seen.Subscription.Revision {
			return errOvertaken
		}
		if n.lost && before.Held() {
			s.log.ErrorContext(ctx, "the provider does not know this subscription; is the key of another account or mode?", "subscription",
				before.ProviderID, "org", org.ID)
		}
		s.hear(&org.Subscription, n)
		if err := s.adopt(ctx, tx, &org, n.others); err != nil {
			return err
		}
		// Use the time of the request, so that the sweep still finds anything that changed since.
		org.Subscription.SyncedAt = n.asked
		if err := s.save(ctx, tx, org, before); err != nil || q.forSeats {
			return err
		}
		return s.fixSeats(ctx, tx, org)
	})
}

// change runs on an organization under its lock, unless it is gone.
func (s *Service) change(ctx context.Context, seen tenant.Tenant, change func(store.Repos, tenant.Tenant) error) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, seen.Realm, seen.ID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		return change(tx, org)
	})
}

// Cancel ends a subscription at the provider.
func (s *Service) Cancel(ctx context.Context, subscriptionID string) error {
	if !s.Configured() {
		return ErrNotConfigured
	}
	return s.gateway.CancelSubscription(ctx, subscriptionID)
}
