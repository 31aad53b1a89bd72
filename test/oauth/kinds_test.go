package oauth

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// kinds gives one token of every kind that a user's realm issues.
func kinds(f *foyer, user *client, realm string) map[string]string {
	browser := user.Browser()
	own, other := f.AddApp(body{"realm": realm}), f.AddApp(body{"realm": realm, "firstParty": false})
	machine := f.AddApp(body{"realm": realm, "type": "machine", "scopes": []string{"report:view"}}).For(user)
	cli := f.AddApp(body{"realm": realm, "type": "native"}).For(user)
	first, third := browser.Connect(own), browser.Connect(other, forMCP("report:view")...)
	return map[string]string{
		"session": user.AccessToken, "first party": first.Access, "third party": third.Access,
		"third party for reports": browser.Connect(other, "resource", reports).Access, "third party for nothing": browser.Connect(other).Access,
		"machine": harness.As[tokens](machine.Call("/oauth/token", "grant_type", "client_credentials", "resource", mcp, "scope",
			"report:view")).Access,
		"first party ID": first.ID, "third party ID": third.ID, "first party refresh": first.Refresh, "third party refresh": third.Refresh,
		"code": browser.Authorize(own).Get("code"), "device code": startDevice(cli).DeviceCode, "client secret": own.ClientSecret,
	}
}

func TestEveryKindOfTokenPassesOnlyInItsRealmAndForItsAudience(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		staff := f.SignUp(owner, "Acme")
		f.SignUp(colleague, "Globe")
		realms := map[string]map[string]string{
			"": kinds(f, staff, "platform"), "acme": kinds(f, f.ClientIn("acme").SignUp(shopper, "Cafe"), "customers"),
		}
		sessions := []string{"session", "first party"}
		passing := map[string][]string{
			"/api/auth/check": sessions, "/api/auth/forward": sessions, "/api/auth/profile": sessions,
			"/api/auth/forward?audience=" + mcp:                           nil,
			"/api/auth/check?audience=platform":                           sessions,
			"/api/auth/check?audience=" + f.URL + "/oauth/userinfo":       sessions,
			"/api/auth/check?audience=" + mcp + "/deeper":                 sessions,
			"/api/auth/check?audience=" + mcp:                             append(sessions, "third party"),
			"/api/auth/check?audience=" + mcp + "&permission=report:view": append(sessions, "third party"),
			"/api/auth/check?audience=" + mcp + "&permission=member:read": sessions,
			"/api/auth/check?audience=" + reports + "/":                   append(sessions, "third party for reports"),
			"/oauth/userinfo": {"first party", "third party", "third party for reports", "third party for nothing"},
		}
		for from, issued := range realms {
			for _, in := range []string{"", "acme", "globe"} {
				for path, want := range passing {
					var passed []string
					for kind, token := range issued {
						if r := f.ClientIn(in).Bearer(token).Get(path); r.Status == http.StatusOK {
							passed = append(passed, kind)
						} else {
							require.Contains(t, []int{http.StatusUnauthorized, http.StatusForbidden}, r.Status, "%s: %s", kind, r)
						}
					}
					if in != from {
						want = nil
					}
					assert.ElementsMatch(t, want, passed, "tokens of %q at %s in %q", from, path, in)
				}
			}
		}
	})
}

func TestNoRouteOfTheAPITakesAnyTokenButASessions(t *testing.T) {
	f := start(t, harness.WithAdmin(owner, harness.Password))
	admin := f.SignInAdmin(owner, harness.Password)
	addOrg(admin, "Acme")
	issued := map[bool]map[string]string{
		false: kinds(f, admin, "platform"), true: kinds(f, f.ClientIn("acme").SignUp(shopper, "Cafe"), "customers"),
	}
	parameter, events, tried := regexp.MustCompile(`\{\w+\}`), f.Count("events"), 0
	for _, route := range f.Routes() {
		method, path, _ := strings.Cut(route, " ")
		if !f.TakesToken(route) {
			continue
		}
		for kind, token := range issued[strings.HasPrefix(path, "/org/")] {
			if kind == "session" || kind == "first party" {
				continue
			}
			r := f.Client().Bearer(token).Do(method, parameter.ReplaceAllString(strings.Replace(path, "{slug}", "acme", 1), "current"), nil)
			// A route that also serves strangers takes the bearer for one.
			if stranger := f.Client().Bearer("made up").Do(method, strings.Fields(r.String())[1], nil); r.Status != http.StatusUnauthorized {
				assert.Equal(t, string(stranger.Body), string(r.Body), "%s: %s", kind, r)
			}
			tried++
		}
	}
	assert.Greater(t, tried, 1000)
	assert.Equal(t, events, f.Count("events"))
}

func TestAnAppsTokenOpensNoPageAndSoAuthorizesNoOtherApp(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	thief := f.Client().Bearer(user.Browser().Connect(app).Access)
	for _, path := range []string{app.Request(), "/device?user_code=BCDF-GHJK", "/account/apps"} {
		assert.Equal(t, "/login", open(t, thief, path).at.Path)
	}
}

func TestAThirdPartyHoldsWhatWasGrantedAndTheRoleStillHas(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		boss, app := f.SignUp(owner, "Acme"), f.AddApp(thirdParty)
		member := boss.AddMember(colleague, "accountant")
		member.Put("/api/auth/profile", body{"phone": "+14155550132"}).Is(http.StatusOK)
		got := member.Browser().Connect(app, forMCP("report:view", "invoice:create", "member:invite")...)
		assert.Equal(t, "invoice:create offline_access openid report:view", got.Scope)
		v := verdict(member, got.Access)
		assert.Equal(t, []string{"invoice:create", "report:view"}, v.Permissions)
		assert.Equal(t, []string{app.ClientID, "Helper", ""}, []string{v.App.ClientID, v.App.Name, v.User.Phone})
		assert.Nil(t, verdict(member, member.AccessToken).App)

		for role, want := range map[string][]string{"viewer": {"report:view"}, "admin": {"invoice:create", "report:view"}} {
			boss.Patch("/api/orgs/current/members/"+member.User.ID, body{"role": role}).Is(http.StatusOK)
			assert.Equal(t, want, verdict(member, got.Access).Permissions, role)
			assert.Equal(t, strings.Join(want, " "),
				strings.Replace(claimsOf(t, harness.As[tokens](app.Refresh(got.Refresh)).Access)["scope"].(string), "offline_access openid ", "", 1),
				role)
		}
	})
}

func TestTheCheckAsksAboutAnotherOrganizationWithoutSwitching(t *testing.T) {
	f := start(t)
	user := f.SignUp(owner, "Acme")
	browser, foreign := user.Browser(), f.SignUp(colleague, "Dots").Organization.OrgID
	third := user.Bearer(browser.Connect(f.AddApp(thirdParty), forMCP()...).Access)
	globe := addOrg(user, "Globe")
	for _, c := range []*client{user, browser} {
		r := c.Get("/api/auth/check?org=" + globe.OrgID)
		assert.Equal(t, "Globe", harness.As[harness.Verdict](r).Organization.Name)
		assert.Equal(t, globe.OrgID, r.Header.Get("X-Foyer-Org-Id"))
		assert.Equal(t, "Acme", harness.As[harness.Verdict](c.Check()).Organization.Name)
		c.Get("/api/auth/check?org="+foreign).Fails(http.StatusForbidden, "INSUFFICIENT_PERMISSIONS")
	}
	third.Get("/api/auth/check?audience=" + mcp + "&org=" + user.Organization.OrgID).Is(http.StatusOK)
	third.Get("/api/auth/check?audience="+mcp+"&org="+globe.OrgID).Fails(http.StatusForbidden, "INSUFFICIENT_PERMISSIONS")
	f.Admin().Post("/api/admin/orgs/"+globe.OrgID+"/suspend", nil).Is(http.StatusOK)
	user.Get("/api/auth/check?org="+globe.OrgID).Fails(http.StatusForbidden, "ORG_SUSPENDED")
}

func TestAProxyThatPassesOnAPagesQueryLetsNoVisitorNameAnAudienceOrAnOrganization(t *testing.T) {
	f := start(t)
	user := f.SignUp(owner, "Acme")
	third := user.Browser().Connect(f.AddApp(thirdParty), forMCP()...)
	asProxy := func(c *client, path, query string) harness.Response {
		return c.With("X-Forwarded-Uri", "/reports?"+query).Get(path + "?" + query)
	}
	for _, query := range []string{"audience=" + url.QueryEscape(mcp), "audience=" + mcp + "#x", "a=1&%61udience=" + mcp} {
		asProxy(user.Bearer(third.Access), "/api/auth/check", query).Fails(http.StatusBadRequest, "MALFORMED_REQUEST")
		asProxy(user.Bearer(third.Access), "/api/auth/forward", query).Is(http.StatusUnauthorized)
	}
	answer := asProxy(user, "/api/auth/forward", "audience=children&org="+f.SignUp(colleague, "Globe").Organization.OrgID).Is(http.StatusOK)
	assert.Equal(t, user.Organization.OrgID, answer.Header.Get("X-Foyer-Org-Id"))
}

func TestIntrospectionTellsOnlyTheHostsOwnServersOfOtherAppsTokens(t *testing.T) {
	f := start(t)
	user := f.SignUp(owner, "Acme")
	api, helper, rival := f.AddApp(body{"type": "machine"}), f.AddApp(thirdParty), f.AddApp(thirdParty)
	got := user.Browser().Connect(helper, forMCP("report:view")...)
	for _, asker := range []harness.App{api, helper} {
		assert.Subset(t, introspect(asker, got.Access), claims{
			"active": true, "iss": f.URL, "sub": user.User.ID, "client_id": helper.ClientID, "aud": []any{mcp}, "token_type": "Bearer",
			"scope": "offline_access openid report:view", "permissions": []any{"report:view"}, "org_id": user.Organization.OrgID,
		})
	}
	assert.Equal(t, true, introspect(helper, got.Refresh)["active"])
	assert.Equal(t, true, introspect(api, user.AccessToken)["active"])
	for _, state := range []claims{
		introspect(rival, got.Access), introspect(rival, user.AccessToken), introspect(api, got.Refresh), introspect(api, got.ID),
		introspect(api, "made up"),
	} {
		assert.Equal(t, claims{"active": false}, state)
	}
}

func TestAMachineGetsATokenOfItsOwnUntilItIsRevokedOrItsSecretReplaced(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		machine := f.AddApp(body{"type": "machine", "scopes": []string{"report:view", "member:read"}})
		ask := func(pairs ...string) harness.Response {
			return machine.Call("/oauth/token", append([]string{"grant_type", "client_credentials"}, pairs...)...)
		}
		first, second := harness.As[tokens](ask("resource", reports)), harness.As[tokens](ask("scope", "report:view"))
		assert.Equal(t, tokens{Access: first.Access, Type: "Bearer", Scope: "member:read report:view", ExpiresIn: 900}, first)
		assert.Subset(t, claimsOf(t, first.Access), claims{"sub": machine.ClientID, "aud": reports})
		assert.Subset(t, introspect(machine, second.Access), claims{"active": true, "sub": machine.ClientID, "scope": "report:view"})
		for _, scope := range []string{"org:delete", "openid"} {
			ask("scope", scope).Refuses(http.StatusBadRequest, "invalid_scope")
		}

		machine.Call("/oauth/revoke", "token", first.Access).Is(http.StatusOK)
		assert.Equal(t, []any{false, true}, []any{introspect(machine, first.Access)["active"], introspect(machine, second.Access)["active"]})
		replaced := harness.As[harness.App](f.Admin().Post("/api/admin/apps/"+machine.ID+"/rotate-secret", nil))
		ask().Refuses(http.StatusUnauthorized, "invalid_client")
		machine.ClientSecret = replaced.ClientSecret
		assert.Equal(t, false, introspect(machine, second.Access)["active"])

		ask().Is(http.StatusOK)
		f.Clock.Advance(16 * time.Minute)
		ask().Is(http.StatusOK)
		assert.Equal(t, 1, f.Count("oauth_grants"), "a machine's spent grants do not pile up")
	})
}
