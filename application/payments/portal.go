package payments

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
)

var (
	errNoCustomer   = fault.New(fault.KindConflict, "NO_SUBSCRIPTION", "This organization has never subscribed. Choose a plan first.")
	errLostCustomer = fault.New(fault.KindNotFound, "NOT_FOUND",
		"The payment provider does not know this organization's customer. Choose a plan to subscribe anew.")
)

// Subscription reads the active organization with its subscription.
func (s *Service) Subscription(ctx context.Context, a access.Actor) (access.Org, error) {
	return s.gate.EnterBilling(ctx, a, access.Current, access.AnyMember)
}

// CountSeats counts the seats of an organization that the caller was admitted to.
func (s *Service) CountSeats(ctx context.Context, org access.Org) (billing.SeatCount, error) {
	return s.seats.Count(ctx, s.store, org.Tenant)
}

// FreshSubscription is Subscription for somebody who may be back from the portal ahead of its
// event. Where the provider cannot be asked, it gives what is on record.
func (s *Service) FreshSubscription(ctx context.Context, a access.Actor) (access.Org, error) {
	org, err := s.Subscription(ctx, a)
	unknownToProvider := org.Subscription.CustomerID == "" && org.Subscription.ProviderID == ""
	if err != nil || unknownToProvider || s.limits.Poll(ctx, org.ID) != nil {
		return org, err
	}
	if err := s.reconcile(ctx, org.Tenant, everything); err != nil {
		s.log.WarnContext(ctx, "subscription shown as on record", "error", err)
	}
	return s.Subscription(ctx, a)
}

// Portal opens the provider's self-service pages for the active organization.
func (s *Service) Portal(ctx context.Context, a access.Actor) (string, error) {
	org, err := s.gate.EnterBilling(ctx, a, access.Current, membership.BillingManage)
	switch {
	case err != nil:
		return "", err
	case !s.Configured():
		return "", ErrNotConfigured
	case org.Subscription.CustomerID == "":
		return "", errNoCustomer
	}
	if err := s.retryDeclinedSeats(ctx, org.Tenant); err != nil {
		return "", err
	}
	url, err := s.gateway.PortalURL(ctx, org.Subscription.CustomerID, site.Onward(s.site.URL+"/settings/billing", a.ReturnTo))
	return url, fault.Replace(err, errLostCustomer)
}
