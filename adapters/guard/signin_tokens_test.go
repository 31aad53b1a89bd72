package guard_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
)

// answerTokens puts tokens in place of those that Foyer would give.
func (w *world) answerTokens(tokens harness.AppTokens) {
	w.between.Store(new(func(r *http.Request) *http.Response {
		if !strings.HasSuffix(r.URL.Path, "/oauth/token") {
			return nil
		}
		answer := httptest.NewRecorder()
		fake.WriteJSON(answer, http.StatusOK, tokens)
		return answer.Result()
	}))
}

func TestParallelRequestsOnSeveralReplicasKeepTheGrant(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t)
		config := w.register(appURL, nil)
		replicas := []*httptest.Server{w.run(w.guard(by), config), w.run(w.guard(by), config), w.run(w.guard(by), config)}
		b := w.browser()
		b.open(appURL + "/reports").signIn(owner).is(200)

		for range 3 {
			w.Clock.Advance(pastExpiry)
			expired := b.frozen(appURL).header.Get("Cookie")
			inParallel(12, func(i int) {
				tab := b.script()
				tab.replica = replicas[i%len(replicas)]
				// All set out before any has its answer.
				first := tab.with("Cookie", expired).get(appURL + "/reports")
				assert.Equal(t, []int{307, 200}, []int{first.status, tab.get(appURL + "/reports").status})
			})
		}
		assert.Equal(t, 1, w.Count("oauth_grants WHERE counter = 3"))
	})
}

func TestTheNewCookieDoesNotWaitForTheHandler(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	signIn, err := w.guard(guard.ByCheck).SignIn(w.register(appURL, nil))
	require.NoError(t, err)
	var handled atomic.Int32
	w.serve(signIn.Routes(signIn.RequireUser(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { handled.Add(1) }))))
	b := w.browser()
	b.open(appURL + "/reports").signIn(owner).is(200)

	w.Clock.Advance(pastExpiry)
	renewed := b.send(http.MethodPost, appURL+"//other.example/?a=1", "n=1").is(307)
	assert.Equal(t, appURL+"//other.example/?a=1", renewed.header.Get("Location"))
	assert.EqualValues(t, 1, handled.Load())

	w.Clock.Advance(pastExpiry)
	assert.Len(t, b.send(http.MethodPost, appURL+"/upload", strings.Repeat("x", 200<<10)).is(200).cookies, 1,
		"an upload is not asked for twice")
	w.Clock.Advance(pastExpiry)
	assert.Len(t, b.with("Upgrade", "websocket").get(appURL+"/socket").is(200).cookies, 1)
}

func TestACopiedCookieEndsTheGrantAndItsOwnerIsBackUnasked(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	b := w.signedIn(guard.ByCheck)
	copied := b.frozen(appURL).script()
	w.Clock.Advance(pastExpiry)
	b.open(appURL + "/reports").is(200)
	w.Clock.Advance(pastGrace)

	copied.get(appURL + "/reports").is(401)
	assert.Equal(t, -1, b.script().get(appURL + "/reports").is(401).cookies[0].MaxAge)
	assert.Equal(t, owner, b.open(appURL+"/reports").who().Email)
}

func TestSigningOutEndsTheSessionAtFoyerAndACopyOfTheCookie(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	for _, kind := range []string{"web", "spa"} {
		w.run(w.guard(guard.ByCheck), w.register(appURL, harness.Body{"type": kind}))
		b := w.browser()
		b.open(appURL + "/reports").signIn(owner).is(200)
		copied := b.frozen(appURL).script()

		leaving := b.post(appURL + "/logout")
		copied.get(appURL + "/reports").is(401)
		home := leaving.follow()
		assert.Equal(t, []string{appURL + "/", ""}, []string{home.url.String(), home.who().UserID})
		assert.Equal(t, "/login", b.open(appURL+"/reports").url.Path)
		assert.Equal(t, appURL+"/", b.post(appURL+"/logout").follow().url.String(), "twice does no harm")
	}
}

func TestSigningOutElsewhereHoldsAtOnceByCheckAndAtExpiryByKeySet(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	config := w.register(appURL, nil)
	b := w.browser()
	verifying := w.run(w.guard(guard.ByKeySet), config)
	w.run(w.guard(guard.ByCheck), config)
	b.open(appURL + "/reports").signIn(owner).is(200)
	byCheck, byKeySet := b.frozen(appURL).script(), b.frozen(appURL).script()
	byKeySet.replica = verifying

	b.post(w.URL + "/logout").is(303)
	byCheck.get(appURL + "/reports").is(401)
	byKeySet.get(appURL + "/reports").is(200)
	w.Clock.Advance(pastExpiry)
	byKeySet.get(appURL + "/reports").is(401)
}

func TestAClosedOrganizationLeadsToFoyersPageAndKeepsTheCookie(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t)
		b := w.signedIn(by)
		w.suspend()
		w.Clock.Advance(pastExpiry)

		assert.Contains(t, b.open(appURL+"/reports").is(200).body, "An administrator suspended it")
		assert.Contains(t, b.script().get(appURL+"/reports").is(403).body, `"code":"ORG_SUSPENDED"`)
		assert.Empty(t, b.get(appURL+"/").who().UserID)
		w.restore()
		assert.Equal(t, owner, b.script().open(appURL+"/reports").who().Email)
	})
}

func TestNobodyIsMovedToTheirOtherOrganizationUnasked(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	b := w.signedIn(guard.ByCheck)
	globe := w.joinAnother()
	w.suspend()

	question := b.open(appURL + "/reports")
	assert.Contains(t, question.body, "An administrator suspended it")
	back := question.submit().follow()
	assert.Equal(t, []string{appURL + "/reports", globe}, []string{back.url.String(), back.who().OrgID})
}

func TestAnOutageIs503AndDropsNoCookie(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t)
		b := w.signedIn(by)
		w.Clock.Advance(pastExpiry)
		for _, status := range []int{404, 429, 500, 503} {
			w.fail("/oauth/token", status)
			assert.Empty(t, b.get(appURL+"/reports").is(503).cookies)
			assert.Empty(t, b.get(appURL+"/").is(503).cookies)
		}
		w.fail("", 0)
		b.script().open(appURL + "/reports").is(200)

		w.Stop()
		w.Clock.Advance(pastExpiry)
		assert.Empty(t, b.get(appURL+"/reports").is(503).cookies)
		assert.Equal(t, -1, b.post(appURL + "/logout").is(303).cookies[0].MaxAge, "whoever signs out must not stay signed in")
	})
}

func TestARenewedTokenIsKeptThoughTheCheckThenFails(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	b := w.signedIn(guard.ByCheck).script()
	w.Clock.Advance(pastExpiry)
	w.between.Store(new(func(r *http.Request) *http.Response {
		if strings.HasSuffix(r.URL.Path, "/oauth/token") {
			w.fail("/check", 502)
		}
		return nil
	}))
	b.get(appURL + "/reports").is(503)

	w.fail("", 0)
	w.Clock.Advance(pastGrace)
	b.get(appURL + "/reports").is(200)
}
