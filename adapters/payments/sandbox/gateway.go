package sandbox

import (
	"context"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// CreateCheckout opens a checkout at /dev/checkout/{id}.
func (s *Sandbox) CreateCheckout(ctx context.Context, o ports.Order) (id, url string, err error) {
	err = s.change(ctx, func(st *state) (billing.Hint, error) {
		if earlier, _ := newest(st.Checkouts, func(c Checkout) bool { return c.Order.Reference == o.Reference }); earlier != nil &&
			o.Reference != "" {
			id = earlier.ID
			return billing.Hint{}, nil
		}
		id = newID("cs")
		o.SuccessURL = strings.ReplaceAll(o.SuccessURL, ports.CheckoutIDPlaceholder, id)
		st.Checkouts = append(st.Checkouts, Checkout{ID: id, Order: o, Payment: billing.Payment{
			State: billing.PaymentOpen, Email: o.Email, BusinessName: o.BusinessName, Currency: o.Offer.Currency, CustomerID: o.CustomerID,
		}})
		return billing.Hint{}, nil
	})
	if err != nil {
		return "", "", err
	}
	return id, s.appURL + "/dev/checkout/" + id, nil
}

// ExpireCheckout closes a checkout that is still open.
func (s *Sandbox) ExpireCheckout(ctx context.Context, id string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		c, err := st.checkout(id)
		if err != nil || c.Payment.State != billing.PaymentOpen {
			return billing.Hint{}, err
		}
		return c.enter(billing.PaymentExpired), nil
	})
}

// Payment tells how far a checkout has got.
func (s *Sandbox) Payment(_ context.Context, checkoutID string) (billing.Payment, error) {
	c, err := s.Checkout(checkoutID)
	return c.Payment, err
}

// Subscription gives a subscription as it is now.
func (s *Sandbox) Subscription(_ context.Context, id string) (billing.Subscription, error) {
	sub, err := look(s, func(st *state) (*subscription, error) { return st.subscription(id) })
	return sub.Subscription, err
}

// CancelSubscription ends a subscription at once.
func (s *Sandbox) CancelSubscription(ctx context.Context, id string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		sub, err := st.subscription(id)
		if err != nil || sub.Status == billing.Canceled {
			return billing.Hint{}, err
		}
		st.end(sub, st.now)
		return updated(sub), nil
	})
}

// PortalURL gives /dev/portal/{customerId}, and remembers the way back.
func (s *Sandbox) PortalURL(ctx context.Context, customerID, returnURL string) (string, error) {
	err := s.change(ctx, func(st *state) (billing.Hint, error) {
		if st.ReturnURLs == nil {
			st.ReturnURLs = map[string]string{}
		}
		st.ReturnURLs[customerID] = returnURL
		_, err := st.subscriptionOf(customerID)
		return billing.Hint{}, err
	})
	if err != nil {
		return "", err
	}
	return s.portalURL(customerID), nil
}

// Checkouts lists them all, since the sandbox keeps no time with a checkout.
func (s *Sandbox) Checkouts(context.Context, time.Time) (opened []ports.OpenedCheckout, err error) {
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	for _, c := range st.Checkouts {
		opened = append(opened, ports.OpenedCheckout{ID: c.ID, PlanID: c.Order.Offer.ID, OrgID: c.Order.OrgID, SuccessURL: c.Order.SuccessURL})
	}
	return opened, nil
}
