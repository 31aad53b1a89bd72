package store

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
)

// Counters stores what organizations have used of their quotas.
type Counters interface {
	// Lock gives a counter, which is at zero where there was none, and makes other lockers wait
	// until the transaction ends.
	Lock(ctx context.Context, orgID, meter string) (billing.Counter, error)
	// Update writes a counter that Lock gave.
	Update(ctx context.Context, c billing.Counter) error
	// Of lists an organization's, in order of meter.
	Of(ctx context.Context, orgID string) ([]billing.Counter, error)
	// Purge deletes those of deleted organizations.
	Purge(ctx context.Context) error
}
