package payments

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
)

// attach gives an existing organization the subscription that a checkout paid for.
func (s *Service) attach(
	ctx context.Context, tx store.Repos, checkout *billing.Checkout, sub billing.Subscription,
) (billing.CheckoutState, error) {
	org, err := tx.Tenants().Lock(ctx, realm.Platform, checkout.OrgID)
	switch {
	case fault.Missing(err):
		return s.refuse(ctx, tx, checkout, billing.OrgDeleted)
	case err != nil:
		return "", err
	case org.Subscription.ProviderID == sub.ID:
		return billing.CheckoutDone, nil
	}
	if why := cmp.Or(checkout.Refusal, org.RefusesCheckout(*checkout)); why != "" {
		return s.refuse(ctx, tx, checkout, why)
	}
	before := org.Subscription
	org.Subscription.Buy(checkout.PlanID, sub.Status == billing.Trialing)
	if err := s.switchTo(ctx, tx, &org, sub); err != nil {
		return "", err
	}
	return billing.CheckoutDone, s.save(ctx, tx, org, before)
}

// payerRefusal returns why the user who opened an organization's checkout may no longer pay for it, or "". As the payer, they could
// end the organization's access from outside.
func (s *Service) payerRefusal(ctx context.Context, repos store.Repos, checkout billing.Checkout) (billing.Refusal, error) {
	if checkout.Recovered() {
		return "", nil
	}
	payer, err := repos.Users().ByID(ctx, realm.Platform, checkout.UserID)
	if err != nil || payer.Blocked() {
		return billing.AccountClosed, fault.Replace(err, nil)
	}
	m, err := repos.Memberships().Get(ctx, checkout.OrgID, payer.ID)
	if err != nil || !s.roles.Allows(m.Role, membership.BillingManage) {
		return billing.PayerNotAllowed, fault.Replace(err, nil)
	}
	return "", nil
}

// expireIfFutile closes an open checkout whose payment could only be given back.
func (s *Service) expireIfFutile(ctx context.Context, checkout billing.Checkout) error {
	if !checkout.Upgrade || checkout.State != billing.CheckoutOpen {
		return nil
	}
	why, err := s.payerRefusal(ctx, s.store, checkout)
	if err != nil {
		return err
	}
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, checkout.OrgID)
	if !fault.Missing(err) && (err != nil || cmp.Or(why, org.Refuses()) == "") {
		return err
	}
	return s.gateway.ExpireCheckout(ctx, checkout.ID)
}

// refresh syncs an organization before its checkout is settled, since its subscription may have been paid, ended or restarted
// meanwhile.
func (s *Service) refresh(ctx context.Context, orgID string) error {
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err == nil {
		err = s.reconcile(ctx, org, syncQuery{own: org.Subscription.Running()})
	}
	if unanswerable(err) {
		return nil
	}
	return err
}
