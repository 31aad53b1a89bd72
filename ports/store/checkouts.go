package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
)

// Checkouts stores the checkouts that Foyer opened, and the provider's events that it has seen.
type Checkouts interface {
	Create(ctx context.Context, c billing.Checkout) error
	Update(ctx context.Context, c billing.Checkout) error
	ByID(ctx context.Context, id string) (billing.Checkout, error)
	// BySubscription finds the checkout that started a subscription. An empty id finds none.
	BySubscription(ctx context.Context, subscriptionID string) (billing.Checkout, error)
	// Lock is ByID that also makes other lockers wait until the transaction ends.
	Lock(ctx context.Context, id string) (billing.Checkout, error)
	// Due lists up to limit checkouts whose CheckAt is set and not after now, the earliest first.
	Due(ctx context.Context, now time.Time, limit int) ([]billing.Checkout, error)
	// Unsettled lists an organization's checkouts whose CheckAt is set.
	Unsettled(ctx context.Context, orgID string) ([]billing.Checkout, error)
	// OfUser lists those that a user opened or that were bought for them, the oldest first.
	OfUser(ctx context.Context, userID string) ([]billing.Checkout, error)
	// Owed lists the checkouts whose RefundOwed is set, in order of RefundID, and CountOwed counts them.
	Owed(ctx context.Context, p page.Request) (page.Of[billing.Checkout], error)
	CountOwed(ctx context.Context) (int, error)
	// RecordEvent notes an event's id and type, and reports false where the id was noted before.
	// Of any number of racing calls, one wins.
	RecordEvent(ctx context.Context, h billing.Hint, now time.Time) (bool, error)
}
