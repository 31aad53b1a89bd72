// Package ratelimit holds every rate limit, so that pages and API are limited alike.
package ratelimit

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"net/netip"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Config holds the rate limit settings.
type Config struct {
	// Off switches every limit off.
	Off bool
	// Auth and General are the allowances a minute for guessable and for logged-in calls.
	Auth, General int
}

// Limits applies the limits.
type Limits struct {
	store store.Store
	// shared counts across replicas. frequent counts what happens too often to be worth a write to the database, and is shared only
	// where Redis is at hand.
	shared   ports.Limiter
	frequent ports.Limiter
	clock    ports.Clock
	config   Config

	lines queues
}

// New returns a Limits.
func New(store store.Store, shared ports.Limiter, frequent ports.Limiter, clock ports.Clock, config Config) *Limits {
	return &Limits{store: store, shared: shared, frequent: frequent, clock: clock, config: config}
}

// Refund gives back a request that was counted before it turned out to be harmless.
type Refund func()

type counter struct {
	key  string
	rule ports.Rule
	// lockoutID is set where using the counter up locks an account.
	lockoutID string
}

func perMinute(limit int) ports.Rule { return ports.Rule{Limit: limit, Window: time.Minute} }
func perHour(limit int) ports.Rule   { return ports.Rule{Limit: limit, Window: time.Hour} }

// count hashes its parts, which keeps keys short and addresses out of the limiter's store.
func count(name string, rule ports.Rule, parts ...string) counter {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return counter{key: name + ":" + base64.RawURLEncoding.EncodeToString(sum[:16]), rule: rule}
}

// network keys IPv6 by its /64, since one subscriber holds all of it.
func network(ip string) string {
	addr, err := netip.ParseAddr(ip)
	if err != nil {
		return ip
	}
	if addr = addr.Unmap().WithZone(""); addr.Is4() {
		return addr.String()
	}
	return netip.PrefixFrom(addr, 64).Masked().String()
}

// take counts against all of the counters or against none.
func (l *Limits) take(ctx context.Context, limiter ports.Limiter, counters ...counter) (Refund, error) {
	var taken []string
	refund := func() {
		for _, key := range taken {
			// A lost refund costs one attempt of an allowance, which is no reason to fail the call.
			_ = limiter.Refund(ctx, key)
		}
	}
	if l.config.Off {
		return refund, nil
	}
	for _, c := range counters {
		wait, err := limiter.Take(ctx, c.key, c.rule, l.clock.Now())
		if err == nil && wait > 0 {
			err = fault.RateLimited(wait)
		}
		if err != nil {
			refund()
			return nil, err
		}
		taken = append(taken, c.key)
	}
	return refund, nil
}

func (l *Limits) spend(ctx context.Context, limiter ports.Limiter, counters ...counter) error {
	_, err := l.take(ctx, limiter, counters...)
	return err
}

// Unless refunds the attempt unless err is one of the given errors. An outage or a later refusal is not a wrong guess.
func (r Refund) Unless(err error, wrong ...error) {
	for _, w := range wrong {
		if errors.Is(err, w) {
			return
		}
	}
	r()
}
