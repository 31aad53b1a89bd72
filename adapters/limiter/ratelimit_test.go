package limiter_test

import (
	"crypto/rand"
	"log/slog"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/limiter"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/limitertest"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
	"github.com/foyer-project/foyer/test/testdb"
)

var (
	now  = time.Date(2026, 1, 31, 12, 0, 0, 0, time.UTC)
	once = ports.Rule{Limit: 1, Window: time.Minute}
)

func take(t *testing.T, limiter ports.Limiter, key string, rule ports.Rule, after time.Duration) time.Duration {
	t.Helper()
	wait, err := limiter.Take(t.Context(), key, rule, now.Add(after))
	require.NoError(t, err)
	return wait
}

func newRedis(t *testing.T, url string) *limiter.Redis {
	limiter, err := limiter.NewRedis(url, limiter.NewMemory(), slog.New(slog.DiscardHandler))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, limiter.Close()) })
	return limiter
}

func TestMemoryKeepsTheContract(t *testing.T) { limitertest.Run(t, limiter.NewMemory()) }

func TestAFullMemoryForgetsIdleKeysButNotBusyOnes(t *testing.T) {
	limiter := limiter.NewMemory()
	take(t, limiter, "idle", once, 0)
	for i := range 100_000 {
		take(t, limiter, strconv.Itoa(i), once, 0)
		if i%1000 == 0 {
			take(t, limiter, "busy", once, 0)
		}
	}
	assert.Zero(t, take(t, limiter, "idle", once, 0))
	assert.Positive(t, take(t, limiter, "busy", once, 0))
}

func TestTheDatabaseKeepsTheContract(t *testing.T) {
	need.EachConnection(t, func(t *testing.T, url string) { limitertest.Run(t, limiter.NewDatabase(testdb.Open(t, url))) })
}

func TestReplicasShareACounterUntilItIsPurged(t *testing.T) {
	need.EachDatabase(t, func(t *testing.T, url string) {
		db := testdb.Open(t, url)
		store, _ := testdb.Store(t, db)
		replica := limiter.NewDatabase(testdb.Open(t, url))
		take(t, limiter.NewDatabase(db), "key", once, 0)

		require.NoError(t, store.Purge(t.Context(), now, now))
		assert.Positive(t, take(t, replica, "key", once, 0))
		require.NoError(t, store.Purge(t.Context(), now.Add(time.Hour), now))
		assert.Zero(t, take(t, replica, "key", once, 0))
	})
}

func TestRedisKeepsTheContract(t *testing.T) {
	limiter := newRedis(t, need.Redis(t))
	require.Empty(t, limiter.Inspect(t.Context(), ports.Expectations{})[0].Problem)
	limitertest.Run(t, limiter)
}

func TestRedisSlidesOneWindowForAllReplicas(t *testing.T) {
	first, second := newRedis(t, need.Redis(t)), newRedis(t, need.Redis(t))
	key, twice := rand.Text(), ports.Rule{Limit: 2, Window: time.Minute}

	assert.Zero(t, take(t, first, key, twice, 0))
	assert.Zero(t, take(t, second, key, twice, 50*time.Second))
	assert.Zero(t, take(t, first, key, twice, 60*time.Second))
	assert.Equal(t, 49*time.Second, take(t, second, key, twice, 61*time.Second))
}

func TestLimitsHoldWhileRedisIsDownAndReturnToIt(t *testing.T) {
	line := relay.To(t, need.Redis(t), "6379")
	limiter, before := newRedis(t, line.URL), rand.Text()
	take(t, limiter, before, once, 0)

	line.Cut()
	assert.Zero(t, take(t, limiter, "during", once, 0))
	assert.Positive(t, take(t, limiter, "during", once, 0))
	require.NoError(t, limiter.Refund(t.Context(), "during"))
	assert.Zero(t, take(t, limiter, "during", once, 0))

	line.Fix()
	assert.Equal(t, 50*time.Second, take(t, limiter, before, once, 10*time.Second))
}

func TestABadRedisURLIsExplainedWithoutItsPassword(t *testing.T) {
	for _, url := range []string{"redis://:hunter2/x@127.0.0.1", "http://:hunter2@127.0.0.1"} {
		_, err := limiter.NewRedis(url, limiter.NewMemory(), slog.New(slog.DiscardHandler))
		require.ErrorContains(t, err, "Redis URL")
		assert.NotContains(t, err.Error(), "hunter2")
	}
}
