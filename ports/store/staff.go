package store

import (
	"context"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/user"
)

// Removals stores the removed members who can rejoin only by invitation.
type Removals interface {
	// Add inserts or replaces the user's.
	Add(ctx context.Context, r directory.Removal) error
	// Has reports whether the organization has one with the same user, subject or address.
	Has(ctx context.Context, like directory.Removal) (bool, error)
	// OfUser lists in order of organization.
	OfUser(ctx context.Context, userID string) ([]directory.Removal, error)
	// Lift deletes those that Has would find.
	Lift(ctx context.Context, like directory.Removal) error
	// FreeAddress takes an address out of the organization's removals.
	FreeAddress(ctx context.Context, orgID string, email user.Email) error
}

// Proposals stores the addresses that wait for their users to confirm them.
type Proposals interface {
	// Save replaces the organization's proposals with the same user or the same address.
	Save(ctx context.Context, p directory.Proposal) error
	// OfUser lists in order of organization.
	OfUser(ctx context.Context, userID string) ([]directory.Proposal, error)
	ByEmail(ctx context.Context, orgID string, email user.Email) (directory.Proposal, error)
	// Delete does nothing where there is none.
	Delete(ctx context.Context, orgID, userID string) error
	// Settle deletes those of an address that the user now has.
	Settle(ctx context.Context, userID string, email user.Email) error
}
