package billing

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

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
	// MorePriceIDs holds the prices of any items besides that of PriceID, separated by spaces. It is
	// no slice, so that subscriptions can be compared.
	MorePriceIDs string
	// CollectionPaused is set while the provider charges nothing although the subscription goes on,
	// and CollectionResumesAt where that has an end.
	CollectionPaused    bool
	CollectionResumesAt time.Time
	// Quantity is how many of PriceID are billed, and MoreQuantities the same for each of
	// MorePriceIDs. Zero or nothing means one.
	Quantity       int64
	MoreQuantities string
	// NextPriceID is set where the subscription moves to another price when its period ends, and
	// NextQuantity is how many of that are then billed.
	NextPriceID  string
	NextQuantity int64
	// SeatsFixed is set while the provider takes no other quantity, so that nobody can join beyond the seats that are paid.
	SeatsFixed bool
}

// QuantityOf is how many of a price are billed. It is zero for one that no item has.
func (s Subscription) QuantityOf(priceID string) int64 {
	at, more := slices.Index(s.Prices(), priceID), strings.Fields(s.MoreQuantities)
	switch {
	case at < 0:
		return 0
	case at == 0:
		return max(s.Quantity, 1)
	case at > len(more):
		return 1
	}
	quantity, _ := strconv.ParseInt(more[at-1], 10, 64)
	return max(quantity, 1)
}

// Prices lists the prices of all items.
func (s Subscription) Prices() []string {
	if s.PriceID == "" {
		return nil
	}
	return append([]string{s.PriceID}, strings.Fields(s.MorePriceIDs)...)
}

// Hint is all that Foyer takes from a provider's event: which things to look at again. Both ids
// are empty for an event about anything else.
type Hint struct {
	EventID        string
	Type           string
	CheckoutID     string
	SubscriptionID string
}
