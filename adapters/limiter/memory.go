package limiter

import (
	"context"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/foyer-project/foyer/ports"
)

// memoryKeys bounds a Memory to about 25 MiB, which is taken only as keys arrive.
const memoryKeys = 100_000

// Memory counts fixed windows within one process. When it is full it forgets the key that was idle
// longest, so it suits limits on load, not those that guard a secret.
type Memory struct {
	mu       sync.Mutex
	counters *simplelru.LRU[string, *counter]
}

type counter struct {
	attempts int
	// endsAt is windowEndsAt unless a lockout has pushed it further.
	windowEndsAt, endsAt time.Time
	// held is how many attempts await their result. It counts until heldUntil.
	held      int
	heldUntil time.Time
}

var _ ports.Limiter = (*Memory)(nil)

// NewMemory makes an empty limiter.
func NewMemory() *Memory {
	// NewLRU fails only for a size below one.
	counters, _ := simplelru.NewLRU[string, *counter](memoryKeys, nil)
	return &Memory{counters: counters}
}

// Take implements ports.Limiter.
func (m *Memory) Take(_ context.Context, key string, rule ports.Rule, now time.Time) (time.Duration, error) {
	return m.count(key, rule, now, 0).Wait, nil
}

// Hold implements ports.Limiter.
func (m *Memory) Hold(_ context.Context, key string, rule ports.Rule, now time.Time) (ports.Refusal, error) {
	return m.count(key, rule, now, 1), nil
}

func (m *Memory) count(key string, rule ports.Rule, now time.Time, held int) ports.Refusal {
	id, end := digest(key), now.Add(rule.Window)
	m.mu.Lock()
	defer m.mu.Unlock()
	c, known := m.counters.Get(id)
	if !known || c.attempts == 0 || !now.Before(c.endsAt) {
		c = &counter{windowEndsAt: end, endsAt: end}
		m.counters.Add(id, c)
	}
	if c.attempts >= rule.Limit {
		return c.refusal(rule, now)
	}
	if c.attempts++; rule.Lockout && c.attempts == rule.Limit {
		c.endsAt = end
	}
	if !now.Before(c.heldUntil) {
		c.held = 0
	}
	c.held, c.heldUntil = c.held+held, now.Add(ports.HoldLifetime)
	return ports.Refusal{}
}

// Refund implements ports.Limiter.
func (m *Memory) Refund(ctx context.Context, key string) error {
	_, err := m.Settle(ctx, key, ports.Rule{}, time.Time{}, false)
	return err
}

// Settle implements ports.Limiter.
func (m *Memory) Settle(_ context.Context, key string, rule ports.Rule, now time.Time, keep bool) (ports.Refusal, error) {
	id := digest(key)
	m.mu.Lock()
	defer m.mu.Unlock()
	c, known := m.counters.Peek(id)
	if !known || c.attempts == 0 {
		return ports.Refusal{}, nil
	}
	if c.held = max(0, c.held-1); keep {
		return c.refusal(rule, now), nil
	}
	c.attempts, c.endsAt = c.attempts-1, c.windowEndsAt
	return ports.Refusal{}, nil
}

func (c counter) refusal(rule ports.Rule, now time.Time) ports.Refusal {
	if c.attempts < rule.Limit || !now.Before(c.endsAt) {
		return ports.Refusal{}
	}
	return ports.Refusal{Wait: c.endsAt.Sub(now), Unsettled: c.held > 0 && now.Before(c.heldUntil)}
}
