package oauth

import (
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAThirdPartyIsAskedAboutOnceAndAgainWhenItWantsMore(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(thirdParty)
	browser, wish := user.Browser(), forMCP("report:view")
	consent := open(t, browser, app.Request(wish...)).sees("Allow Helper").sees("Acme").sees("report:view").sees(mcp).
		sees("Your answer goes to app.example.com")
	assert.Equal(t, "access_denied", consent.press("Cancel").answer().Get("error"))
	assert.Equal(t, "consent_required", browser.Authorize(app, append(wish, "prompt", "none")...).Get("error"))
	consent.press("Allow").redeem(app)

	open(t, user.Browser(), app.Request(wish...)).redeem(app)
	globe := addOrg(user, "Globe")
	for _, more := range [][]string{
		{"prompt", "consent"}, {"resource", reports}, {"scope", "report:view member:read"}, {"organization", globe.OrgID},
	} {
		open(t, browser, app.Request(slices.Concat(wish, []string{"organization", "acme"}, more)...)).sees("Allow Helper")
	}
}

func TestAnAppThatAnotherProgramCouldPoseAsIsAskedAboutEveryTime(t *testing.T) {
	f := start(t)
	browser := f.SignUp(owner, "Acme").Browser()
	app := f.AddApp(body{
		"type": "native", "firstParty": false, "redirectUris": []string{"http://127.0.0.1/callback", "com.example.app:/callback"},
	})
	for _, uri := range []string{"http://127.0.0.1:4711/callback", "com.example.app:/callback"} {
		app.RedirectURIs[0] = uri
		for range 2 {
			open(t, browser, app.Request()).sees("a program on this device").press("Allow").redeem(app)
		}
	}
}

func TestAUserIsToldOfANewThirdPartySeesItAndDisconnectsIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user, app, another := f.SignUp(owner, "Acme"), f.AddApp(thirdParty), f.AddApp(body{"name": "Scribe", "firstParty": false})
		browser := user.Browser()
		browser.Connect(f.AddApp(nil))
		browser.Connect(app, forMCP("report:view")...)
		f.Clock.Advance(time.Minute)
		got := browser.Connect(app, forMCP("member:read")...)
		browser.Connect(another)
		f.Mail.Await(t, owner, "The app “Helper” was connected")

		type connected struct {
			Name           string
			Scopes, OrgIDs []string
		}
		first := harness.As[harness.List[connected]](user.Get("/api/auth/apps?limit=1"))
		assert.Equal(t, []connected{
			{"Helper", []string{"member:read", "offline_access", "openid", "report:view"}, []string{user.Organization.OrgID}},
		}, first.Items)
		rest := harness.As[harness.List[connected]](user.Get("/api/auth/apps?cursor=" + first.NextCursor))
		require.Len(t, rest.Items, 1, "the host's own app is not listed")

		f.SignUp(colleague, "Globe").Delete("/api/auth/apps/"+app.ID, nil).Is(http.StatusNotFound)
		user.Delete("/api/auth/apps/"+another.ID, nil).Is(http.StatusNoContent)
		pending := browser.Authorize(app, forMCP()...).Get("code")
		open(t, browser, "/account/apps").sees("Report: view").press("Disconnect").sees("No apps are connected")
		check(user, got.Access).Is(http.StatusUnauthorized)
		app.Exchange(pending).Refuses(http.StatusBadRequest, "invalid_grant")
		open(t, browser, app.Request(forMCP()...)).sees("Allow Helper")

		f.Idle()
		assert.Len(t, f.Host.Events("consent.granted"), 3)
		assert.Len(t, f.Host.Events("consent.revoked"), 3)
		assert.Equal(t, 2, f.Count("mails WHERE template = 'security_notice'"))
		open(t, browser, "/settings/audit").sees("App disconnectedHelper").sees("Signed in to an appLedger")
	}, harness.WithWebhooks())
}

func TestAnAppThatWasAllowedForNowIsAskedAboutAgainBeforeItGetsARefreshToken(t *testing.T) {
	f := start(t)
	browser, app := f.SignUp(owner, "Acme").Browser(), f.AddApp(thirdParty)
	assert.Empty(t, browser.Connect(app, "scope", "openid report:view").Refresh)
	assert.Equal(t, "consent_required", browser.Authorize(app, "scope", "report:view", "prompt", "none").Get("error"))
}

func TestDisconnectingAnAppAlsoWithdrawsADeviceThatWasJustApproved(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(thirdParty)
	browser, d := user.Browser(), startDevice(app)
	browser.Connect(app)
	open(t, browser, d.Link).press("Allow")
	user.Delete("/api/auth/apps/"+app.ID, nil).Is(http.StatusNoContent)
	poll(app, d).Is(http.StatusBadRequest)
}
