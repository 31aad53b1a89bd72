package sdk

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

var rules = map[string]guard.Rule{
	"user": guard.AnyUser, "role": guard.HasRole("owner", "admin"), "permission": guard.HasPermission("invoice:create"),
}

// goGuards gives the Go guards by the names that the hosts have for their own.
func goGuards(t *testing.T, config guard.Config) map[string]*guard.Guard {
	asking, err := guard.ByCheck(config)
	require.NoError(t, err)
	verifying, err := guard.ByKeySet(config)
	require.NoError(t, err)
	return map[string]*guard.Guard{"check": asking, "keys": verifying}
}

// agrees demands of the host what the Go guard says, and gives the refusal's code, or "OK".
func (h host) agrees(g *guard.Guard, method, rule, query string, header http.Header) string {
	h.t.Helper()
	cookie := func(name string) string {
		if c, err := (&http.Request{Header: header}).Cookie(name); err == nil {
			return c.Value
		}
		return ""
	}
	who, refusal := g.Authorize(h.t.Context(), guard.Request{Method: method, Host: h.address, Header: header.Get, Cookie: cookie}, rules[rule])
	got := send(h.t, newClient(), method, h.url+"/api/"+rule+"?"+query, header, "")
	if refusal != nil {
		assert.Equal(h.t, refusal.Status, got.status, got.at)
		assert.Equal(h.t, guard.Refusal{Code: refusal.Code, Message: refusal.Message}, as[guard.Refusal](h.t, got), got.at)
		assert.Equal(h.t, refusal.Status == 401, got.header.Get("WWW-Authenticate") == "Bearer", got.at)
		return refusal.Code
	}
	theirs := as[guard.Identity](h.t, got)
	assert.ElementsMatch(h.t, who.Permissions, theirs.Permissions, got.at)
	who.Permissions, theirs.Permissions = nil, nil
	assert.Equal(h.t, who, theirs, got.at)
	return "OK"
}

func TestTheGuardsAnswerAsGosDoForEachCallerRealmAndRule(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.start(f, nil)
		owner, _ := f.Buy("professional", "owner@example.com", "Acme")
		acme, suspended := owner.Organization, f.SignUp("suspended@example.com", "Globe")
		f.Admin().Post("/api/admin/orgs/"+suspended.Organization.OrgID+"/suspend", nil).Is(200)
		tokens := []string{
			owner.AccessToken, suspended.Refresh().AccessToken,
			f.ClientIn(acme.Slug).SignUp("shopper@example.com", "").AccessToken,
			f.ClientIn(acme.Slug).SignUp("cafe@example.com", "Corner Café").AccessToken,
			"", "nonsense", owner.AccessToken[:len(owner.AccessToken)-8] + "AAAAAAAA",
		}
		for _, role := range []string{"admin", "accountant", "viewer"} {
			tokens = append(tokens, owner.AddMember(role+"@example.com", role).AccessToken)
		}

		for way, g := range goGuards(t, guard.Config{URL: f.URL}) {
			realms := map[string]*guard.Guard{
				"": g, "&slug=" + acme.Slug + "&orgId=" + acme.OrgID: g.CustomersOf(acme.Slug, acme.OrgID),
				"&slug=&orgId=": g.CustomersOf("", ""), "&slug=..&orgId=x": g.CustomersOf("..", "x"),
			}
			seen := map[string]int{}
			for query, g := range realms {
				for _, token := range tokens {
					for rule := range rules {
						seen[h.agrees(g, "GET", rule, "way="+way+query, bearer(token))]++
					}
				}
			}
			assert.Equal(t, map[string]int{"OK": 13, "INSUFFICIENT_PERMISSIONS": 5, "ORG_SUSPENDED": 3, "UNAUTHORIZED": 99}, seen, way)
		}
	})
}

func TestThePageCookieCountsUnlessAnotherSiteAsksForAChange(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.start(f, nil)
		f.SignUp("owner@example.com", "Acme")
		foyer, err := url.Parse(f.URL)
		require.NoError(t, err)
		cookies := "foyer_session=stale"
		for _, c := range signedInAtFoyer(t, f.URL, "owner@example.com").Jar.Cookies(foyer) {
			cookies += "; " + c.String()
		}
		g := goGuards(t, guard.Config{URL: f.URL})["check"]
		for _, c := range [][4]string{
			{"GET", "Sec-Fetch-Site", "cross-site", "OK"}, {"POST", "Sec-Fetch-Site", "same-origin", "OK"}, {"POST", "Origin", h.url, "OK"},
			{"POST", "Sec-Fetch-Site", "same-site", "CSRF_REJECTED"}, {"DELETE", "Origin", "http://other.localhost", "CSRF_REJECTED"},
		} {
			assert.Equal(t, c[3], h.agrees(g, c[0], "user", "way=check", http.Header{"Cookie": {cookies}, c[1]: {c[2]}}), c)
		}
		assert.Equal(t, 401, h.get("/api/user?way=check&resource="+resource, http.Header{"Cookie": {cookies}}).status,
			"a resource takes no cookie")
	})
}

func TestAKeySetGuardWithoutRolesGrantsNoMoreThanTheCheck(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "admin: [report:view, member:read]"))
		h.start(f, settings{})
		owner := f.SignUp("owner@example.com", "Acme")
		for _, c := range []*harness.Client{owner, owner.AddMember("admin@example.com", "admin")} {
			granted := as[guard.Identity](t, h.get("/api/user?way=keys", bearer(c.AccessToken))).Permissions
			assert.Equal(t, harness.As[harness.Verdict](c.Check()).Permissions, granted)
		}
	})
}

func TestTheKeySetFollowsANewKeyAndTheHostsOwnRoles(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		const roles = `{"editor": ["article:write", "invoice:create"]}`
		f := harness.Start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "roles: "+roles))
		h.start(f, settings{"ROLES": roles})
		owner := f.SignUp("owner@example.com", "Acme")
		editor := owner.AddMember("editor@example.com", "editor")
		for _, c := range []*harness.Client{owner, editor} {
			assert.Equal(t, harness.As[harness.Verdict](c.Check()).Permissions,
				as[guard.Identity](t, h.get("/api/permission?way=keys", bearer(c.AccessToken))).Permissions)
		}

		f.Run("keys", "rotate").OK()
		renewed := owner.At(f.Replica()).Refresh().AccessToken
		headerOf := func(token string) string { return strings.Split(token, ".")[0] }
		require.NotEqual(t, headerOf(editor.AccessToken), headerOf(renewed))
		assert.Equal(t, 200, h.get("/api/user?way=keys", bearer(renewed)).status)
	})
}

func TestWhileFoyerIsDownNoGuardSignsAnybodyOut(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.start(f, nil)
		owner := bearer(f.SignUp("owner@example.com", "Acme").AccessToken)
		require.Equal(t, 200, h.get("/api/user?way=keys", owner).status)

		f.Stop()
		for way, want := range map[string]int{"check": 503, "coldKeys": 503, "keys": 200} {
			assert.Equal(t, want, h.get("/api/user?way="+way, owner).status, way)
		}
	})
}

func TestAProxysOwnAnswerIsAnOutageWhateverItsStatus(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		var status atomic.Int64
		proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Location", "/")
			http.Error(w, `{"message": "No route."}`, int(status.Load()))
		}))
		defer proxy.Close()
		f := harness.Start(t)
		h.start(f, settings{"INTERNAL_URL": proxy.URL})
		owner := bearer(f.SignUp("owner@example.com", "Acme").AccessToken)

		for _, answered := range []int64{200, 302, 401, 502} {
			status.Store(answered)
			for _, way := range []string{"check", "keys"} {
				assert.Equal(t, "UNAVAILABLE", as[guard.Refusal](t, h.get("/api/user?way="+way, owner)).Code, "%s after %d", way, answered)
			}
		}
	})
}
