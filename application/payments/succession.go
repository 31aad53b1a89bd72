package payments

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// syncUnknown handles a subscription that no organization follows. It may have been started at the provider, for an organization's
// customer.
func (s *Service) syncUnknown(ctx context.Context, subscriptionID string) error {
	if taken, err := isClaimed(ctx, s.store, subscriptionID); err != nil || taken || !s.Configured() {
		return err
	}
	met, err := s.gateway.Subscription(ctx, subscriptionID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	org, err := s.store.Tenants().ByCustomer(ctx, met.CustomerID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	return s.reconcile(ctx, org, syncQuery{own: true, met: met})
}

// isClaimed reports whether a subscription belongs to an organization or came from a checkout. Only the checkout may decide on the
// latter, since the provider calls it active even while its first debit is pending or has bounced.
func isClaimed(ctx context.Context, repos store.Repos, subscriptionID string) (bool, error) {
	_, err := repos.Checkouts().BySubscription(ctx, subscriptionID)
	if fault.Missing(err) {
		_, err = repos.Tenants().BySubscription(ctx, subscriptionID)
	}
	return err == nil, fault.Replace(err, nil)
}

// successors finds the subscriptions that could take the place of an organization's own.
func (s *Service) successors(ctx context.Context, org tenant.Tenant, met billing.Subscription) ([]billing.Subscription, error) {
	// If a customer pays for several organizations, there is no telling which one is meant.
	if _, err := s.store.Tenants().ByCustomer(ctx, org.Subscription.CustomerID); err != nil {
		return nil, fault.Replace(err, nil)
	}
	found := []billing.Subscription{met}
	if lister, can := s.gateway.(ports.SubscriptionLister); can {
		listed, err := lister.Subscriptions(ctx, org.Subscription.CustomerID)
		if err != nil && !unanswerable(err) {
			return nil, err
		}
		found = append(listed, met)
	}
	found = slices.DeleteFunc(found, func(p billing.Subscription) bool { return !org.Subscription.Adopts(p, s.gate.KnownPlans()) })
	if len(found) == 0 {
		return nil, nil
	}
	return s.withoutCheckouts(ctx, org.ID, found)
}

// withoutCheckouts leaves out subscriptions from checkouts that Foyer does not yet know are complete.
func (s *Service) withoutCheckouts(ctx context.Context, orgID string, found []billing.Subscription) ([]billing.Subscription, error) {
	unsettled, err := s.store.Checkouts().Unsettled(ctx, orgID)
	for _, checkout := range unsettled {
		if checkout.SubscriptionID != "" {
			continue
		}
		payment, err := s.gateway.Payment(ctx, checkout.ID)
		if err != nil && !fault.Missing(err) {
			return nil, err
		}
		found = slices.DeleteFunc(found, func(p billing.Subscription) bool { return p.ID == payment.SubscriptionID })
	}
	return found, err
}

// adopt gives a locked organization the first of the successors that is free.
func (s *Service) adopt(ctx context.Context, tx store.Repos, org *tenant.Tenant, successors []billing.Subscription) error {
	for _, next := range successors {
		taken, err := isClaimed(ctx, tx, next.ID)
		if err != nil {
			return err
		}
		if !taken {
			return s.switchTo(ctx, tx, org, next)
		}
	}
	return nil
}

// switchTo makes a locked organization follow a new subscription, and ends the one that this
// replaces, so that two never run. The caller saves the organization.
func (s *Service) switchTo(ctx context.Context, tx store.Common, org *tenant.Tenant, next billing.Subscription) error {
	old := org.Subscription
	s.follow(&org.Subscription, next)
	// An event that came between the fetch and this commit found no organization, so look again.
	if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSubscription, Subject: next.ID}); err != nil || !old.Held() {
		return err
	}
	if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobCancelSubscription, Subject: old.ProviderID}); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, event.Origin{},
		event.OfOrg(event.SubscriptionReplaced, *org, s.clock.Now()).With("subscriptionId", old.ProviderID))
}
