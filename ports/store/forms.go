package store

import (
	"context"
	"time"
)

// SentForms stores which forms were sent.
type SentForms interface {
	// Claim stores a form, unless one with the same id is still unexpired at its CreatedAt. Only one of several concurrent calls wins.
	Claim(ctx context.Context, f SentForm) (won bool, err error)
	// ByID does not find one that has expired.
	ByID(ctx context.Context, id string, now time.Time) (SentForm, error)
	// Answer sets Answered and Answer.
	Answer(ctx context.Context, id, sealed string) error
	// Delete does nothing where there is none.
	Delete(ctx context.Context, id string) error
	// EraseAnswers empties the Answer of those that were created before a time.
	EraseAnswers(ctx context.Context, before time.Time) error
	// Purge deletes those that have expired.
	Purge(ctx context.Context, now time.Time) error
}

// SentForm is one form that was sent.
type SentForm struct {
	ID string
	// Answered is false while the first request is under way.
	Answered bool
	// Answer is encrypted, and empty once it is erased.
	Answer    string
	CreatedAt time.Time
	ExpiresAt time.Time
}
