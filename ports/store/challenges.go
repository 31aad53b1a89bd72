package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/realm"
)

// Challenges stores one-time secrets.
type Challenges interface {
	Create(ctx context.Context, c challenge.Challenge) error
	// ByDigest finds a challenge, also one that is used or expired.
	ByDigest(ctx context.Context, in realm.ID, p challenge.Purpose, digest string) (challenge.Challenge, error)
	// Latest finds the subject's unused challenge with the highest id.
	Latest(ctx context.Context, in realm.ID, p challenge.Purpose, subject string) (challenge.Challenge, error)
	// Attempt counts a guess, and reports false where the challenge is gone, used, or has had
	// limit guesses. Racing calls cannot outrun the limit.
	Attempt(ctx context.Context, id string, limit int) (bool, error)
	// Consume marks the challenge used, and reports false where it is gone or already used. Of
	// any number of racing calls, one wins.
	Consume(ctx context.Context, id string, now time.Time) (bool, error)
	// Void deletes the subject's unused challenges of those purposes, or of all where none is given.
	Void(ctx context.Context, in realm.ID, subject string, purposes ...challenge.Purpose) error
	// VoidEverybodys deletes the unused challenges of those purposes, in every realm.
	VoidEverybodys(ctx context.Context, purposes ...challenge.Purpose) error
}
