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

func TestEachAnonymousLimitRefusesOneAddressForAsLongAsItSays(t *testing.T) {
	f := start(t, limited...)
	for n, limit := range []struct {
		name            string
		allowed, status int
		window          time.Duration
		call            func(c *client, email string) harness.Response
	}{
		{"failed sign-ins", 5, 401, time.Minute, guess},
		{"register", 5, 202, time.Minute, func(c *client, email string) harness.Response { return c.Register(email, password, "") }},
		{"checkout", 5, 200, time.Minute, func(c *client, _ string) harness.Response {
			return c.Post("/api/billing/create-checkout-session", body{"planId": "starter"})
		}},
		{"code entry", 5, 400, time.Minute, func(c *client, email string) harness.Response {
			return c.Post("/api/auth/verify-email", body{"email": "no" + email, "code": "123456"})
		}},
		{"check-email", 3, 200, time.Minute, func(c *client, email string) harness.Response {
			return c.Post("/api/auth/check-email", body{"email": email})
		}},
		{"mail", 500, 202, time.Hour, func(c *client, email string) harness.Response {
			return c.Post("/api/auth/reset/request", body{"email": email})
		}},
	} {
		t.Run(limit.name, func(t *testing.T) {
			c := from(f.For(t).Client(), n)
			wait := exhaust(t, limit.allowed, limit.status, func(i int) harness.Response { return limit.call(c, numbered(i)) })
			assert.Equal(t, limit.window, wait)
			limit.call(from(c, 100+n), userEmail).Is(limit.status)
			f.Clock.Advance(wait)
			limit.call(c, userEmail).Is(limit.status)
		})
	}
}

func TestFiveWrongPasswordsLockOnlyThatAddressFromThatIPForFifteenMinutes(t *testing.T) {
	f := start(t, limited...)
	c := from(f.SignUp(userEmail, "Acme"), 1)
	for range 6 {
		c.Login()
	}
	assert.Equal(t, 15*time.Minute, exhaust(t, 5, 401, func(int) harness.Response { return guess(c, userEmail) }))
	f.Clock.Advance(14 * time.Minute)
	c.TryLogin(password).Is(429)
	c.Check().Is(200)
	guess(c, ownerEmail).Is(401)
	from(c.NewDevice(), 2).Login()
	f.Clock.Advance(time.Minute)
	c.Login()
}

func TestFiftyGuessesAnHourCloseAnAddressToUnknownDevicesOnly(t *testing.T) {
	f := start(t, limited...)
	c := f.SignUp(userEmail, "Acme")
	assert.Equal(t, time.Hour, exhaust(t, 50, 401, func(i int) harness.Response { return guess(from(f.Client(), i), userEmail) }))
	c.NewDevice().TryLogin(password).Is(429)
	c.Login()
}

func TestOneAddressGetsFiveMailsAnHourWhoeverAsks(t *testing.T) {
	f := start(t, limited...)
	routes := []string{"/api/auth/reset/request", "/api/auth/resend-verification", "/api/auth/resend-activation"}
	assert.Equal(t, time.Hour, exhaust(t, 5, 202, func(i int) harness.Response {
		return from(f.Client(), i).Post(routes[i%3], body{"email": userEmail})
	}))
	f.Client().Register(userEmail, password, "").Is(429)
}

func TestAUserHasAHundredCallsAndAHundredRefreshesAMinuteAndTheCheckIsExempt(t *testing.T) {
	f := start(t, limited...)
	c := f.SignUp(userEmail, "Acme")
	exhaust(t, 100, 200, func(i int) harness.Response { return from(c, i).Get("/api/auth/profile") })
	exhaust(t, 100, 200, func(int) harness.Response { return c.Post("/api/auth/refresh", nil) })
	c.Check().Is(200)
	f.SignUp(ownerEmail, "Other").Get("/api/auth/profile").Is(200)
	f.Clock.Advance(time.Minute)
	c.Refresh().Get("/api/auth/profile").Is(200)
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

func TestGuessesAtAStepUpAreLimitedToo(t *testing.T) {
	f := start(t, limited...)
	c := f.SignUp(userEmail, "Acme")
	exhaust(t, 5, 403, func(int) harness.Response { return c.Delete("/api/auth/account", body{"password": otherPassword}) })
	c.EnrolTOTP()
	exhaust(t, 5, 403, func(int) harness.Response { return c.StepUp("RECOVERY", "wrong").Delete("/api/auth/account", nil) })
	c.Check().Is(200)
}
