// Package resilience tests real foyer processes: as replicas of each other, killed at random, with
// rude clients, and on the data of earlier releases.
package resilience

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
)

// behindProxy gives a client an address that no other test has, since Redis is shared.
func behindProxy(c *harness.Client) *harness.Client {
	return c.With("X-Forwarded-For", fmt.Sprintf("2001:db8:%x:%x::1", rand.N(0x10000), rand.N(0x10000)))
}

func pair(t *testing.T, options ...harness.Option) (a, b *harness.Foyer) {
	a = harness.Start(t, append(options, harness.AsProcess(harness.Binary(t)), harness.On(need.Postgres(t)),
		harness.Set("TRUSTED_PROXIES", "127.0.0.1"))...)
	return a, a.Replica()
}

func withAndWithoutRedis(t *testing.T, test func(t *testing.T, redis harness.Option)) {
	t.Run("without Redis", func(t *testing.T) { test(t, harness.Set("REDIS_URL", "")) })
	t.Run("with Redis", func(t *testing.T) { test(t, harness.Set("REDIS_URL", need.Redis(t))) })
}

func TestProcessesStartedTogetherMigrateOnceAndShareKeys(t *testing.T) {
	t.Parallel()
	a, b := pair(t)
	a.Stop()
	b.Stop()
	_, err := a.SQL().Exec("DROP SCHEMA foyer CASCADE")
	require.NoError(t, err)

	var starting sync.WaitGroup
	starting.Go(a.StartAgain)
	starting.Go(b.StartAgain)
	starting.Wait()
	assert.Equal(t, a.Count("(SELECT DISTINCT version_id FROM foyer_migrations) v"), a.Count("foyer_migrations"))
	a.SignUp("one@example.com", "One").At(b).Check().Is(200)
	b.SignUp("two@example.com", "Two").At(a).Check().Is(200)
	assert.JSONEq(t, string(a.Client().Get("/.well-known/jwks.json").Body), string(b.Client().Get("/.well-known/jwks.json").Body))
}

func TestReplicasFinishEachOthersFlowsAndHonourEachOthersRevocations(t *testing.T) {
	t.Parallel()
	withAndWithoutRedis(t, func(t *testing.T, redis harness.Option) {
		a, b := pair(t, redis)
		a.Pay("starter", "owner@example.com", "Acme")
		b.Deliver()
		owner := a.Client()
		owner.Email, owner.Password = "owner@example.com", harness.Password
		owner.Enter(owner.At(b).Activate(a.Token(owner.Email, "/activate")))
		owner.Refresh().At(b).Refresh().Check().Is(200)

		_, invitation := owner.Invite("viewer@example.com", "viewer")
		viewer := b.Client()
		viewer.Enter(viewer.Accept(invitation))
		viewer.Check().Is(200)
		owner.Delete("/api/orgs/current/members/"+viewer.User.ID, nil).Is(204)
		viewer.Check().Is(403)

		factor, device := owner.EnrolMailCodes(), owner.NewDevice()
		demand := harness.As[harness.Outcome](device.TryLogin(harness.Password))
		device.Enter(device.At(b).Post("/api/auth/mfa/verify", harness.Body{
			"mfaToken": demand.MFAToken, "token": factor.RecoveryCodes[0], "useRecovery": true,
		}))
		device.At(b).Check().Is(200)
		owner.Post("/api/auth/logout-everywhere", nil).Is(204)
		device.At(b).Check().Is(401)
	})
}

func TestReplicasRunEachJobOnce(t *testing.T) {
	t.Parallel()
	withAndWithoutRedis(t, func(t *testing.T, redis harness.Option) {
		const buyers = 20
		a, b := pair(t, redis, harness.WithWebhooks())
		for i := range buyers {
			a.Pay("starter", fmt.Sprintf("buyer%d@example.com", i), "Acme")
		}
		var deliveries sync.WaitGroup
		for _, event := range a.Stripe.TakeEvents() {
			for _, replica := range []*harness.Foyer{a, b} {
				deliveries.Go(func() { assert.Equal(t, 200, a.Stripe.Deliver(replica.WebhookURL(), event, stripefake.Shape2024)) })
			}
		}
		deliveries.Wait()
		a.Idle()
		assert.Equal(t, buyers, a.Count("tenants"))
		assert.Len(t, a.Mail.Messages(), buyers)
		assert.Len(t, a.Host.Events("organization.created"), buyers)
	})
}

// guess spreads wrong passwords over both replicas, and gives the statuses.
func guess(a, b *harness.Foyer) string {
	c := behindProxy(a.Client())
	c.Email = fmt.Sprintf("nobody%x@example.com", rand.Uint64())
	var statuses []string
	for _, replica := range []*harness.Foyer{a, b, a, b, a, b, a} {
		statuses = append(statuses, fmt.Sprint(c.At(replica).TryLogin("a wrong password").Status))
	}
	return strings.Join(statuses, " ")
}

const fiveGuesses = "401 401 401 401 401 429 429"

func TestReplicasShareRateLimits(t *testing.T) {
	t.Parallel()
	withAndWithoutRedis(t, func(t *testing.T, redis harness.Option) {
		a, b := pair(t, redis, harness.Set("RATE_LIMITS", "on"))
		assert.Equal(t, fiveGuesses, guess(a, b))
	})
}

func TestRedisSharesTheLimitOnCallsTooAndLosingItFallsBackToTheDatabase(t *testing.T) {
	t.Parallel()
	redis := relay.To(t, need.Redis(t), "6379")
	a, b := pair(t, harness.Set("REDIS_URL", redis.URL), harness.Set("RATE_LIMITS", "on"), harness.Set("RATE_LIMIT_GENERAL", "4"))
	owner := behindProxy(a.Client()).SignUp(fmt.Sprintf("owner%x@example.com", rand.Uint64()), "Acme")
	for _, replica := range []*harness.Foyer{a, b, a, b} {
		owner.At(replica).Get("/api/auth/profile").Is(200)
	}
	owner.Get("/api/auth/profile").Is(429)
	require.Zero(t, a.Count("rate_limits"))

	redis.Cut()
	assert.Equal(t, fiveGuesses, guess(a, b))
	assert.NotZero(t, a.Count("rate_limits"))
	owner.At(b).Get("/api/auth/profile").Is(200)
}
