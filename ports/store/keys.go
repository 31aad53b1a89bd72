package store

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

// APIKeys stores backend keys and organization keys. An empty orgID means the backend's.
type APIKeys interface {
	Create(ctx context.Context, k apikey.Key) error
	ByID(ctx context.Context, orgID, id string) (apikey.Key, error)
	// List gives the newest first.
	List(ctx context.Context, orgID string, p page.Request) (page.Of[apikey.Key], error)
	// MadeBy lists the keys that a user made, of either kind.
	MadeBy(ctx context.Context, userID string) ([]apikey.Key, error)
	// SetMaker writes MakerID, MakerEmail and PausedAt.
	SetMaker(ctx context.Context, k apikey.Key) error
	// Touch writes LastUsedAt, and does nothing where the key is gone.
	Touch(ctx context.Context, k apikey.Key) error
	Delete(ctx context.Context, id string) error
	// DeleteOfOrg does nothing where there is none.
	DeleteOfOrg(ctx context.Context, orgID string) error
}

// ErrReceiptExists reports that another request with the same idempotency key came first.
var ErrReceiptExists = errors.New("the idempotency key has a receipt")

// Receipts stores the outcomes of requests that carried an idempotency key. Receipts older than since are ignored.
type Receipts interface {
	// Find gives the sealed outcomes of those of the ids that have one.
	Find(ctx context.Context, since time.Time, ids ...string) (map[string]string, error)
	// Keep stores receipts of different ids. Where one exists, or another transaction goes on to
	// commit it, Keep returns ErrReceiptExists, and the transaction must not commit.
	Keep(ctx context.Context, since time.Time, receipts ...Receipt) error
	// Purge deletes the receipts older than since.
	Purge(ctx context.Context, since time.Time) error
}

// Receipt is an encrypted outcome.
type Receipt struct {
	ID        string
	Sealed    string
	CreatedAt time.Time
}
