package gormstore

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
)

// stalled gives a batcher whose turns are all taken until release is closed.
func stalled(t *testing.T, run func([]int) error) (b *batcher[int], release chan struct{}) {
	release = make(chan struct{})
	b = newBatcher(batchesAtOnce, func(ctx context.Context, items []int) error {
		if items[0] < 0 {
			<-release
			assert.Len(t, items, 1, "a call joined a batch that had begun")
			return nil
		}
		return errors.Join(ctx.Err(), run(items))
	})
	for range batchesAtOnce {
		go func() { assert.NoError(t, b.do(t.Context(), -1)) }()
		synctest.Wait()
	}
	return b, release
}

func TestCallsThatWaitShareTheNextBatchAndItsError(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var batches [][]int
		b, release := stalled(t, func(items []int) error {
			batches = append(batches, items)
			return assert.AnError
		})
		for item := range 3 {
			go func() { assert.ErrorIs(t, b.do(t.Context(), item), assert.AnError) }()
			synctest.Wait()
		}
		close(release)
		synctest.Wait()
		assert.Equal(t, [][]int{{0, 1, 2}}, batches)
	})
}

func TestACallerWhoGivesUpFailsNoOther(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		b, release := stalled(t, func([]int) error { return nil })
		impatient, giveUp := context.WithCancel(t.Context())
		results := make([]error, 3)
		for i, ctx := range []context.Context{impatient, impatient, t.Context()} {
			go func() { results[i] = b.do(ctx, i) }()
			synctest.Wait()
		}
		giveUp()
		synctest.Wait()
		close(release)
		synctest.Wait()
		assert.Equal(t, []error{nil, context.Canceled, nil}, results)
	})
}
