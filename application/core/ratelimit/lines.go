package ratelimit

import (
	"context"
	"sync"
)

// queues lets a number of callers with one key go ahead at a time, and the rest wait in the order that they came.
type queues struct {
	mu    sync.Mutex
	byKey map[string]*queue
}

type queue struct {
	turns chan struct{}
	// callers counts those running and those waiting. The queue is dropped when it reaches zero.
	callers int
}

func (ls *queues) enter(ctx context.Context, key string, width int) (leave func(), err error) {
	ls.mu.Lock()
	if ls.byKey == nil {
		ls.byKey = map[string]*queue{}
	}
	l := ls.byKey[key]
	if l == nil {
		l = &queue{turns: make(chan struct{}, width)}
		ls.byKey[key] = l
	}
	l.callers++
	ls.mu.Unlock()

	forget := func() {
		ls.mu.Lock()
		defer ls.mu.Unlock()
		if l.callers--; l.callers == 0 {
			delete(ls.byKey, key)
		}
	}
	select {
	case l.turns <- struct{}{}:
		return func() { <-l.turns; forget() }, nil
	case <-ctx.Done():
		forget()
		return nil, ctx.Err()
	}
}
