package store

import (
	"context"
	"time"
)

// SigningKeys stores the private keys behind access tokens.
type SigningKeys interface {
	// All lists in order of id, which is the order of age.
	All(ctx context.Context) ([]SigningKey, error)
	// Save inserts or replaces.
	Save(ctx context.Context, k SigningKey) error
	// Delete does nothing where there is none.
	Delete(ctx context.Context, id string) error
}

// SigningKey is an encrypted private key.
type SigningKey struct {
	ID        string
	Sealed    string
	CreatedAt time.Time
}
