package oauth

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

type device struct {
	DeviceCode string `json:"device_code"`
	UserCode   string `json:"user_code"`
	Page       string `json:"verification_uri"`
	Link       string `json:"verification_uri_complete"`
}

var commandLine = body{"name": "Ledger CLI", "type": "native", "redirectUris": []string{}}

func startDevice(app harness.App, pairs ...string) device {
	return harness.As[device](app.Call("/oauth/device", append([]string{"scope", "openid email"}, pairs...)...))
}

func poll(app harness.App, d device) harness.Response {
	return app.Call("/oauth/token", "grant_type", "urn:ietf:params:oauth:grant-type:device_code", "device_code", d.DeviceCode)
}

func TestADeviceWaitsUntilItsUserSaysYesAndThenGetsItsTokensOnce(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user, app := f.SignUp(owner, "Acme"), f.AddApp(commandLine)
		globe, d := addOrg(user, "Globe"), startDevice(app)
		assert.Regexp(t, `^[B-Z]{4}-[B-Z]{4}$`, d.UserCode)
		browser := open(t, f.Client(), d.Page).signIn(owner).sees("Enter the code").by
		question := open(t, browser, d.Page+"?user_code=+"+strings.ToLower(strings.ReplaceAll(d.UserCode, "-", "+"))).
			sees("Sign in to Ledger CLI?").sees(d.UserCode)
		poll(app, d).Refuses(http.StatusBadRequest, "authorization_pending")

		question.press("Continue", "orgId", globe.OrgID).sees("Your device is connected")
		poll(f.AddApp(commandLine), d).Refuses(http.StatusBadRequest, "invalid_grant")
		got := harness.As[tokens](poll(app.For(f.Replica().Client()), d))
		assert.Equal(t, "Globe", verdict(user, got.Access).Organization.Name)
		assert.Equal(t, owner, claimsOf(t, got.ID)["email"])
		open(t, browser, d.Link).sees("That code is not right")

		poll(app, d).Refuses(http.StatusBadRequest, "invalid_grant")
		check(user, got.Access).Is(http.StatusUnauthorized)
	})
}

func TestADeviceGetsNothingAfterANoASignOutOrTenMinutes(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(commandLine)
	browser, denied, left, late := user.Browser(), startDevice(app), startDevice(app), startDevice(app)
	open(t, browser, denied.Link).press("Cancel").sees("turned away")
	poll(app, denied).Refuses(http.StatusBadRequest, "access_denied")

	open(t, f.ClientIn("acme").SignUp(shopper, "").Browser(), "/device?user_code="+left.UserCode).sees("That code is not right")
	open(t, browser, left.Link).press("Continue")
	browser.Submit("/logout")
	poll(app, left).Refuses(http.StatusBadRequest, "invalid_grant")

	f.Clock.Advance(10 * time.Minute)
	open(t, user.Browser(), late.Link).sees("That code is not right")
	poll(app, late).Refuses(http.StatusBadRequest, "expired_token")
}

func TestEveryOpenEndpointIsLimitedButAServerIsNotLockedOutByItsVisitors(t *testing.T) {
	f := start(t, openRegistration, harness.Set("RATE_LIMITS", "on"), harness.Set("RATE_LIMIT_GENERAL", "10"))
	browser, cli, server := f.SignUp(owner, "Acme").Browser(), f.AddApp(commandLine), f.AddApp(nil)
	d := startDevice(cli)
	poll(cli, d).Refuses(http.StatusBadRequest, "authorization_pending")
	poll(cli, d).Refuses(http.StatusBadRequest, "slow_down")
	f.Clock.Advance(5 * time.Second)
	poll(cli, d).Refuses(http.StatusBadRequest, "authorization_pending")

	limited := func(try func() harness.Response) bool {
		f.Clock.Advance(2 * time.Minute)
		for range 105 {
			if r := try(); r.Status == http.StatusTooManyRequests {
				return r.Header.Get("Retry-After") != ""
			}
		}
		return false
	}
	for name, try := range map[string]func() harness.Response{
		"authorizations":  func() harness.Response { return f.Client().Get(server.Request()) },
		"keys":            func() harness.Response { return f.Client().Get("/oauth/jwks") },
		"userinfo":        func() harness.Response { return f.Client().Bearer("made up").Get("/oauth/userinfo") },
		"stored requests": func() harness.Response { return f.Client().Get("/oauth/continue?request=x") },
		"sign-outs":       func() harness.Response { return f.Client().Get("/oauth/logout") },
		"devices":         func() harness.Response { return cli.Call("/oauth/device") },
		"user codes":      func() harness.Response { return browser.Get("/device?user_code=BBBB-BBBB") },
		"secrets":         func() harness.Response { return server.Refresh("x", "client_secret", "wrong") },
		"refresh tokens":  func() harness.Response { return cli.Refresh("made up") },
		"registrations": func() harness.Response {
			return f.Client().Post("/oauth/register", body{"redirect_uris": []string{harness.Callback}})
		},
	} {
		assert.True(t, limited(try), name)
	}
	assert.False(t, limited(func() harness.Response { return server.Exchange("made up") }))
}

func TestNoAppUsesUpTheAllowanceOfAnotherOrOfTheSession(t *testing.T) {
	f := start(t, harness.Set("RATE_LIMITS", "on"), harness.Set("RATE_LIMIT_GENERAL", "10"))
	user, own, greedy := f.SignUp(owner, "Acme"), f.AddApp(body{"type": "spa"}), f.AddApp(thirdParty)
	browser := user.Browser()
	first, third := browser.Connect(own), browser.Connect(greedy)
	for range 10 {
		greedy.Refresh(third.Refresh).Is(http.StatusOK)
	}
	greedy.Refresh(third.Refresh).Refuses(http.StatusTooManyRequests, "temporarily_unavailable")
	user.Refresh()
	first = harness.As[tokens](own.Refresh(first.Refresh))
	f.Clock.Advance(21 * time.Second)
	greedy.Refresh(third.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")

	own.Call("/oauth/revoke", "token", first.Refresh)
	second := browser.Connect(own)
	suspend(f, user)
	for range 10 {
		own.Refresh(second.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
	}
	f.AddApp(nil).Refresh("made up").Refuses(http.StatusBadRequest, "invalid_grant")
}
