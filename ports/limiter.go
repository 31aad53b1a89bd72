package ports

import (
	"context"
	"time"
)

// Limiter counts attempts by key.
type Limiter interface {
	// Take counts an attempt and returns zero, or, where the rule is used up, counts nothing and
	// returns how long to wait. Racing calls cannot outrun the limit.
	Take(ctx context.Context, key string, rule Rule, now time.Time) (wait time.Duration, err error)
	// Refund takes back one counted attempt, if there is any.
	Refund(ctx context.Context, key string) error
	// Hold is Take for an attempt whose result is not known yet. The Refusal is zero if the attempt was counted.
	Hold(ctx context.Context, key string, rule Rule, now time.Time) (Refusal, error)
	// Settle ends a Hold, and keeps or refunds its attempt. If it keeps it, it returns the Refusal that the next attempt would get.
	Settle(ctx context.Context, key string, rule Rule, now time.Time, keep bool) (Refusal, error)
}

// HoldLifetime is longer than any request. Holds that are not settled that long after the last one stay counted for good.
const HoldLifetime = 30 * time.Second

// Refusal says why a rule allows no attempt.
type Refusal struct {
	Wait time.Duration
	// Unsettled is set where some of the attempts are held, and may be given back at any moment.
	Unsettled bool
}

// Rule allows Limit attempts in a Window.
type Rule struct {
	Limit  int
	Window time.Duration
	// Lockout makes the attempt that reaches the limit block the key for a whole Window from
	// then. Refunding an attempt lifts the block.
	Lockout bool
}
