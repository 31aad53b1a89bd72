package payments

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// provision gives a paid checkout its new organization.
func (s *Service) provision(
	ctx context.Context, tx store.Repos, checkout *billing.Checkout, payment billing.Payment, sub billing.Subscription,
) (billing.CheckoutState, error) {
	if checkout.Email == "" {
		return s.refuse(ctx, tx, checkout, billing.UnusableAddress)
	}
	draft := user.User{Email: checkout.Email}
	draft.SetFullName(text.Salvage(payment.Name))
	buyer, err := s.users.Buyer(ctx, tx, draft)
	if err != nil {
		return "", err
	}
	if checkout.UserID = buyer.ID; buyer.Blocked() {
		return s.refuse(ctx, tx, checkout, billing.AccountClosed)
	}
	org := tenant.Tenant{
		Name: cmp.Or(checkout.BusinessName, text.Salvage(payment.BusinessName)), AwaitingOwner: !buyer.EmailVerified,
		Subscription: tenant.Subscription{PlanID: checkout.PlanID},
	}
	// A code that Foyer does not know is left out: nothing may keep a buyer from what they paid for.
	org.Country, _ = tenant.ParseCountry(payment.Country)
	if org.Country == "" {
		org.Currency, _ = tenant.ParseCurrency(payment.Currency)
	}
	if err := s.switchTo(ctx, tx, &org, sub); err != nil {
		return "", err
	}
	if org, err = s.orgs.Create(ctx, tx, event.Origin{}, org, buyer); err != nil {
		return "", err
	}
	checkout.OrgID = org.ID
	return billing.CheckoutProvisioning, s.record(ctx, tx, org, tenant.Subscription{})
}

// finishProvisioning prepares the storage, which cannot be part of a transaction, and only then
// tells the buyer.
func (s *Service) finishProvisioning(ctx context.Context, checkout billing.Checkout) (billing.Checkout, error) {
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, checkout.OrgID)
	if err != nil && !fault.Missing(err) {
		return checkout, err
	}
	if err := s.orgs.PrepareStorage(ctx, org); err != nil {
		return checkout, err
	}
	due := func(c billing.Checkout) bool { return c.State == billing.CheckoutProvisioning }
	return s.advance(ctx, checkout, due, func(tx store.Repos, c *billing.Checkout) (billing.CheckoutState, error) {
		return s.handOver(ctx, tx, c)
	})
}

// handOver greets the buyer. Since they paid, they or the organization may have gone.
func (s *Service) handOver(ctx context.Context, tx store.Repos, checkout *billing.Checkout) (billing.CheckoutState, error) {
	buyer, err := tx.Users().Lock(ctx, realm.Platform, checkout.UserID)
	why := billing.OrgDeleted
	if fault.Missing(err) || buyer.Blocked() {
		why = billing.AccountClosed
	} else if err != nil {
		return "", err
	}
	org, err := tx.Tenants().Lock(ctx, realm.Platform, checkout.OrgID)
	if fault.Missing(err) {
		return s.refuse(ctx, tx, checkout, why)
	} else if err != nil {
		return "", err
	}
	owners, err := tx.Memberships().WithRoles(ctx, org.ID, membership.Owner)
	if err != nil {
		return "", err
	}
	switch owners = slices.DeleteFunc(owners, user.User.Blocked); {
	case len(owners) == 0:
		if err := s.orgs.Delete(ctx, tx, event.Origin{}, org); err != nil {
			return "", err
		}
		checkout.SubscriptionID = cmp.Or(checkout.SubscriptionID, org.Subscription.ProviderID)
		return s.refuse(ctx, tx, checkout, billing.AccountClosed)
	case slices.ContainsFunc(owners, func(owner user.User) bool { return owner.ID == buyer.ID }):
		return billing.CheckoutDone, s.users.SendOrgReady(ctx, tx, buyer, org, checkout.ReturnTo)
	}
	// The organization has moved to another owner, who has been told.
	return billing.CheckoutDone, nil
}
