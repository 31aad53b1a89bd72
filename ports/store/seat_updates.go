package store

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
)

// SeatUpdates stores when the provider is told of each organization's seats. One that was never stored is empty but for its ID.
type SeatUpdates interface {
	Get(ctx context.Context, id string) (billing.SeatUpdate, error)
	// Lock is Get that makes other lockers wait until the transaction ends. It comes after the organization's lock.
	Lock(ctx context.Context, id string) (billing.SeatUpdate, error)
	// Update writes one that Lock gave.
	Update(ctx context.Context, u billing.SeatUpdate) error
}
