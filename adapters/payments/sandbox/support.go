package sandbox

import (
	"context"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// The methods in this file play the host's support staff, at work in the provider's dashboard.

// PauseCollection stops or resumes charging, and leaves the status as it is.
func (s *Sandbox) PauseCollection(ctx context.Context, customerID string, paused bool) error {
	return s.update(ctx, customerID, func(_ *state, sub *subscription) { sub.CollectionPaused = paused })
}

// GiveUp marks the subscription unpaid, and writes off what is open.
func (s *Sandbox) GiveUp(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		sub.Status, sub.FailedAt = billing.Unpaid, time.Time{}
		st.closeInvoices(sub, st.void)
	})
}

// Restart subscribes a customer again at their last price, with no checkout.
func (s *Sandbox) Restart(ctx context.Context, customerID string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		last, err := st.subscriptionOf(customerID)
		if err != nil {
			return billing.Hint{}, err
		}
		if last.Status != billing.Canceled {
			return billing.Hint{}, conflict("This subscription has not ended.")
		}
		sub := st.subscribe(customerID, last.Offer, last.quantity(), s.clock.Now())
		st.billPeriod(sub)
		st.settle(sub)
		return updated(sub), nil
	})
}

// Refund pays back what a checkout charged.
func (s *Sandbox) Refund(ctx context.Context, checkoutID string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		c, err := st.checkout(checkoutID)
		if err != nil {
			return billing.Hint{}, err
		}
		if !c.Refundable() {
			return billing.Hint{}, conflict("This checkout has nothing to refund.")
		}
		c.Refunded = true
		if first := slices.IndexFunc(st.Invoices, func(i Invoice) bool { return i.SubscriptionID == c.Payment.SubscriptionID }); first >= 0 {
			st.Invoices[first].Status = billing.InvoiceRefunded
			st.account(c.Payment.CustomerID).TakeBack(st.Invoices[first].Bill)
		}
		return billing.Hint{Type: "checkout.refunded", CheckoutID: c.ID}, nil
	})
}
