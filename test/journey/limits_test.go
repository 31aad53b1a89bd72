package journey

import (
	"fmt"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

var limited = []harness.Option{
	harness.Set("RATE_LIMITS", "on"), harness.Set("TRUSTED_PROXIES", "127.0.0.1/32"), harness.Set("EMAIL_DISCOVERY", "true"),
}

// from gives a copy that the trusted proxy reports at the nth address.
func from(c *client, n int) *client { return c.With("X-Forwarded-For", "192.0.2."+strconv.Itoa(n)) }

func guess(c *client, email string) harness.Response {
	return c.Post("/api/auth/login", body{"email": email, "password": otherPassword})
}

// exhaust demands that a call is answered with a status as often as allowed and then refused, and
// gives the wait that the refusal names.
func exhaust(t *testing.T, allowed, status int, call func(i int) harness.Response) time.Duration {
	t.Helper()
	for i := range allowed {
		call(i).Is(status)
	}
	seconds, err := strconv.Atoi(call(allowed).Fails(429, "RATE_LIMITED").Header.Get("Retry-After"))
	require.NoError(t, err)
	return time.Duration(seconds) * time.Second
}

func TestALimitAnswersWithItsWaitAndSparesTheCheck(t *testing.T) {
	f := start(t, append(slices.Clip(limited), harness.Set("RATE_LIMIT_GENERAL", "3"))...)
	c := f.SignUp(userEmail, "Acme")
	assert.Equal(t, time.Minute, exhaust(t, 3, 200, func(i int) harness.Response { return from(c, i).Get("/api/auth/profile") }))
	assert.Equal(t, time.Minute, exhaust(t, 3, 200, func(int) harness.Response { return c.Post("/api/auth/refresh", nil) }))
	assert.Equal(t, time.Hour, exhaust(t, 5, 202, func(i int) harness.Response {
		return from(c, i).Post("/api/auth/reset/request", body{"email": ownerEmail})
	}))
	c.Check().Is(200)
}

func discover(c *client, forwardedFor string) harness.Response {
	return c.With("X-Forwarded-For", forwardedFor).Post("/api/auth/check-email", body{"email": userEmail})
}

func TestForwardedHeadersCountOnlyFromATrustedProxy(t *testing.T) {
	c := start(t, harness.Set("RATE_LIMITS", "on"), harness.Set("TRUSTED_PROXIES", "10.0.0.0/8"), harness.Set("EMAIL_DISCOVERY", "true")).
		Client()
	exhaust(t, 3, 200, func(i int) harness.Response { return discover(c, fmt.Sprintf("192.0.2.%d", i)) })
}

func TestClientsOfAProxyAreCountedApartWhateverTheyClaimAndIPv6ByItsNetwork(t *testing.T) {
	c := start(t, limited...).Client()
	exhaust(t, 3, 200, func(i int) harness.Response { return discover(c, fmt.Sprintf("198.51.100.%d, 192.0.2.1", i)) })
	exhaust(t, 3, 200, func(i int) harness.Response { return discover(c, fmt.Sprintf("2001:db8:0:1::%d", i)) })
	discover(c, "2001:db8:0:2::1").Is(200)
}

func TestParallelGuessesOnTwoReplicasCannotOutrunTheLimit(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		replicas := []*foyer{f, f.Replica()}
		assert.Equal(t, map[int]int{401: 5, 429: 15}, race(20, func(i int) harness.Response { return guess(replicas[i%2].Client(), userEmail) }))
	}, limited...)
}

func TestWithRedisReplicasShareTheLimitOnSignedInCallsToo(t *testing.T) {
	f := start(t, append(slices.Clip(limited), harness.Set("REDIS_URL", need.Redis(t)), harness.Set("RATE_LIMIT_GENERAL", "6"))...)
	// The server outlives the test, so the account comes by a way that counts against no address.
	c, _ := f.Replica(harness.Set("RATE_LIMITS", "off")).Buy("starter", ownerEmail, "Acme")
	replicas := []*foyer{f, f.Replica()}
	exhaust(t, 6, 200, func(i int) harness.Response { return c.At(replicas[i%2]).Get("/api/auth/profile") })
}

func TestRightPasswordsNeverCauseALockEvenInABurstOrAfterTypos(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(userEmail, "Acme")
		assert.Equal(t, map[int]int{200: 10}, race(10, func(int) harness.Response { return c.TryLogin(password) }))
		for range 4 {
			guess(c, userEmail).Is(401)
		}
		c.Login().Login()
	}, limited...)
}
