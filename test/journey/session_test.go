package journey

import (
	"fmt"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func sessionsOf(c *client) []harness.Session {
	return harness.Items[harness.Session](c.Get("/api/auth/sessions"))
}

func TestTenParallelRefreshesAllWorkAndAReplayAfterTheGraceEndsEverySession(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		other := f.SignUp(userEmail, "Acme")
		c, replicas := native(other.NewDevice()).Login(), []*foyer{f, f.Replica()}
		var successors []string
		for _, r := range harness.AtOnce(10, func(i int) harness.Response { return refresh(c.At(replicas[i%2]), c.RefreshToken) }) {
			tokens := harness.As[harness.SignedIn](r)
			c.Bearer(tokens.AccessToken).Check().Is(200)
			successors = append(successors, tokens.RefreshToken)
		}
		require.Len(t, slices.Compact(successors), 1)
		assert.NotEqual(t, c.RefreshToken, successors[0])

		f.Clock.Advance(20 * time.Second)
		assert.Equal(t, successors[0], harness.As[harness.SignedIn](refresh(c, c.RefreshToken)).RefreshToken)
		f.Clock.Advance(time.Second)
		replays := harness.AtOnce(5, func(int) harness.Response { return refresh(c, c.RefreshToken) })
		assert.Contains(t, pluck(replays, func(r harness.Response) string { return r.Is(401).Fault().Code }), "REFRESH_TOKEN_REUSE_DETECTED")
		refresh(c, successors[0]).Is(401)
		other.At(replicas[1]).Check().Is(401)

		other.Login()
		refresh(c, c.RefreshToken).Fails(401, "UNAUTHORIZED")
		other.Check().Is(200)
		assert.Len(t, mails(f, userEmail, "signed you out"), 1)
	})
}

func TestATabThatIsTwoRotationsLateWithinTheGraceSignsNobodyOut(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c, replica := native(f.Client()).SignUp(userEmail, "Acme"), f.Replica()
		tokens := []string{c.RefreshToken}
		for range 3 {
			tokens = append(tokens, harness.As[harness.SignedIn](refresh(c, tokens[len(tokens)-1])).RefreshToken)
			f.Clock.Advance(5 * time.Second)
		}
		for _, late := range tokens[:3] {
			assert.Equal(t, tokens[3], harness.As[harness.SignedIn](refresh(c.At(replica), late)).RefreshToken)
		}

		f.Clock.Advance(6 * time.Second)
		refresh(c, tokens[1]).Is(200)
		refresh(c, tokens[0]).Fails(401, "REFRESH_TOKEN_REUSE_DETECTED")
		c.Check().Is(401)
	})
}

func TestAccessLastsFifteenMinutesAndASessionSevenDaysOrThirty(t *testing.T) {
	f := start(t, harness.WithoutStripe())
	c := f.SignUp(userEmail, "Acme")
	remembered := c.NewDevice()
	answer := remembered.Post("/api/auth/login", body{"email": userEmail, "password": password, "rememberMe": true})
	assert.Equal(t, 30*24*3600, answer.Cookie("foyer_refresh").MaxAge)
	assert.Equal(t, 900, c.ExpiresIn)

	f.Clock.Advance(15 * time.Minute)
	c.Check().Is(401)
	c.Refresh().Check().Is(200)
	f.Clock.Advance(7 * day)
	c.Post("/api/auth/refresh", nil).Is(401)
	remembered.Refresh()
	f.Clock.Advance(30 * day)
	remembered.Post("/api/auth/refresh", nil).Is(401)
}

func TestTheRefreshTokenGoesInAStrictCookieOrElseInTheBody(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		name := map[bool]string{true: "foyer_refresh", false: "foyer_customer_refresh"}[c.Slug == ""]
		answer := c.SignUp(userEmail, "").TryLogin(password)
		cookie := answer.Cookie(name)
		require.NotNil(t, cookie)
		assert.True(t, cookie.HttpOnly && cookie.Secure)
		assert.Equal(t, http.SameSiteStrictMode, cookie.SameSite)
		assert.Equal(t, c.URL("/api/auth"), f.URL+cookie.Path)
		assert.Empty(t, c.Enter(answer).RefreshToken)
		assert.NotEqual(t, cookie.Value, c.Refresh().Cookie("/api/auth/refresh", name))

		app := native(c.NewDevice())
		answer = app.TryLogin(password)
		assert.Nil(t, answer.Cookie(name))
		assert.NotEmpty(t, harness.As[harness.SignedIn](refresh(app, app.Enter(answer).RefreshToken)).RefreshToken)
	})
}

func TestDevicesAreListedRevokedAndSignedOut(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c.SignUp(userEmail, "")
		phone := c.Elsewhere().Login()
		f.Clock.Advance(10 * time.Minute)
		listed := sessionsOf(c)
		require.Len(t, listed, 2)
		assert.Equal(t, harness.Session{
			ID: c.Session.ID, IP: "127.0.0.1", Browser: "Firefox", OS: "macOS", CreatedAt: c.Session.CreatedAt, LastSeenAt: f.Clock.Now(),
			Current: true,
		}, listed[0])
		assert.Equal(t, "Chrome on Android", listed[1].Browser+" on "+listed[1].OS)

		f.ClientIn(c.Slug).SignUp("other@example.com", "").Delete("/api/auth/sessions/"+phone.Session.ID, nil).Is(404)
		c.Delete("/api/auth/sessions/"+phone.Session.ID, nil).Is(204)
		phone.Check().Is(401)
		phone.Post("/api/auth/refresh", nil).Is(401)

		phone.Login().Bearer("").Post("/api/auth/logout", nil).Is(204)
		phone.Check().Is(401)
		phone.Login().Post("/api/auth/logout-everywhere", nil).Is(204)
		phone.Check().Is(401)
		c.Check().Is(401)
	})
}

func TestOfTwoCookiesOfOneNameTheGoodOneCountsInEitherOrder(t *testing.T) {
	f := start(t)
	c := f.SignUp(userEmail, "Acme")
	stale := c.Cookie("/api/auth/refresh", "foyer_refresh")
	for _, both := range []string{"foyer_refresh=%[1]s; foyer_refresh=%[2]s", "foyer_refresh=%[2]s; foyer_refresh=%[1]s"} {
		current := c.Refresh().Cookie("/api/auth/refresh", "foyer_refresh")
		f.Clock.Advance(time.Minute)
		f.Client().With("Cookie", fmt.Sprintf(both, stale, current)).Post("/api/auth/refresh", nil).Is(200)
	}
	c.Check().Is(200)
}
