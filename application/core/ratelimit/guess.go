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
	// settleTimeout bounds the verdict, which is noted even where the request has run out of time.
	settleTimeout = 4 * time.Second
	retryEvery    = 20 * time.Millisecond
)

// Guess is an attempt at a secret that is being judged. It takes up allowance meanwhile, so that parallel guesses
// cannot outrun a limit. Others that find the allowance taken wait for the verdict, so that right ones never refuse each other.
type Guess func(wrong bool)

// Unless gives the allowance back unless err is one of the given refusals. An outage or a later refusal was no wrong guess.
func (g Guess) Unless(err error, wrong ...error) {
	g(slices.ContainsFunc(wrong, func(w error) bool { return errors.Is(err, w) }))
}

// guess holds an attempt against all of the counters or against none. All guesses of one line take turns within this
// process, as many at a time as could be allowed, so that a crowd does not keep asking the limiter.
func (l *Limits) guess(ctx context.Context, limiter ports.Limiter, line counter, counters ...counter) (Guess, error) {
	if l.config.Off {
		return func(bool) {}, nil
	}
	leave, err := l.lines.enter(ctx, line.key, line.rule.Limit)
	if err != nil {
		return nil, err
	}
	// A guess that gets no verdict, as after a panic, gives up its turn with its request.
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

// settle fails no request. A verdict that is lost leaves the attempt counted.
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
