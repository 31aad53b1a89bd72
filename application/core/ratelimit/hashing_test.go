package ratelimit

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
)

func TestACrowdIsTurnedAwayAtOnceAndAKnownDeviceGoesFirst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const hashTime = 30 * time.Millisecond
		h, began := NewHasher(nil, 1), time.Now()
		var mu sync.Mutex
		var served, refused int
		var crowd sync.WaitGroup
		for range 2000 {
			crowd.Go(func() {
				_, done, err := h.Turn(t.Context(), false)
				if err == nil {
					time.Sleep(hashTime)
					done()
				} else {
					assert.Equal(t, began, time.Now())
					assert.Positive(t, fault.From(err).RetryAfter)
				}
				mu.Lock()
				defer mu.Unlock()
				if err == nil {
					served++
				} else {
					refused++
				}
			})
		}
		synctest.Wait()
		_, done, err := h.Turn(t.Context(), true)
		require.NoError(t, err)
		assert.Equal(t, hashTime, time.Since(began))
		done()
		crowd.Wait()
		assert.Equal(t, []int{132, 1868, turnsPerCore}, []int{served, refused, h.free})
	})
}

func TestAWaiterGivesUpWithItsRequestOrAfterTenSecondsAndKeepsNoTurn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := NewHasher(nil, 1)
		for range turnsPerCore {
			held, done, err := h.Turn(t.Context(), false)
			require.NoError(t, err)
			defer done()
			_, _, err = h.Turn(held, false)
			require.NoError(t, err, "one turn covers a request's every hash")
		}
		brief, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		began := time.Now()
		for _, ctx := range []context.Context{brief, t.Context()} {
			_, _, err := h.Turn(ctx, false)
			assert.ErrorIs(t, err, errBusy)
		}
		assert.Equal(t, time.Second+longestWait, time.Since(began))
		assert.Empty(t, h.strangers)
	})
}
