package idempotency

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// AnswerLifetime is how long a repeated form gets the first answer, which may show a secret.
	AnswerLifetime = 10 * time.Minute
	// FormLifetime is how long a logged-in user's form can be sent, and so how long a repeat must be recognized.
	FormLifetime = 7 * 24 * time.Hour

	// abandonedAfter is longer than any request runs. A form with no answer by then was lost in a crash.
	abandonedAfter = 30 * time.Second
	pollEvery      = 25 * time.Millisecond
)

// Forms makes a form take effect once, whichever replica receives its repeats. A form is claimed before its handler runs, so use
// cases need not know about this. If the process crashes in between, a repeat is refused.
type Forms struct {
	store   store.Store
	limits  *ratelimit.Limits
	keyring ports.Keyring
	clock   ports.Clock
}

// NewForms returns a Forms.
func NewForms(store store.Store, limits *ratelimit.Limits, keyring ports.Keyring, clock ports.Clock) *Forms {
	return &Forms{store, limits, keyring, clock}
}

// Earlier reports whether a form was sent before, and waits for that request if it is still under way.
// The answer is nil where it is no longer kept.
func (f *Forms) Earlier(ctx context.Context, id string) (answer []byte, sent bool, err error) {
	for {
		now := f.clock.Now()
		form, err := f.store.SentForms().ByID(ctx, id, now)
		switch age := now.Sub(form.CreatedAt); {
		case err != nil:
			return nil, false, fault.Replace(err, nil)
		case form.Answered && age < AnswerLifetime:
			// If the key that encrypted it is gone, treat the answer as expired.
			answer, _ = f.keyring.Open(store.SealedFormAnswer, form.Answer)
			return answer, true, nil
		case age > abandonedAfter:
			return nil, true, nil
		}
		select {
		case <-ctx.Done():
			return nil, false, ctx.Err()
		case <-time.After(pollEvery):
		}
	}
}

// Claim reports whether this request is the first to send a logged-in user's form. It must then call Keep or Release.
func (f *Forms) Claim(ctx context.Context, id string) (first bool, err error) {
	return f.claim(ctx, id, FormLifetime)
}

// ClaimOpen is Claim for a form that anybody may send. Each claim is a write, so these are rate-limited and expire sooner.
func (f *Forms) ClaimOpen(ctx context.Context, id, ip string) (first bool, err error) {
	if err := f.limits.OpenForm(ctx, ip); err != nil {
		return false, err
	}
	return f.claim(ctx, id, AnswerLifetime)
}

func (f *Forms) claim(ctx context.Context, id string, lifetime time.Duration) (bool, error) {
	now := f.clock.Now()
	return f.store.SentForms().Claim(ctx, store.SentForm{ID: id, CreatedAt: now, ExpiresAt: now.Add(lifetime)})
}

// Keep stores the response to a successful form, and erases expired responses.
func (f *Forms) Keep(ctx context.Context, id string, answer []byte) error {
	if err := f.store.SentForms().Answer(ctx, id, f.keyring.Seal(store.SealedFormAnswer, answer)); err != nil {
		return err
	}
	// What this misses, Purge erases.
	_ = f.store.SentForms().EraseAnswers(ctx, f.clock.Now().Add(-AnswerLifetime))
	return nil
}

// Release forgets a form, so that it can be sent again.
func (f *Forms) Release(ctx context.Context, id string) error {
	return f.store.SentForms().Delete(ctx, id)
}

// Purge erases old answers, and forgets the forms that can no longer be repeated.
func (f *Forms) Purge(ctx context.Context) error {
	now := f.clock.Now()
	return errors.Join(f.store.SentForms().EraseAnswers(ctx, now.Add(-AnswerLifetime)), f.store.SentForms().Purge(ctx, now))
}
