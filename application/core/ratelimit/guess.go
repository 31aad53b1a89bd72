package ratelimit

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// settleTimeout limits the time to record a guess's result, which happens even if the request has timed out.
	settleTimeout = 4 * time.Second
	retryEvery    = 20 * time.Millisecond
)

// Guess reports the result of an attempt at a secret. Until then the attempt counts against the limit, so that parallel guesses
// cannot exceed it. Attempts that find the limit full wait for pending results, so correct guesses never block each other out.
type Guess func(wrong bool)

// Unless refunds the attempt unless err is one of the given errors. An outage or a later refusal is not a wrong guess.
func (g Guess) Unless(err error, wrong ...error) {
	g(slices.ContainsFunc(wrong, func(w error) bool { return errors.Is(err, w) }))
}

// guess reserves an attempt on all of the counters or on none. Guesses that share the counter line queue in this process, up to its
// limit at a time, so that a crowd does not keep polling the limiter.
func (l *Limits) guess(ctx context.Context, limiter ports.Limiter, line counter, counters ...counter) (Guess, error) {
	if l.config.Off {
		return func(bool) {}, nil
	}
	leave, err := l.lines.enter(ctx, line.key, line.rule.Limit)
	if err != nil {
		return nil, err
	}
	// If no result is reported, as after a panic, leave the queue when the request ends.
	leave = sync.OnceFunc(leave)
	context.AfterFunc(ctx, leave)
	if err := l.holdOnceSettled(ctx, limiter, counters); err != nil {
		leave()
		return nil, err
	}
	return func(wrong bool) {
		defer leave()
		l.settle(ctx, limiter, counters, wrong)
	}, nil
}

func (l *Limits) holdOnceSettled(ctx context.Context, limiter ports.Limiter, counters []counter) error {
	for {
		refusal, err := l.hold(ctx, limiter, counters)
		if err != nil || refusal.Wait == 0 {
			return err
		}
		if !refusal.Unsettled {
			return fault.RateLimited(refusal.Wait)
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(retryEvery):
		}
	}
}

func (l *Limits) hold(ctx context.Context, limiter ports.Limiter, counters []counter) (ports.Refusal, error) {
	for i, c := range counters {
		if refusal, err := limiter.Hold(ctx, c.key, c.rule, l.clock.Now()); err != nil || refusal.Wait > 0 {
			l.settle(ctx, limiter, counters[:i], false)
			return refusal, err
		}
	}
	return ports.Refusal{}, nil
}

// settle records a guess's result. It ignores errors, which leave the attempt counted.
func (l *Limits) settle(ctx context.Context, limiter ports.Limiter, counters []counter, wrong bool) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), settleTimeout)
	defer cancel()
	for _, c := range counters {
		now := l.clock.Now()
		if next, err := limiter.Settle(ctx, c.key, c.rule, now, wrong); err == nil && c.lockoutID != "" && next.Wait > 0 && !next.Unsettled {
			l.noteLockout(ctx, c.lockoutID, now.Add(next.Wait))
		}
	}
}
