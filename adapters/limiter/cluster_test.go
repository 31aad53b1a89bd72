package limiter_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/limitertest"
	"github.com/foyer-project/foyer/test/need"
)

func inspect(t *testing.T, url string) ports.Finding {
	return newRedis(t, url).Inspect(t.Context(), ports.Expectations{})[0]
}

func TestAnyNodeOfAClusterLeadsToAllOfIt(t *testing.T) {
	nodes := need.RedisCluster(t)
	absent := "redis://:" + nodes[0].Options().Password + "@127.0.0.1:" + need.FreePort(t)
	first, second, third := newRedis(t, nodes[0].URL), newRedis(t, nodes[1].URL), newRedis(t, absent+"?addr="+nodes[2].Options().Addr)
	// Each has a fallback of its own, so only the cluster can tell one of what another counted.
	for i := range 30 {
		key := strconv.Itoa(i)
		assert.Zero(t, take(t, first, key, once, 0))
		assert.Positive(t, take(t, second, key, once, 0))
		require.NoError(t, second.Refund(t.Context(), key))
		assert.Zero(t, take(t, third, key, once, 0))
		assert.Positive(t, take(t, first, key, once, 0))
	}
	for _, node := range nodes {
		assert.Positive(t, node.DBSize(t.Context()).Val())
	}
	limitertest.Run(t, first)
	assert.Equal(t, ports.Finding{Subject: "Redis cluster"}, inspect(t, nodes[0].URL))
	assert.Contains(t, inspect(t, nodes[0].URL+"/1").Problem, "SELECT is not allowed")

	nodes[2].Stop()
	assert.Contains(t, inspect(t, nodes[0].URL).Problem, "It does not count attempts")
	for i := range 30 {
		key := "during " + strconv.Itoa(i)
		assert.Zero(t, take(t, first, key, once, 0))
		assert.Positive(t, take(t, first, key, once, 0))
	}
}

func TestARedisThatAnswersButRefusesIsShownAndLimitsStillHold(t *testing.T) {
	for want, command := range map[string][]any{
		"NOREPLICAS": {"CONFIG", "SET", "min-replicas-to-write", "1"},
		"NOPERM":     {"ACL", "SETUSER", "default", "-@scripting"},
		"READONLY":   {"REPLICAOF", "127.0.0.1", need.FreePort(t)},
	} {
		t.Run(want, func(t *testing.T) {
			node := need.OwnRedis(t)
			assert.Equal(t, ports.Finding{Subject: "Redis"}, inspect(t, node.URL))
			assert.Zero(t, node.DBSize(t.Context()).Val(), "the doctor leaves nothing behind")

			require.NoError(t, node.Do(t.Context(), command...).Err())
			require.NoError(t, node.Ping(t.Context()).Err())
			assert.Contains(t, inspect(t, node.URL).Problem, want)
			limiter := newRedis(t, node.URL)
			assert.Zero(t, take(t, limiter, "key", once, 0))
			assert.Positive(t, take(t, limiter, "key", once, 0))
		})
	}
}
