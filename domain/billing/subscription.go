package billing

import "time"

// SubscriptionStatus is the provider's word for a subscription.
type SubscriptionStatus string

// The provider's statuses.
const (
	Incomplete        SubscriptionStatus = "incomplete"
	IncompleteExpired SubscriptionStatus = "incomplete_expired"
	Trialing          SubscriptionStatus = "trialing"
	Active            SubscriptionStatus = "active"
	PastDue           SubscriptionStatus = "past_due"
	Unpaid            SubscriptionStatus = "unpaid"
	Paused            SubscriptionStatus = "paused"
	Canceled          SubscriptionStatus = "canceled"
)

// Subscription is the provider's present view of one.
type Subscription struct {
	ID               string
	CustomerID       string
	PriceID          string
	Status           SubscriptionStatus
	CurrentPeriodEnd time.Time
	// CancelAt is when a scheduled cancellation takes effect, however it was scheduled.
	CancelAt time.Time
	// FailedAt is when the oldest invoice that is still unpaid was first charged. It is set for
	// PastDue and Unpaid where the provider can tell.
	FailedAt time.Time
	// MayHaveFailedLater is set where FailedAt is only when the charge began. A bank debit bounces days later.
	MayHaveFailedLater bool
}

// Hint is all that Foyer takes from a provider's event: which things to look at again. Both ids
// are empty for an event about anything else.
type Hint struct {
	EventID        string
	Type           string
	CheckoutID     string
	SubscriptionID string
}
