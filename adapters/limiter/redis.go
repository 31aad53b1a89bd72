package limiter

import (
	"context"
	"crypto/rand"
	"log/slog"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// redisPause is how long Redis is left alone after a failure, so that requests do not each wait for it.
const redisPause = 5 * time.Second

// probeKeys is how many keys the doctor tries.
const probeKeys = 64

// KEYS are a sorted set of attempts by time, the end of a lockout, and how many attempts are held and until when. Times are in
// microseconds. A refusal is its wait, which is negative where it depends on held attempts.
const (
	refusalScript = `
local now, window, limit = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local holds = redis.call('HMGET', KEYS[3], 'count', 'until')
local held = tonumber(holds[2] or 0) > now and tonumber(holds[1]) or 0
local function refusal()
	local wait = tonumber(redis.call('GET', KEYS[2]) or 0) - now
	if wait <= 0 then
		redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - window)
		local count = redis.call('ZCARD', KEYS[1])
		if count < limit then return 0 end
		local decisive = redis.call('ZRANGE', KEYS[1], count - limit, count - limit, 'WITHSCORES')[2]
		wait = tonumber(decisive or now) + window - now
	end
	return held > 0 and -wait or wait
end`
	takeScript = refusalScript + `
local refused = refusal()
if refused ~= 0 then return refused end
local keep = math.ceil(window / 1000) + 1000
redis.call('ZADD', KEYS[1], now, ARGV[5])
redis.call('PEXPIRE', KEYS[1], keep)
if ARGV[4] == '1' and redis.call('ZCARD', KEYS[1]) == limit then redis.call('SET', KEYS[2], now + window, 'PX', keep) end
if ARGV[6] ~= '0' then
	redis.call('HSET', KEYS[3], 'count', held + 1, 'until', now + tonumber(ARGV[6]))
	redis.call('PEXPIRE', KEYS[3], keep)
end
return 0`
	releaseScript = `
if tonumber(redis.call('HGET', KEYS[3], 'count') or 0) > 1 then
	redis.call('HINCRBY', KEYS[3], 'count', -1)
else
	redis.call('DEL', KEYS[3])
end`
	keepScript   = releaseScript + refusalScript + "\nreturn refusal()"
	refundScript = releaseScript + `
redis.call('ZPOPMAX', KEYS[1])
redis.call('DEL', KEYS[2])
return 0`
)

// Redis counts sliding windows that every replica shares. While Redis is down another limiter
// counts instead, starting from what it last knew.
type Redis struct {
	client             *redisClient
	take, keep, refund *redis.Script
	fallback           ports.Limiter
	log                *slog.Logger
	// pausedUntil is in Unix microseconds, and zero while Redis answers.
	pausedUntil atomic.Int64
}

var _ ports.Limiter = (*Redis)(nil)

// NewRedis takes a redis:// or rediss:// URL, of one server or of any node of a cluster. It connects on first use.
func NewRedis(address string, fallback ports.Limiter, log *slog.Logger) (*Redis, error) {
	client, err := newRedisClient(address)
	if err != nil {
		return nil, err
	}
	return &Redis{
		client: client, take: redis.NewScript(takeScript), keep: redis.NewScript(keepScript), refund: redis.NewScript(refundScript),
		fallback: fallback, log: log,
	}, nil
}

// WithFallback gives a limiter on the same connections that falls back to another one.
func (r *Redis) WithFallback(fallback ports.Limiter) *Redis {
	return &Redis{client: r.client, take: r.take, keep: r.keep, refund: r.refund, fallback: fallback, log: r.log}
}

// Take implements ports.Limiter.
func (r *Redis) Take(ctx context.Context, key string, rule ports.Rule, now time.Time) (time.Duration, error) {
	refusal, answered, err := r.count(ctx, key, rule, now, 0)
	if !answered {
		return r.fallback.Take(ctx, key, rule, now)
	}
	return refusal.Wait, err
}

// Hold implements ports.Limiter.
func (r *Redis) Hold(ctx context.Context, key string, rule ports.Rule, now time.Time) (ports.Refusal, error) {
	refusal, answered, err := r.count(ctx, key, rule, now, ports.HoldLifetime)
	if !answered {
		return r.fallback.Hold(ctx, key, rule, now)
	}
	return refusal, err
}

// count reports false where the fallback has to count.
func (r *Redis) count(ctx context.Context, key string, rule ports.Rule, now time.Time, hold time.Duration) (ports.Refusal, bool, error) {
	if now.UnixMicro() < r.pausedUntil.Load() {
		return ports.Refusal{}, false, nil
	}
	wait, err := r.client.run(ctx, r.take, redisKeys(key),
		now.UnixMicro(), rule.Window.Microseconds(), rule.Limit, rule.Lockout, rand.Text(), hold.Microseconds())
	switch {
	case err == nil:
		if r.pausedUntil.Swap(0) != 0 {
			r.log.InfoContext(ctx, "Redis answers again and holds the rate limits")
		}
		return refusalOf(wait), true, nil
	case ctx.Err() != nil:
		return ports.Refusal{}, true, fault.Unavailable("The rate limiter", err)
	}
	if r.pausedUntil.Swap(now.Add(redisPause).UnixMicro()) == 0 {
		r.log.WarnContext(ctx, "Redis does not answer, so rate limits are counted without it", "error", err)
	}
	return ports.Refusal{}, false, nil
}

func refusalOf(wait int64) ports.Refusal {
	return ports.Refusal{Wait: (time.Duration(wait) * time.Microsecond).Abs(), Unsettled: wait < 0}
}

// Settle implements ports.Limiter.
func (r *Redis) Settle(ctx context.Context, key string, rule ports.Rule, now time.Time, keep bool) (ports.Refusal, error) {
	if !keep {
		return ports.Refusal{}, r.Refund(ctx, key)
	}
	if r.pausedUntil.Load() == 0 {
		if wait, err := r.client.run(ctx, r.keep, redisKeys(key), now.UnixMicro(), rule.Window.Microseconds(), rule.Limit); err == nil {
			return refusalOf(wait), nil
		}
	}
	return r.fallback.Settle(ctx, key, rule, now, keep)
}

// Refund implements ports.Limiter.
func (r *Redis) Refund(ctx context.Context, key string) error {
	if r.pausedUntil.Load() == 0 {
		if _, err := r.client.run(ctx, r.refund, redisKeys(key)); err == nil {
			return nil
		}
	}
	return r.fallback.Refund(ctx, key)
}

// Inspect implements ports.Inspector. A server that is read-only or closed to scripts still answers
// PING, so it counts attempts and takes them back, under enough keys to reach a cluster's shards.
func (r *Redis) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	finding := ports.Finding{Subject: "Redis"}
	var err error
	for i := 0; i < probeKeys && err == nil; i++ {
		keys := redisKeys("doctor " + strconv.Itoa(i))
		second := time.Second.Microseconds()
		if _, err = r.client.run(ctx, r.take, keys, time.Now().UnixMicro(), second, 1, true, rand.Text(), second); err == nil {
			_, err = r.client.run(ctx, r.refund, keys)
		}
	}
	if r.client.cluster.Load() != nil {
		finding.Subject = "Redis cluster"
	}
	if err != nil {
		finding.Problem = "It does not count attempts: " + err.Error()
		finding.Remedy = "Check REDIS_URL, that it names a primary, and that its user may run scripts on the keys foyer:*. " +
			"Or unset it to count in the database."
	}
	return []ports.Finding{finding}
}

// Close releases the connections.
func (r *Redis) Close() error { return r.client.close() }

// redisKeys puts the digest in braces, which keeps the keys on one shard.
func redisKeys(key string) []string {
	attempts := "foyer:limit:{" + digest(key) + "}"
	return []string{attempts, attempts + ":lockout", attempts + ":held"}
}
