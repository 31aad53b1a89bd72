package ratelimit

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// redisPause is how long Redis is left alone after a failure, so that requests do not each wait for it.
const redisPause = 5 * time.Second

// KEYS are a sorted set of attempts by time, and the end of a lockout. Times are in microseconds.
const (
	takeScript = `
local now, window, limit = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local blocked = tonumber(redis.call('GET', KEYS[2]) or 0) - now
if blocked > 0 then return blocked end

redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - window)
local count = redis.call('ZCARD', KEYS[1])
if count >= limit then
	local decisive = redis.call('ZRANGE', KEYS[1], count - limit, count - limit, 'WITHSCORES')[2]
	return tonumber(decisive or now) + window - now
end

local keep = math.ceil(window / 1000) + 1000
redis.call('ZADD', KEYS[1], now, ARGV[5])
redis.call('PEXPIRE', KEYS[1], keep)
if ARGV[4] == '1' and count + 1 == limit then redis.call('SET', KEYS[2], now + window, 'PX', keep) end
return 0`
	refundScript = `
redis.call('ZPOPMAX', KEYS[1])
return redis.call('DEL', KEYS[2])`
)

// Redis counts sliding windows that every replica shares. While Redis is down another limiter
// counts instead, starting from what it last knew.
type Redis struct {
	client       *redis.Client
	take, refund *redis.Script
	fallback     ports.Limiter
	log          *slog.Logger
	// pausedUntil is in Unix microseconds, and zero while Redis answers.
	pausedUntil atomic.Int64
}

var _ ports.Limiter = (*Redis)(nil)

// NewRedis takes a redis:// or rediss:// URL. It connects on first use.
func NewRedis(address string, fallback ports.Limiter, log *slog.Logger) (*Redis, error) {
	options, err := redis.ParseURL(address)
	if _, quotesPassword := errors.AsType[*url.Error](err); quotesPassword {
		return nil, errors.New("the Redis URL is malformed; percent-encode any special character in its password")
	}
	if err != nil {
		return nil, fmt.Errorf("the Redis URL is not valid: %w", err)
	}
	options.DialTimeout = cmp.Or(options.DialTimeout, time.Second)
	options.ReadTimeout = cmp.Or(options.ReadTimeout, time.Second)
	// A repeated command could count twice, and the fallback is quicker than a second try.
	options.MaxRetries, options.DialerRetries = -1, 1
	return &Redis{
		client: redis.NewClient(options), take: redis.NewScript(takeScript), refund: redis.NewScript(refundScript),
		fallback: fallback, log: log,
	}, nil
}

// WithFallback gives a limiter on the same connections that falls back to another one.
func (r *Redis) WithFallback(fallback ports.Limiter) *Redis {
	return &Redis{client: r.client, take: r.take, refund: r.refund, fallback: fallback, log: r.log}
}

// Take implements ports.Limiter.
func (r *Redis) Take(ctx context.Context, key string, rule ports.Rule, now time.Time) (time.Duration, error) {
	if now.UnixMicro() < r.pausedUntil.Load() {
		return r.fallback.Take(ctx, key, rule, now)
	}
	wait, err := r.take.Run(ctx, r.client, redisKeys(key),
		now.UnixMicro(), rule.Window.Microseconds(), rule.Limit, rule.Lockout, rand.Text()).Int64()
	switch {
	case err == nil:
		if r.pausedUntil.Swap(0) != 0 {
			r.log.InfoContext(ctx, "Redis answers again and holds the rate limits")
		}
		return time.Duration(wait) * time.Microsecond, nil
	case ctx.Err() != nil:
		return 0, fault.Unavailable("The rate limiter", err)
	}
	if r.pausedUntil.Swap(now.Add(redisPause).UnixMicro()) == 0 {
		r.log.WarnContext(ctx, "Redis does not answer, so rate limits are counted without it", "error", err)
	}
	return r.fallback.Take(ctx, key, rule, now)
}

// Refund implements ports.Limiter.
func (r *Redis) Refund(ctx context.Context, key string) error {
	if r.pausedUntil.Load() == 0 && r.refund.Run(ctx, r.client, redisKeys(key)).Err() == nil {
		return nil
	}
	return r.fallback.Refund(ctx, key)
}

// Ping reports whether Redis itself answers.
func (r *Redis) Ping(ctx context.Context) error { return r.client.Ping(ctx).Err() }

// Close releases the connections.
func (r *Redis) Close() error { return r.client.Close() }

// redisKeys puts the digest in braces, which keeps both keys on one shard.
func redisKeys(key string) []string {
	attempts := "foyer:limit:{" + digest(key) + "}"
	return []string{attempts, attempts + ":lockout"}
}
