package oauth

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// Each test here names the section of RFC 9700 that it holds Foyer to.

func TestSection4_1ARedirectURIThatIsNotExactlyRegisteredIsNeverRedirectedTo(t *testing.T) {
	f := start(t)
	browser, app := f.SignUp(owner, "Acme").Browser(), f.AddApp(nil)
	paths := []string{
		app.Request("client_id", "nobody"), app.Request("client_id", ""), app.Request() + "&redirect_uri=https://elsewhere.example",
	}
	for _, uri := range []string{
		"", harness.Callback + "/", harness.Callback + "/../other", harness.Callback + "?next=x", harness.Callback + "#x",
		"https://app.example.com/CALLBACK",
		"http://app.example.com/callback", "https://app.example.com:8443/callback", "https://app.example.com.elsewhere.example/callback",
		"https://app.example.com@elsewhere.example/callback", "https://sub.app.example.com/callback", "//app.example.com/callback",
	} {
		paths = append(paths, app.Request("redirect_uri", uri), app.Request("redirect_uri", uri, "prompt", "none", "scope", "everything"))
	}
	for _, path := range paths {
		r := browser.Get(path).Is(http.StatusBadRequest)
		assert.Empty(t, r.Header.Get("Location"), path)
		assert.Contains(t, string(r.Body), "request was refused", path)
	}
}

func TestSection4_1AStorefrontsSlugMatchesOnlyTheRealmThatIsSigningIn(t *testing.T) {
	f := start(t)
	staff := f.SignUp(owner, "Acme").Browser()
	f.SignUp(colleague, "Globe")
	browser := f.ClientIn("acme").SignUp(shopper, "").Browser()
	app := f.AddApp(body{
		"realm": "customers", "redirectUris": []string{"https://{slug}.shop.example.com/callback", "https://shop.example.com/{slug}/callback"},
	})
	for uri, status := range map[string]int{
		"https://acme.shop.example.com/callback": http.StatusSeeOther, "https://shop.example.com/acme/callback": http.StatusSeeOther,
		"https://globe.shop.example.com/callback": http.StatusBadRequest, "https://shop.example.com/globe/callback": http.StatusBadRequest,
		"https://{slug}.shop.example.com/callback": http.StatusBadRequest,
	} {
		browser.Get(app.Request("redirect_uri", uri)).Is(status)
	}
	staff.Get(app.Request("redirect_uri", "https://shop.example.com//callback")).Is(http.StatusBadRequest)
	browser.Get(f.AddApp(nil).Request()).Is(http.StatusBadRequest)
}

func TestSections4_2And4_12And4_16TheConsentPageLeaksNothingAndCannotBeFramed(t *testing.T) {
	f := start(t)
	consent := open(t, f.SignUp(owner, "Acme").Browser(), f.AddApp(thirdParty).Request()).sees("Allow Helper")
	assert.Equal(t, "same-origin", consent.Header.Get("Referrer-Policy"))
	assert.Contains(t, consent.Header.Get("Content-Security-Policy"), "frame-ancestors 'none'")
	assert.Contains(t, consent.Header.Get("Content-Security-Policy"), "default-src 'none'")
	assert.Equal(t, http.StatusSeeOther, consent.press("Allow").Status, "a 307 would post the form on to the app")
}

func TestSections4_2And4_3ASecondUseOfACodeEndsWhatTheFirstGave(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user := f.SignUp(owner, "Acme")
		browser, replica := user.Browser(), f.Replica()
		for _, app := range []harness.App{f.AddApp(nil), f.AddApp(thirdParty)} {
			code, other := browser.Authorize(app, forMCP()...).Get("code"), browser.Connect(app, forMCP()...)
			first := harness.As[tokens](app.Exchange(code))
			f.Clock.Advance(2 * time.Minute)
			app.Exchange(code, "code_verifier", strings.Repeat("x", 43)).Refuses(http.StatusBadRequest, "invalid_grant")
			check(user, first.Access).Is(http.StatusOK)

			app.For(replica.Client()).Exchange(code).Refuses(http.StatusBadRequest, "invalid_grant")
			check(user, first.Access).Is(http.StatusUnauthorized)
			app.Refresh(first.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
			check(user, other.Access).Is(http.StatusOK)

			code = browser.Authorize(app, forMCP()...).Get("code")
			for _, r := range harness.AtOnce(6, func(i int) harness.Response { return app.For([]*foyer{f, replica}[i%2].Client()).Exchange(code) }) {
				if r.Status == http.StatusOK {
					check(user, harness.As[tokens](r).Access).Is(http.StatusUnauthorized)
				} else {
					r.Refuses(http.StatusBadRequest, "invalid_grant")
				}
			}
		}
		assert.Equal(t, 4, f.Count("events WHERE type = 'app.reuse_detected'"))
	})
}

func TestSection4_3NoTokenIsTakenFromAQuery(t *testing.T) {
	f := start(t)
	got := f.SignUp(owner, "Acme").Browser().Connect(f.AddApp(nil))
	f.Client().Get("/oauth/userinfo?access_token="+got.Access).Refuses(http.StatusBadRequest, "invalid_request")
	f.Client().Get("/api/auth/check?access_token=" + got.Access).Rejects("access_token")
	f.Client().Submit("/oauth/userinfo", "access_token", got.Access).Is(http.StatusOK)
}

func TestSections4_4And4_5And4_8ACodeIsBoundToItsRealmAppAddressAndChallenge(t *testing.T) {
	f := start(t)
	f.SignUp(owner, "Acme")
	f.SignUp(colleague, "Globe")
	browser := f.ClientIn("acme").SignUp(shopper, "").Browser()
	storefront := body{"realm": "customers", "redirectUris": []string{harness.Callback, harness.Callback + "2"}}
	app, other := f.AddApp(storefront).For(browser), f.AddApp(storefront).For(browser)
	code := browser.Authorize(app).Get("code")
	stripped := browser.Authorize(app, "code_challenge", "", "code_challenge_method", "", "nonce", "n").Get("code")
	for _, r := range []harness.Response{
		app.For(f.ClientIn("globe")).Exchange(code), other.Exchange(code), app.Exchange(code, "redirect_uri", harness.Callback+"2"),
		app.Exchange(code, "code_verifier", ""), app.Exchange(code, "code_verifier", strings.Repeat("x", 43)), app.Exchange(stripped),
	} {
		r.Refuses(http.StatusBadRequest, "invalid_grant")
	}
	app.For(f.Client()).Exchange(code).Refuses(http.StatusUnauthorized, "invalid_client")
	app.Exchange(code).Is(http.StatusOK)
}

func TestSection4_7AnotherSiteCannotGiveConsentAndALinkAloneGivesNone(t *testing.T) {
	f := start(t)
	browser := f.SignUp(owner, "Acme").Browser()
	consent := open(t, browser, f.AddApp(thirdParty).Request())
	forged := browser.With("Sec-Fetch-Site", "cross-site").Send(http.MethodPost, consent.at.String(), "application/x-www-form-urlencoded", nil)
	forged.Is(http.StatusForbidden)
	open(t, browser, consent.at.String()+"&orgId=x&allow=true").sees("Allow Helper")
	assert.Zero(t, f.Count("challenges WHERE purpose = 'app_code'"))
}

func TestSection4_11FoyerRedirectsNobodyToASiteThatOnlyRegisteredItself(t *testing.T) {
	f := start(t, openRegistration)
	browser := f.SignUp(owner, "Acme").Browser()
	app := register(f, body{
		"redirect_uris": []string{"https://elsewhere.example/callback"}, "post_logout_redirect_uris": []string{"https://elsewhere.example/"},
	})
	for _, c := range []*client{browser, f.Client()} {
		for _, path := range []string{app.Request("scope", "everything"), app.Request("prompt", "none")} {
			refused := open(t, c, path).sees("Go back to elsewhere.example")
			assert.Equal(t, http.StatusBadRequest, refused.Status)
			assert.Contains(t, refused.find("a.primary").AttrOr("href", ""), "error=")
		}
	}
	out := open(t, f.Client(), "/oauth/logout?client_id="+app.ClientID+"&post_logout_redirect_uri=https://elsewhere.example/")
	assert.Equal(t, "/login", out.at.Path)

	handedOn := register(f, body{"redirect_uris": []string{"other-browser://elsewhere.example/callback"}})
	assert.Contains(t, open(t, browser, handedOn.Request("prompt", "none")).find("a.primary").AttrOr("href", ""),
		"other-browser://elsewhere.example/callback?error=")
	open(t, browser, handedOn.Request()).sees("other-browser://elsewhere.example/callback")

	local := register(f, body{"redirect_uris": []string{"http://127.0.0.1/callback"}})
	assert.Equal(t, "invalid_scope", open(t, browser, local.Request("scope", "everything")).answer().Get("error"))
}

func TestSection4_13NoRequestHeaderChangesAnIssuer(t *testing.T) {
	f := start(t, harness.Set("TRUSTED_PROXIES", "127.0.0.1"))
	behind := f.Client().With("X-Forwarded-Host", "elsewhere.example").With("Forwarded", "host=elsewhere.example")
	assert.NotContains(t, string(behind.Get("/.well-known/openid-configuration").Is(http.StatusOK).Body), "elsewhere")
}

func TestSection4_14RefreshTokensRotateAndReuseEndsThatGrantAlone(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user := f.SignUp(owner, "Acme")
		browser, replica, stranger := user.Browser(), f.Replica(), f.AddApp(nil)
		for _, app := range []harness.App{f.AddApp(body{"type": "spa"}), f.AddApp(thirdParty)} {
			first, other := browser.Connect(app, forMCP()...), browser.Connect(app, forMCP()...)
			stranger.Refresh(first.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
			app.Refresh(strings.Replace(first.Refresh, ".0.", ".1.", 1)).Refuses(http.StatusBadRequest, "invalid_grant")

			tabs := harness.AtOnce(6, func(i int) harness.Response {
				return app.For([]*foyer{f, replica}[i%2].Client()).Refresh(first.Refresh)
			})
			second := harness.As[tokens](tabs[0])
			require.NotEqual(t, first.Refresh, second.Refresh)
			for _, r := range tabs {
				assert.Equal(t, second.Refresh, harness.As[tokens](r).Refresh)
			}
			f.Clock.Advance(21 * time.Second)
			app.Refresh(first.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
			app.Refresh(second.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
			check(user, second.Access).Is(http.StatusUnauthorized)
			app.Refresh(other.Refresh).Is(http.StatusOK)
			browser.Get("/dashboard").Is(http.StatusOK)
		}
	})
}

func TestSection4_14ARefreshGivesNoMoreThanWasGranted(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(thirdParty)
	got := user.Browser().Connect(app, forMCP("report:view", "invoice:create")...)
	app.Refresh(got.Refresh, "scope", "report:view org:delete").Refuses(http.StatusBadRequest, "invalid_scope")
	app.Refresh(got.Refresh, "resource", reports).Refuses(http.StatusBadRequest, "invalid_target")
	app.Refresh(got.Refresh, "organization", addOrg(user, "Globe").OrgID).Refuses(http.StatusBadRequest, "invalid_request")

	f.Clock.Advance(time.Minute)
	narrow := harness.As[tokens](app.Refresh(got.Refresh, "scope", "report:view", "resource", mcp+"/"))
	assert.Equal(t, []string{"report:view"}, verdict(user, narrow.Access).Permissions)
	whole := harness.As[tokens](app.Refresh(narrow.Refresh))
	assert.Equal(t, []string{"invoice:create", "report:view"}, verdict(user, whole.Access).Permissions)
}

func TestSection4_15AClientCannotChooseAUsersIDForItsOwn(t *testing.T) {
	f := start(t, openRegistration)
	user := f.SignUp(owner, "Acme")
	app := register(f, body{
		"client_id": user.User.ID, "token_endpoint_auth_method": "client_secret_post",
		"grant_types": []string{"authorization_code", "client_credentials"},
	})
	assert.NotEqual(t, user.User.ID, app.ClientID)
	app.Call("/oauth/token", "grant_type", "client_credentials").Refuses(http.StatusBadRequest, "unauthorized_client")
}
