package store

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
)

// SeatUpdates stores the schedule of each organization's seat updates to the provider. One that was never stored has only its ID
// set.
type SeatUpdates interface {
	Get(ctx context.Context, id string) (billing.SeatUpdate, error)
	// Lock is Get that makes other lockers wait until the transaction ends. It comes after the organization's lock.
	Lock(ctx context.Context, id string) (billing.SeatUpdate, error)
	// Update writes one that Lock gave.
	Update(ctx context.Context, u billing.SeatUpdate) error
}
