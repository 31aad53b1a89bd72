package ratelimit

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
	id, end := digest(key), now.Add(rule.Window)
	m.mu.Lock()
	defer m.mu.Unlock()

	c, known := m.counters.Get(id)
	if !known || c.attempts == 0 || !now.Before(c.endsAt) {
		c = &counter{windowEndsAt: end, endsAt: end}
		m.counters.Add(id, c)
	}
	if c.attempts >= rule.Limit {
		return c.endsAt.Sub(now), nil
	}
	if c.attempts++; rule.Lockout && c.attempts == rule.Limit {
		c.endsAt = end
	}
	return 0, nil
}

// Refund implements ports.Limiter.
func (m *Memory) Refund(_ context.Context, key string) error {
	id := digest(key)
	m.mu.Lock()
	defer m.mu.Unlock()

	if c, known := m.counters.Peek(id); known && c.attempts > 0 {
		c.attempts--
		c.endsAt = c.windowEndsAt
	}
	return nil
}
