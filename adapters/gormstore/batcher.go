package gormstore

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"time"
)

const (
	// batchesAtOnce is low, since a batch grows while its calls wait for a turn.
	batchesAtOnce = 2
	// batchTimeout keeps a connection that has gone silent from holding a turn for long.
	batchTimeout = 10 * time.Second
)

// errBatchFailed is what the others get where the call that ran their batch panicked.
var errBatchFailed = errors.New("the shared query did not finish")

// batcher lets the calls that wait at one moment share a query, whose fixed cost is more than that
// of a lookup. No call joins a batch that has begun, so each sees all that was committed before it.
type batcher[T any] struct {
	run   func(context.Context, []T) error
	turns chan struct{}

	mu      sync.Mutex
	forming *batch[T]
}

type batch[T any] struct {
	items []T
	done  chan struct{}
	err   error
}

func newBatcher[T any](atOnce int, run func(context.Context, []T) error) *batcher[T] {
	return &batcher[T]{run: run, turns: make(chan struct{}, atOnce)}
}

// do returns once the item's batch has run. After an error, run may still be writing to the item.
func (b *batcher[T]) do(ctx context.Context, item T) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	joined, first := b.join(item)
	if first {
		// The batch is also the others', so it does not end with this caller's context.
		b.lead(context.WithoutCancel(ctx), joined)
		return joined.err
	}
	select {
	case <-joined.done:
		return joined.err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (b *batcher[T]) join(item T) (joined *batch[T], first bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if first = b.forming == nil; first {
		b.forming = &batch[T]{done: make(chan struct{}), err: errBatchFailed}
	}
	b.forming.items = append(b.forming.items, item)
	return b.forming, first
}

func (b *batcher[T]) lead(ctx context.Context, own *batch[T]) {
	b.turns <- struct{}{}
	defer func() { <-b.turns }()
	defer close(own.done)
	// Requests that are ready to run get to join. Where there are none, this costs no time.
	runtime.Gosched()
	b.mu.Lock()
	b.forming = nil
	b.mu.Unlock()

	ctx, cancel := context.WithTimeout(ctx, batchTimeout)
	defer cancel()
	own.err = b.run(ctx, own.items)
}
