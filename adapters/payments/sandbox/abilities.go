package sandbox

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

var _ interface {
	ports.SubscriptionLister
	ports.CustomerBook
	ports.RefundReader
	ports.PlanChanger
	ports.ChangePreviewer
	ports.Canceller
	ports.SeatSetter
	ports.InvoiceLister
	ports.ChangeWithdrawer
	ports.NextInvoiceReader
	ports.ProblemReader
} = (*Sandbox)(nil)

// Subscriptions implements ports.SubscriptionLister.
func (s *Sandbox) Subscriptions(_ context.Context, customerID string) (found []billing.Subscription, err error) {
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	for _, sub := range slices.Backward(st.Subscriptions) {
		if sub.CustomerID == customerID && sub.Status != billing.Canceled {
			found = append(found, sub.Subscription)
		}
	}
	return found, nil
}

// CustomerEmail implements ports.CustomerBook.
func (s *Sandbox) CustomerEmail(_ context.Context, customerID string) (string, error) {
	portal, err := s.Portal(customerID)
	return portal.Email, err
}

// SetCustomerEmail implements ports.CustomerBook.
func (s *Sandbox) SetCustomerEmail(ctx context.Context, customerID, email string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		st.Emails[customerID] = email
		_, err := st.subscriptionOf(customerID)
		return billing.Hint{}, err
	})
}

// Refunded implements ports.RefundReader.
func (s *Sandbox) Refunded(_ context.Context, checkoutID string) (bool, error) {
	c, err := s.Checkout(checkoutID)
	return c.Payment.State == billing.PaymentPaid && !c.Refundable(), err
}
