package guard_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

func TestADeepLinkComesBackSignedInWithOrWithoutAClientSecret(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		const link = appURL + "/reports/a%2Fb?from=1&q=caf%C3%A9%2B"
		w := newWorld(t)
		w.owner.AddMember("viewer@example.com", "viewer")
		for _, kind := range []string{"web", "spa"} {
			w.run(w.guard(by), w.register(appURL, harness.Body{"type": kind}))
			b := w.browser()
			assert.Empty(t, b.get(appURL+"/").who().UserID)

			back := b.open(link).signIn(owner)
			assert.Equal(t, link, back.url.String())
			assert.Equal(t, "no-store", back.header.Get("Cache-Control"))
			who := back.who()
			assert.Equal(t, []string{owner, "owner", w.owner.Organization.OrgID, ""}, []string{who.Email, who.Role, who.OrgID, who.ClientID})
			assert.Equal(t, owner, b.get(appURL+"/").who().Email)
			b.get(appURL + "/billing").is(200)
			assert.Contains(t, w.browser().open(appURL+"/billing").signIn("viewer@example.com").is(403).body, "Your role does not allow this.")
		}
	})
}

func TestTheCookieIsSmallSealedAndOutOfReachOfScripts(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	longest := strings.Repeat("a", 64) + "@" + strings.Repeat(strings.Repeat("b", 58)+".", 3) + "example.com"
	w.SignUp(longest, "Long")
	w.run(w.guard(guard.ByCheck), w.register(appURL, nil))
	b := w.browser()

	set := b.get(b.open(appURL + "/reports").answer(longest).String()).cookies
	require.Len(t, set, 1)
	c := set[0]
	assert.True(t, strings.HasPrefix(c.Name, "__Host-") && c.HttpOnly && c.Secure && c.SameSite == http.SameSiteLaxMode && c.MaxAge > 0, c.Raw)
	assert.Less(t, len(c.Raw), 2048)
	assert.NotContains(t, c.Value, "foyer_rt")

	stranger := w.browser().script()
	stranger.with("Cookie", c.Name+"="+c.Value).get(appURL + "/reports").is(200)
	for _, value := range []string{c.Value[:len(c.Value)-4], "AAAA" + c.Value[4:], "x", "%%%", ""} {
		stranger.with("Cookie", c.Name+"="+value).get(appURL + "/reports").is(401)
	}
	stranger.with("Authorization", "Bearer "+w.owner.AccessToken).get(appURL + "/reports").is(401)
}

func TestANewCookieSecretSignsNobodyOutWhileTheOldOneIsListed(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	config, next := w.register(appURL, nil), strings.ToLower(secret)
	restart := func(secrets ...string) {
		config.Secrets = secrets
		w.run(w.guard(guard.ByCheck), config)
	}
	restart(secret)
	b := w.browser()
	b.open(appURL + "/reports").signIn(owner).is(200)
	old := b.frozen(appURL).script()

	restart(next, secret)
	old.get(appURL + "/reports").is(200)
	w.Clock.Advance(pastExpiry)
	b.script().open(appURL + "/reports").is(200)
	restart(next)
	b.script().get(appURL + "/reports").is(200)
	old.get(appURL + "/reports").is(401)
}

func TestOnlyALocalPathIsFollowed(t *testing.T) {
	t.Parallel()
	b := newWorld(t).signedIn(guard.ByCheck)
	long := "/reports?q=" + strings.Repeat("&", 2037)
	for wanted, got := range map[string]string{
		"/reports?a=1#top": "/reports?a=1#top", long: long, long + "x": "/reports", "/" + strings.Repeat("x", 3000): "/",
		`/r?q="é \`: "/r?q=%22%C3%A9%20%5C",
		"":          "/", "reports": "/", "https://other.example/": "/", "//other.example/": "/", "///other.example": "/",
		`/\other.example`:   "/%5Cother.example",
		"/\t/other.example": "/", "/a/..//other.example": "/", "@other.example": "/", "javascript:alert(1)": "/", "/\r\nSet-Cookie: a=b": "/",
		"/login?returnTo=/login": "/", "/logout": "/", "/callback?code=1": "/",
	} {
		toCallback := b.get(appURL + "/login?returnTo=" + url.QueryEscape(wanted)).until("/callback")
		assert.Equal(t, appURL+got, b.get(toCallback.target().String()).header.Get("Location"), "%q", wanted)
	}
}

func TestTheLoginLinkPassesItsHintsOn(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	b := w.signedIn(guard.ByCheck)
	assert.Equal(t, "/signup", w.browser().open(appURL+"/login?screen_hint=signup").url.Path)
	assert.Contains(t, w.browser().open(appURL+"/login?login_hint=hinted@example.com").body, "hinted@example.com")
	assert.Equal(t, "/login", b.open(appURL+"/login?prompt=login").url.Path)
	assert.Equal(t, owner, b.open(appURL+"/login?prompt=none&redirect_uri=https://other.example&scope=x").who().Email)

	globe := w.joinAnother()
	assert.Equal(t, "/oauth/continue", b.with("Sec-Fetch-Site", "cross-site").open(appURL+"/login?organization=globe").url.Path)
	assert.Equal(t, globe, b.open(appURL+"/login?organization=globe").who().OrgID)
}

// joinAnother makes the owner a member of a second organization.
func (w *world) joinAnother() (orgID string) {
	other := w.SignUp("other@example.com", "Globe")
	_, token := other.Invite(owner, "viewer")
	w.owner.Post("/api/invites/accept", harness.Body{"token": token}).Is(200)
	return other.Organization.OrgID
}

func TestSeveralSignInsWaitAtOnceForDays(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.run(w.guard(guard.ByCheck), w.register(appURL, nil))
	b := w.browser()
	var tabs []page
	for i := range 30 {
		tabs = append(tabs, b.open(fmt.Sprint(appURL, "/reports/", i)))
	}
	assert.Len(t, b.jar.Cookies(&url.URL{Scheme: "https", Host: "app.example.com"}), 1)

	w.Clock.Advance(6 * 24 * time.Hour)
	for _, i := range []int{17, 0, 29} {
		assert.Equal(t, fmt.Sprint(appURL, "/reports/", i), b.get(tabs[i].answer(owner).String()).target().String())
	}
}

func TestAnAnswerInAnotherBrowserBeginsOnceMoreAndKeepsTheLink(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.run(w.guard(guard.ByCheck), w.register(appURL, nil))
	atFoyer := w.browser().open(appURL + "/reports?n=1").url.String()

	back := w.browser().open(atFoyer).signIn(owner)
	assert.Equal(t, []string{appURL + "/reports?n=1", owner}, []string{back.url.String(), back.who().Email})
}

type blocking struct{ http.CookieJar }

func (j blocking) SetCookies(u *url.URL, cookies []*http.Cookie) {
	if u.Hostname() == "localhost" {
		j.CookieJar.SetCookies(u, cookies)
	}
}

func TestWhatCannotWorkEndsOnAPageAndNotInALoop(t *testing.T) {
	t.Parallel()
	w := newWorld(t, harness.Set("JWT_SECRET", harness.Secret))
	config := w.register(appURL, nil)
	var refused *guard.Refusal
	config.Refuse = func(rw http.ResponseWriter, _ *http.Request, r *guard.Refusal) {
		refused = r
		rw.WriteHeader(r.Status)
	}

	w.run(w.guard(guard.ByCheck), config)
	w.browser().open(appURL + "/reports").signIn(owner).is(200)
	b := w.browser()
	b.jar = blocking{b.jar}
	b.open(appURL + "/reports").signIn(owner).is(400)
	assert.Contains(t, refused.Message, "needs cookies")

	w.run(w.guard(guard.ByKeySet), config)
	w.browser().open(appURL + "/reports").signIn(owner).is(400)
	assert.ErrorContains(t, refused.Cause, "JWT_SECRET")

	config.ClientSecret = "stale"
	w.run(w.guard(guard.ByCheck), config)
	w.browser().open(appURL + "/reports").signIn(owner).is(503)
	assert.ErrorContains(t, refused.Cause, "invalid_client")

	w.run(w.guard(guard.ByCheck), w.register(appURL, harness.Body{"firstParty": false}))
	w.browser().open(appURL + "/reports").signIn(owner).submit().follow().is(400)
}

func changed(u *url.URL, name, value string) string {
	next, query := *u, u.Query()
	query.Set(name, value)
	next.RawQuery = query.Encode()
	return next.String()
}

func TestAnAnswerCountsOnlyFromItsIssuerAndInTheBrowserThatAsked(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.SignUp("other@example.com", "Globe")
	w.run(w.guard(guard.ByCheck), w.register(appURL, nil))
	b, other := w.browser(), w.browser()
	answer, others := b.open(appURL+"/reports").answer(owner), other.open(appURL+"/reports").answer("other@example.com")

	for _, change := range [][2]string{
		{"iss", w.URL + "/org/acme"}, {"iss", ""}, {"state", ""}, {"state", "made-up"}, {"code", ""}, {"error", "<b>"},
	} {
		assert.NotContains(t, b.get(changed(answer, change[0], change[1])).is(400).body, "<b>")
	}
	for _, foreign := range []string{others.String(), changed(answer, "code", others.Query().Get("code"))} {
		assert.Equal(t, "/oauth/authorize", b.get(foreign).target().Path)
	}
	b.post(answer.String()).is(405)
	b.script().get(appURL + "/reports").is(401)

	assert.Equal(t, owner, b.open(answer.String()).who().Email)
	assert.Equal(t, appURL+"/reports", b.get(answer.String()).target().String(), "a reload does not spend the code again")
	b.get(appURL + "/reports").is(200)
}

func TestAnIDTokenOfAnotherSignInIsRefused(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	config := w.register(appURL, nil)
	w.run(w.guard(guard.ByCheck), config)
	app := harness.App{ClientID: config.ClientID, ClientSecret: config.ClientSecret, RedirectURIs: []string{harness.Callback}}
	earlier := w.owner.Browser().Connect(app, "nonce", "an earlier one")
	w.answerTokens(earlier)

	assert.Empty(t, w.browser().open(appURL+"/reports").signIn(owner).is(400).cookies)
}

func TestCancellingAtFoyerEndsOnAPageWithTheWayBack(t *testing.T) {
	t.Parallel()
	b := newWorld(t).signedIn(guard.ByCheck)
	question := b.open(appURL + "/login?prompt=select_account&returnTo=/reports").url
	question.Path += "/cancel"
	assert.Contains(t, b.post(question.String()).follow().is(403).body, `href="`+appURL+`/login?returnTo=%2Freports"`)
}

func TestOnlyAPageIsSentToSignIn(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.run(w.guard(guard.ByCheck), w.register(appURL, nil))
	b := w.browser()
	assert.JSONEq(t, `{"code": "UNAUTHORIZED", "error": "Sign in to continue."}`, b.script().get(appURL+"/reports").is(401).body)
	assert.Contains(t, b.with("Referer", appURL+"/reports/new").post(appURL+"/reports").is(401).body, "/login?returnTo=%2Freports%2Fnew")
	b.with("Sec-Fetch-Mode", "", "Accept", "text/html").get(appURL + "/reports").is(303)
}

func TestAnotherSiteCanNeitherChangeAnythingNorSignOut(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		b := newWorld(t).signedIn(by)
		for _, from := range []*browser{
			b.with("Sec-Fetch-Site", "cross-site"), b.with("Sec-Fetch-Site", "same-site"),
			b.with("Sec-Fetch-Site", "", "Origin", "https://other.example.com"),
		} {
			from.get(appURL + "/reports").is(200)
			from.with("Upgrade", "websocket").get(appURL + "/reports").is(403)
			for _, path := range []string{"/reports", "/", "/logout"} {
				assert.Empty(t, from.post(appURL+path).is(403).cookies)
			}
		}
		b.get(appURL + "/logout").is(405)
		b.post(appURL + "/reports").is(200)
	})
}

func TestSignInNamesWhatIsWrongWithItsSettings(t *testing.T) {
	t.Parallel()
	g, err := guard.ByCheck(guard.Config{URL: "https://id.example.com"})
	require.NoError(t, err)
	sound := guard.SignInConfig{URL: "https://{slug}.example.com/", ClientID: "app", Secrets: []string{secret}}
	_, err = g.SignIn(sound)
	require.NoError(t, err)
	_, err = g.CustomersOf("acme", "id").SignIn(sound)
	assert.ErrorContains(t, err, "CustomersOf")

	for _, c := range []struct {
		names  string
		change func(*guard.SignInConfig)
	}{
		{"app's address", func(c *guard.SignInConfig) { c.URL = "app.example.com" }},
		{"app's address", func(c *guard.SignInConfig) { c.URL += "{slug}" }},
		{"app's address", func(c *guard.SignInConfig) { c.URL += "?a=1" }},
		{"RedirectURI", func(c *guard.SignInConfig) { c.RedirectURI = "https://example.com/callback" }},
		{"RedirectURI", func(c *guard.SignInConfig) { c.URL, c.RedirectURI = appURL, appURL+"/{slug}/callback" }},
		{"PostLogoutURI", func(c *guard.SignInConfig) { c.PostLogoutURI = "/" }},
		{"ClientID", func(c *guard.SignInConfig) { c.ClientID = "" }},
		{"secret", func(c *guard.SignInConfig) { c.Secrets = nil }},
		{"secret", func(c *guard.SignInConfig) { c.Secrets = []string{secret, secret[1:]} }},
	} {
		config := sound
		c.change(&config)
		_, err := g.SignIn(config)
		assert.ErrorContains(t, err, c.names)
	}
}
