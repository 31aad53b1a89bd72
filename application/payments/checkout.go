package payments

import (
	"cmp"
	"context"
	"maps"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

var (
	errSubscribed = fault.New(fault.KindConflict, "ALREADY_SUBSCRIBED",
		"This organization already has a subscription. Change or pay it on the billing page.")
	errUnderWay = fault.New(fault.KindConflict, "PAYMENT_IN_PROGRESS",
		"A payment for this organization is still under way. There is no need to pay again.")
	errHeld = fault.New(fault.KindForbidden, "ORG_SUSPENDED",
		"An administrator suspended this organization, and paying would not restore it. Contact support.")
)

// pendingPath is where a buyer returns to, followed by the id of the checkout.
const pendingPath = "/onboarding/pending?session_id="

// Choice is a plan as a buyer named it. Without an interval, it is at the plan's first price.
type Choice struct{ PlanID, Interval string }

// Buy opens a checkout for a new organization and returns its address. Address and business name
// may be empty: the provider then asks for them.
func (s *Service) Buy(ctx context.Context, c access.Caller, choice Choice, rawEmail, rawBusinessName string) (string, error) {
	if s.site.Signup == site.SignupInvite {
		return "", site.ErrSignupClosed
	}
	wrong := fault.Fields{}
	offer, err := s.plans.Sell(choice.PlanID, choice.Interval)
	if err != nil {
		maps.Copy(wrong, fault.From(err).Details)
	}
	checkout := billing.Checkout{PlanID: offer.ID, ReturnTo: c.ReturnTo}
	if strings.TrimSpace(rawEmail) != "" {
		checkout.Email, err = user.ParseEmail(rawEmail)
		wrong.Check("email", err)
	}
	checkout.BusinessName, err = text.Optional("businessName", rawBusinessName)
	wrong.Check("businessName", err)
	if err := wrong.Err(); err != nil {
		return "", err
	}
	if err := s.admitBuyer(ctx, c); err != nil {
		return "", err
	}
	return s.open(ctx, checkout, ports.Order{Offer: offer, Quantity: 1, Introductory: true, CancelURL: s.site.URL + "/pricing"})
}

// Subscribe opens a checkout for an existing organization that cannot pay in the portal. A trial keeps its remaining days.
func (s *Service) Subscribe(ctx context.Context, a access.Actor, orgID string, choice Choice) (string, error) {
	org, err := s.gate.EnterBilling(ctx, a, orgID, membership.BillingManage)
	if err != nil {
		return "", err
	}
	offer, err := s.plans.Sell(choice.PlanID, choice.Interval)
	if err != nil {
		return "", err
	}
	if org.SuspendedByAdmin {
		return "", errHeld
	}
	if err := s.admitBuyer(ctx, a.Caller); err != nil {
		return "", err
	}
	if err := s.closeEarlier(ctx, org.ID); err != nil {
		return "", err
	}
	if err := s.reconcile(ctx, org.Tenant, everything); err != nil {
		return "", err
	}
	if org, err = s.gate.Member(ctx, a, org.ID); err != nil {
		return "", err
	}
	if !org.Subscription.CanSubscribe() {
		return "", errSubscribed
	}
	if excess, err := s.seats.Excess(ctx, org.Tenant, offer.Plan); err != nil || len(excess) > 0 {
		return "", cmp.Or(err, billing.OverLimit(excess))
	}
	members, err := s.store.Memberships().Count(ctx, org.ID)
	if err != nil {
		return "", err
	}
	customer := org.Subscription.CustomerID
	order := ports.Order{
		Offer: offer, Quantity: offer.Quantity(members), OrgID: org.ID, CustomerID: customer, Introductory: customer == "",
		CancelURL: s.site.URL + "/settings/billing", TrialEndsAt: org.Subscription.FreeUntil(offer.ID, s.clock.Now()),
	}
	return s.open(ctx, billing.Checkout{
		PlanID: offer.ID, Email: a.User.Email, BusinessName: org.Name, Upgrade: true, OrgID: org.ID, UserID: a.User.ID, ReturnTo: a.ReturnTo,
	}, order)
}

func (s *Service) admitBuyer(ctx context.Context, c access.Caller) error {
	if !s.Configured() {
		return ErrNotConfigured
	}
	return s.limits.Checkout(ctx, c.IP)
}

// closeEarlier keeps an organization from paying twice: a checkout left open in another tab is expired, and one that was paid
// meanwhile is settled. One that the provider does not know cannot be paid, and is skipped.
func (s *Service) closeEarlier(ctx context.Context, orgID string) error {
	earlier, err := s.store.Checkouts().Unsettled(ctx, orgID)
	if err != nil {
		return err
	}
	for _, checkout := range earlier {
		if err := fault.Replace(s.gateway.ExpireCheckout(ctx, checkout.ID), nil); err != nil {
			return err
		}
		if checkout, err = s.settle(ctx, checkout); err != nil && !fault.Missing(err) {
			return err
		}
		if err == nil && checkout.State == billing.CheckoutProcessing && checkout.Refusal == "" {
			return errUnderWay
		}
	}
	return nil
}

func (s *Service) open(ctx context.Context, checkout billing.Checkout, order ports.Order) (url string, err error) {
	order.Reference, order.Email, order.BusinessName = s.random.ID(), string(checkout.Email), checkout.BusinessName
	order.SuccessURL = s.site.URL + pendingPath + ports.CheckoutIDPlaceholder
	order.CancelURL = site.Onward(order.CancelURL, checkout.ReturnTo)
	if checkout.ID, url, err = s.gateway.CreateCheckout(ctx, order); err != nil {
		return "", err
	}
	checkout.CreatedAt = s.clock.Now()
	checkout.Enter(billing.CheckoutOpen, checkout.CreatedAt)
	// Return the URL only once the checkout is stored, so that Foyer knows every checkout that can be paid.
	if err := s.store.Checkouts().Create(ctx, checkout); err != nil {
		return "", err
	}
	return url, nil
}
