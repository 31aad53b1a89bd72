package ports

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// ErrBadEvent refuses a webhook request.
var ErrBadEvent = fault.New(fault.KindMalformed, "INVALID_SIGNATURE", "The event is unsigned, wrongly signed, too old or unreadable.")

// ErrRefused, wrapped in a gateway's outage, says that the provider answered and refused this one
// request, so that others are still worth making.
var ErrRefused = errors.New("the request was refused")

// PaymentGateway is the payment provider. An unknown id is a fault of kind NotFound. A provider
// that is down, or that refuses Foyer's key or price, is a fault of kind Unavailable.
type PaymentGateway interface {
	// CreateCheckout opens a hosted checkout for a subscription.
	CreateCheckout(ctx context.Context, o Order) (id, url string, err error)
	// ExpireCheckout closes a checkout that is still open, and leaves any other as it is.
	ExpireCheckout(ctx context.Context, id string) error
	Payment(ctx context.Context, checkoutID string) (billing.Payment, error)
	Subscription(ctx context.Context, id string) (billing.Subscription, error)
	// CancelSubscription ends one at once. One that has ended already is no error.
	CancelSubscription(ctx context.Context, id string) error
	// PortalURL opens the provider's self-service pages for a customer.
	PortalURL(ctx context.Context, customerID, returnURL string) (string, error)
	// ReadEvent checks a webhook's raw body against the signature in its headers, and returns
	// ErrBadEvent where it is forged, more than five minutes old, or no event.
	ReadEvent(body []byte, header http.Header) (billing.Hint, error)
}

// CheckoutIDPlaceholder stands in Order.SuccessURL for the checkout's id.
const CheckoutIDPlaceholder = "{CHECKOUT_SESSION_ID}"

// Order is what a checkout sells, and to whom.
type Order struct {
	// Reference is unique to the order. It makes a repeated request harmless.
	Reference string
	// Offer is the plan, and the one of its prices that the buyer chose.
	Offer billing.Offer
	// Quantity is how many of the price to bill, which is more than one only for a plan that is
	// sold by the seat. Zero means one.
	Quantity int64
	// Email may be empty, and the provider then asks for it.
	Email string
	// BusinessName may be empty. Unless OrgID is set, the provider then asks for it.
	BusinessName string
	// OrgID and CustomerID are set for an organization that exists, or has paid, already.
	OrgID      string
	CustomerID string
	// Introductory applies the introductory coupon, where there is one.
	Introductory bool
	SuccessURL   string
	CancelURL    string
	// TrialEndsAt, where it is set, is the end of a trial that runs already. A provider that can
	// should charge nothing until then.
	TrialEndsAt time.Time
}
