package billing

import (
	"time"
)

// SubscriptionStatus is the provider's status for a subscription.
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

// Subscription is a subscription's current state at the provider.
type Subscription struct {
	ID         string
	CustomerID string
	// Items lists what is billed, such as a plan and an add-on.
	Items            []Item
	Status           SubscriptionStatus
	CurrentPeriodEnd time.Time
	// CancelAt is when a scheduled cancellation takes effect, however it was scheduled.
	CancelAt time.Time
	// FailedAt is when the oldest invoice that is still unpaid was first charged. It is set for
	// PastDue and Unpaid where the provider can tell.
	FailedAt time.Time
	// MayHaveFailedLater is set where FailedAt is only when the charge began. A bank debit bounces days later.
	MayHaveFailedLater bool
	// CollectionPaused is set while the provider charges nothing although the subscription goes on,
	// and CollectionResumesAt where that has an end.
	CollectionPaused    bool
	CollectionResumesAt time.Time
	// NextPriceID is set where the subscription moves to another price when its period ends, and
	// NextQuantity is how many of that are then billed.
	NextPriceID  string
	NextQuantity int64
	// SeatsFixed is set while the provider refuses quantity changes, so nobody can join beyond the paid seats.
	SeatsFixed bool
	// Waiting is a change of plan that the provider makes once it is paid. It is zero where there is none.
	Waiting WaitingChange
	// SeatsWaitForRenewal is set where added seats could wait longer than a month for their invoice.
	SeatsWaitForRenewal bool
	// ChangeSetAside is set if a scheduled change was suspended for a cancellation or an unpaid upgrade that is no longer pending.
	ChangeSetAside bool
}

// Item is one price of a subscription.
type Item struct {
	PriceID string
	// Quantity is how many are billed. Zero means one.
	Quantity int64
}

// WaitingChange is an upgrade whose payment the buyer has yet to make or confirm, as with 3-D Secure.
type WaitingChange struct {
	Item
	Due Money
	// PayURL is where it is paid, and ExpiresAt when the provider drops it. Either may be empty.
	PayURL    string
	ExpiresAt time.Time
}

// QuantityOf is how many of a price are billed. It is zero for one that no item has.
func (s Subscription) QuantityOf(priceID string) int64 {
	for _, item := range s.Items {
		if item.PriceID == priceID {
			return max(item.Quantity, 1)
		}
	}
	return 0
}

// Prices lists the prices of all items.
func (s Subscription) Prices() (ids []string) {
	for _, item := range s.Items {
		ids = append(ids, item.PriceID)
	}
	return ids
}

// Hint is all that Foyer takes from a provider's event: which things to look at again. The ids
// are empty for an event about anything else.
type Hint struct {
	EventID        string
	Type           string
	CheckoutID     string
	SubscriptionID string
	// ProblemID is that of a dispute, or of an invoice that could not be issued.
	ProblemID string
}
