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
}

// Rule allows Limit attempts in a Window.
type Rule struct {
	Limit  int
	Window time.Duration
	// Lockout makes the attempt that reaches the limit block the key for a whole Window from
	// then. Refunding an attempt lifts the block.
	Lockout bool
}
