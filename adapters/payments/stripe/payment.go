package stripe

import (
	"cmp"
	"context"
	"errors"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// What a checkout can be expanded by. Each takes further permissions of a restricted key.
const (
	firstPayment = "invoice.payment_intent"
	firstCharge  = "invoice.charge"
)

func (g *Gateway) checkout(ctx context.Context, id string, expand ...string) (*stripego.CheckoutSession, error) {
	if id == "" {
		return nil, fault.ErrNotFound
	}
	params := &stripego.CheckoutSessionParams{Params: stripego.Params{Context: ctx}}
	for _, field := range expand {
		params.AddExpand(field)
	}
	checkout, err := g.checkouts().Get(id, params)
	return checkout, translate(err)
}

// Payment fetches a checkout as it is now.
func (g *Gateway) Payment(ctx context.Context, checkoutID string) (billing.Payment, error) {
	checkout, err := g.checkout(ctx, checkoutID, firstPayment)
	if errors.Is(err, errForbidden) {
		// Such a key cannot tell that a debit has bounced, but must keep nobody from what they paid for.
		checkout, err = g.checkout(ctx, checkoutID)
	}
	if err != nil {
		return billing.Payment{}, err
	}
	payment := billing.Payment{
		State:        paymentState(checkout),
		Email:        checkout.CustomerEmail,
		BusinessName: checkout.Metadata[businessNameKey],
		Currency:     strings.ToUpper(string(checkout.Currency)),
	}
	if details := checkout.CustomerDetails; details != nil {
		payment.Email, payment.Name = cmp.Or(details.Email, payment.Email), details.Name
		if details.Address != nil {
			payment.Country = details.Address.Country
		}
	}
	for _, field := range checkout.CustomFields {
		if field.Key == businessNameKey && field.Text != nil {
			payment.BusinessName = field.Text.Value
		}
	}
	if checkout.Customer != nil {
		payment.CustomerID = checkout.Customer.ID
	}
	if checkout.Subscription != nil {
		payment.SubscriptionID = checkout.Subscription.ID
	}
	return payment, nil
}

// Refunded reports whether the first invoice of a paid checkout was free, or is refunded in full.
func (g *Gateway) Refunded(ctx context.Context, checkoutID string) (bool, error) {
	checkout, err := g.checkout(ctx, checkoutID, firstCharge)
	if err != nil || checkout.Invoice == nil {
		return false, err
	}
	first := checkout.Invoice
	return first.Status == stripego.InvoiceStatusPaid && first.AmountPaid == 0 || first.Charge != nil && first.Charge.Refunded, nil
}

func paymentState(checkout *stripego.CheckoutSession) billing.PaymentState {
	switch {
	case checkout.Status == stripego.CheckoutSessionStatusExpired:
		return billing.PaymentExpired
	case checkout.Status != stripego.CheckoutSessionStatusComplete:
		return billing.PaymentOpen
	case checkout.PaymentStatus == stripego.CheckoutSessionPaymentStatusPaid,
		checkout.PaymentStatus == stripego.CheckoutSessionPaymentStatusNoPaymentRequired:
		return billing.PaymentPaid
	case checkout.Invoice == nil:
		return billing.PaymentProcessing
	}
	return delayedState(checkout.Invoice)
}

// delayedState reads the first invoice, because a checkout whose debit bounced looks just like one
// whose debit is under way, and its subscription may say "active" in both cases.
func delayedState(invoice *stripego.Invoice) billing.PaymentState {
	switch invoice.Status {
	case stripego.InvoiceStatusPaid:
		return billing.PaymentPaid
	case stripego.InvoiceStatusVoid, stripego.InvoiceStatusUncollectible:
		return billing.PaymentFailed
	}
	if intent := invoice.PaymentIntent; intent != nil &&
		(intent.Status == stripego.PaymentIntentStatusRequiresPaymentMethod || intent.Status == stripego.PaymentIntentStatusCanceled) {
		return billing.PaymentFailed
	}
	return billing.PaymentProcessing
}
