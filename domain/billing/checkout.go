package billing

import (
	"time"

	"github.com/foyer-project/foyer/domain/user"
)

// CheckoutState is how far Foyer has got with a checkout.
type CheckoutState string

// The states of a checkout. The first three are unsettled, and so is the last while a refund is owed.
const (
	CheckoutOpen CheckoutState = "open"
	// CheckoutProcessing waits for a delayed payment, such as a bank debit.
	CheckoutProcessing   CheckoutState = "processing"
	CheckoutProvisioning CheckoutState = "provisioning"
	CheckoutDone         CheckoutState = "done"
	CheckoutFailed       CheckoutState = "failed"
	CheckoutExpired      CheckoutState = "expired"
	// CheckoutRefused was paid, but no access could be granted for it.
	CheckoutRefused CheckoutState = "refused"
)

// Checkout is Foyer's record of a checkout that it opened at the provider.
type Checkout struct {
	// ID is the provider's.
	ID           string
	PlanID       string
	Email        user.Email
	BusinessName string
	// Upgrade marks a checkout for an organization that existed before it.
	Upgrade bool
	// OrgID and UserID are the organization and its buyer, once they are known.
	OrgID     string
	UserID    string
	State     CheckoutState
	CreatedAt time.Time
	// CheckAt is when the sweep next asks the provider. It is zero once the checkout is settled.
	CheckAt time.Time
	// ReturnTo is where to send the buyer afterwards, or empty.
	ReturnTo string
	// Payer is the address that the provider has, as typed, and SubscriptionID what the checkout
	// started. Both are set once it is completed.
	Payer          string
	SubscriptionID string
	// Refusal is set for CheckoutRefused, and for a delayed payment that will be refused if it arrives.
	Refusal Refusal
	// RefundID is Foyer's own, so unlike ID it sorts by time.
	RefundID   string
	RefundOwed bool
}

// AwaitsPayment reports whether the provider may still report a payment.
func (c Checkout) AwaitsPayment() bool {
	return c.State == CheckoutOpen || c.State == CheckoutProcessing
}

// Recovered reports whether an organization's checkout was found again after a restore, so that its payer is unknown. The payer and
// the organization were authorized when it was opened, which is later than all that the backup says of them.
func (c Checkout) Recovered() bool { return c.Upgrade && c.UserID == "" }

// Enter sets the state and schedules the next poll of the provider. Most checkouts are abandoned, so older ones are polled less
// often.
func (c *Checkout) Enter(state CheckoutState, now time.Time) {
	c.State, c.CheckAt = state, time.Time{}
	switch {
	case state == CheckoutProvisioning:
		c.CheckAt = now
	case c.AwaitsPayment() || state == CheckoutRefused && c.RefundOwed:
		c.CheckAt = now.Add(min(max(now.Sub(c.CreatedAt)/4, time.Minute), time.Hour))
	}
}

// PaymentState is what the provider says of a checkout's money.
type PaymentState string

// The states of a payment.
const (
	PaymentOpen PaymentState = "open"
	// PaymentProcessing is a completed checkout whose money is still under way.
	PaymentProcessing PaymentState = "processing"
	// PaymentPaid includes a completed checkout that needs no payment.
	PaymentPaid    PaymentState = "paid"
	PaymentFailed  PaymentState = "failed"
	PaymentExpired PaymentState = "expired"
)

// Payment is the provider's present view of a checkout. Its texts are as the buyer typed them.
type Payment struct {
	State          PaymentState
	Email          string
	Name           string
	BusinessName   string
	Country        string
	Currency       string
	CustomerID     string
	SubscriptionID string
}
