package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
)

// PaymentProblems stores disputes, and invoices that the provider could not issue.
type PaymentProblems interface {
	// Save creates or replaces one.
	Save(ctx context.Context, p billing.ProblemRecord) error
	ByID(ctx context.Context, id string) (billing.ProblemRecord, error)
	// Possible reports whether any organization, even a deleted one, has had a subscription.
	Possible(ctx context.Context) (bool, error)
	// Open lists a subscription's open ones.
	Open(ctx context.Context, subscriptionID string) ([]billing.ProblemRecord, error)
	// Lost lists a subscription's lost disputes that are not Settled, the earliest ClosedAt first.
	Lost(ctx context.Context, subscriptionID string) ([]billing.ProblemRecord, error)
	// Unchecked lists up to limit open ones whose CheckedAt is before a time, the earliest first.
	Unchecked(ctx context.Context, before time.Time, limit int) ([]billing.ProblemRecord, error)
	// Listed gives those that are not Settled, and are open or were lost within billing.ProblemMemory, in order of their ids.
	// CountListed counts them.
	Listed(ctx context.Context, now time.Time, p page.Request) (page.Of[billing.ProblemRecord], error)
	CountListed(ctx context.Context, now time.Time) (int, error)
}
