package ports

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// A PaymentGateway may have any of the abilities below, and Foyer does without those that it lacks.
// Their errors are those of the gateway.

// SubscriptionLister lets Foyer find a subscription that was started at the provider even where
// its event was lost.
type SubscriptionLister interface {
	// Subscriptions lists those of a customer that have not ended, the newest first. It need not
	// set FailedAt. An unknown customer has none.
	Subscriptions(ctx context.Context, customerID string) ([]billing.Subscription, error)
}

// CustomerBook lets the address that invoices go to follow its owner's.
type CustomerBook interface {
	CustomerEmail(ctx context.Context, customerID string) (string, error)
	SetCustomerEmail(ctx context.Context, customerID, email string) error
}

// RefundReader lets Foyer see that a refund which it asked the admin for has been made.
type RefundReader interface {
	// Refunded reports whether a paid checkout's money is all back with the payer, as it also is
	// where nothing was charged.
	Refunded(ctx context.Context, checkoutID string) (bool, error)
}

// ErrDeclined says that the payment method did not pay for a change, so that nothing changed.
var ErrDeclined = fault.New(fault.KindPaymentRequired, "PAYMENT_DECLINED",
	"The payment was declined, so the plan stays as it is. Update the payment method in the billing portal.")

// PlanChange moves a subscription from one price to another.
type PlanChange struct {
	SubscriptionID string
	// FromPriceID is the item to replace. Any others stay.
	FromPriceID string
	// To is the plan at the new price, and Quantity is at least one.
	To       billing.Offer
	Quantity int64
	// At is the moment from which the difference is charged, so that a change can cost what its
	// preview said. It is at most an hour ago. A provider that cannot be told uses the present.
	At time.Time
}

// PlanChanger lets owners change plan on Foyer's pages. Each method replaces a scheduled change.
type PlanChanger interface {
	// ChangePlan charges the difference for the rest of the period, and moves to the price only once
	// that is paid. Where the payment fails it returns ErrDeclined, or else a page on which the
	// buyer can still pay, after which the provider makes the change. During a trial it charges nothing.
	ChangePlan(ctx context.Context, c PlanChange) (payURL string, err error)
	// SchedulePlan moves to the price when the period ends, and shows that in NextPriceID until
	// then. Scheduling FromPriceID itself only takes a scheduled change back.
	SchedulePlan(ctx context.Context, c PlanChange) error
}

// ChangeWithdrawer is for a PlanChanger whose changes can be Waiting for their payment.
type ChangeWithdrawer interface {
	// WithdrawChange drops the change that is Waiting, if any, so that its invoice can no longer be paid.
	WithdrawChange(ctx context.Context, subscriptionID string) error
}

// SubscriptionRepairer is for a provider at which a subscription can need a change that no owner asks for.
// Foyer makes it when it reads such a subscription.
type SubscriptionRepairer interface {
	// InvoiceSeatsMonthly clears SeatsWaitForRenewal. Foyer asks for that only where the plan is sold by the seat.
	InvoiceSeatsMonthly(ctx context.Context, subscriptionID string) error
	// RestoreChange clears ChangeSetAside, and reschedules that change if it still applies.
	RestoreChange(ctx context.Context, subscriptionID string) error
}

// ChangePreviewer lets Foyer show the exact amount of a change. Without it, Foyer shows an
// estimate from the plans' prices.
type ChangePreviewer interface {
	// PreviewChange gives what ChangePlan would charge, after discounts, credit and tax. It is negative where
	// the change leaves the customer that much credit.
	PreviewChange(ctx context.Context, c PlanChange) (billing.Money, error)
}

// Canceller lets owners cancel and resume on Foyer's pages. Repeating either is no error.
type Canceller interface {
	// CancelAtPeriodEnd sets CancelAt. A scheduled change of plan need not show meanwhile.
	CancelAtPeriodEnd(ctx context.Context, subscriptionID string) error
	// ResumeSubscription takes a scheduled cancellation back, however it was scheduled. A change of plan that was scheduled before the
	// cancellation is restored.
	ResumeSubscription(ctx context.Context, subscriptionID string) error
}

// SeatSetter lets the quantity of a plan that is sold by the seat follow the members.
type SeatSetter interface {
	// SetSeats sets how many of a price are billed. The price is one that the subscription has now,
	// or its NextPriceID; for any other, nothing happens. Nor does it while a change is Waiting, if it would discard that.
	// The difference is invoiced within a month.
	SetSeats(ctx context.Context, subscriptionID, priceID string, quantity int64) error
}

// InvoiceLister lets Foyer's billing page show invoices.
type InvoiceLister interface {
	// Invoices lists up to limit of a customer's, the newest first, without drafts. An unknown
	// customer has none.
	Invoices(ctx context.Context, customerID string, limit int) ([]billing.Invoice, error)
}

// NextInvoiceReader lets Foyer's billing page show what is charged next, and any credit.
type NextInvoiceReader interface {
	// NextInvoice gives the invoice that comes first, be it the renewal or one for added seats.
	NextInvoice(ctx context.Context, subscriptionID string) (billing.NextInvoice, error)
}

// ProblemReader lets Foyer notice disputed payments, and invoices that the provider could not issue.
type ProblemReader interface {
	// Problem fetches the one that a Hint or Problems named.
	Problem(ctx context.Context, id string) (billing.Problem, error)
	// Problems lists those of all customers that began since a time, so that a lost event hides none.
	// It may leave out those that are resolved.
	Problems(ctx context.Context, since time.Time) ([]billing.Problem, error)
}

// RateLimited is a PaymentGateway whose provider takes fewer than 6,000 requests a minute. Foyer then slows its
// background work, so that enough is left for buyers.
type RateLimited interface {
	RequestsAMinute() int
}

// CheckoutLister lets Foyer find the purchases that were made after the backup that it was restored from.
type CheckoutLister interface {
	// Checkouts lists at least those that were opened since a time and have not expired, in any order.
	Checkouts(ctx context.Context, since time.Time) ([]OpenedCheckout, error)
}

// OpenedCheckout is what the provider has kept of an Order.
type OpenedCheckout struct{ ID, PlanID, OrgID, SuccessURL string }
