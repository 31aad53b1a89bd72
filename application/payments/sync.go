package payments

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

var errOvertaken = errors.New("a newer state of the subscription was applied meanwhile")

// Sync makes an organization follow its subscription's present state. A subscription that is no
// organization's is ignored.
func (s *Service) Sync(ctx context.Context, subscriptionID string) error {
	for {
		// Each round that is overtaken means that another one finished, so this ends.
		if err := s.syncOnce(ctx, subscriptionID); !errors.Is(err, errOvertaken) {
			return err
		}
	}
}

func (s *Service) syncOnce(ctx context.Context, subscriptionID string) error {
	seen, err := s.Store.Tenants().BySubscription(ctx, subscriptionID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if !s.Configured() {
		return ErrNotConfigured
	}
	asked := s.Clock.Now()
	sub, err := s.Gateway.Subscription(ctx, subscriptionID)
	if err != nil {
		return err
	}
	return s.Store.Tx(ctx, func(tx ports.Repos) error {
		org, err := tx.Tenants().Lock(ctx, seen.Realm, seen.ID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		before := org.Subscription
		if before.Revision != seen.Subscription.Revision {
			return errOvertaken
		}
		org.Subscription.Follow(sub, s.Plans, s.Clock.Now(), s.Grace)
		// The answer is only as new as its question: what changed since is still the sweep's to find.
		org.Subscription.SyncedAt = asked
		return s.save(ctx, tx, org, before)
	})
}

// Cancel ends a subscription at the provider.
func (s *Service) Cancel(ctx context.Context, subscriptionID string) error {
	if !s.Configured() {
		return ErrNotConfigured
	}
	return s.Gateway.CancelSubscription(ctx, subscriptionID)
}
