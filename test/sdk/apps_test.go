package sdk

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	resource = "https://api.example.com/mcp"
	another  = "https://api.example.com/other"
	metadata = "https://api.example.com/.well-known/oauth-protected-resource/mcp"
)

var withResources = harness.Set("OAUTH_RESOURCES", resource+","+another)

type caller struct {
	Kind, Email, Role, ClientID, Realm string
	Permissions                        []string
	App                                struct{ ClientID string }
}

// statuses gives the answers of the routes for any user, a role and a permission.
func (h host) statuses(query, token string) (got [3]int) {
	for i, rule := range []string{"user", "role", "permission"} {
		got[i] = h.get("/api/"+rule+"?"+query, bearer(token)).status
	}
	return got
}

func TestAThirdPartyOrAMachinePassesOnlyWhereTheHostOptsIn(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t, withResources)
		h.start(f, nil)
		user := f.SignUp("owner@example.com", "Acme")
		acme, owner, shopper := user.Organization, user.Browser(), f.ClientIn("acme").SignUp("cafe@example.com", "Corner Café").Browser()
		own, third := f.AddApp(nil), f.AddApp(harness.Body{"firstParty": false})
		robot := f.AddApp(harness.Body{"type": "machine", "scopes": []string{"invoice:create"}})
		shopApp := f.AddApp(harness.Body{"firstParty": false, "realm": "customers"})
		machine := func(resource string) string {
			return harness.As[harness.AppTokens](robot.Call("/oauth/token", "grant_type", "client_credentials", "resource", resource, "scope",
				"invoice:create").Is(200)).Access
		}
		granted := func(c *harness.Client, app harness.App, resource, scope string) string {
			return c.Connect(app, "resource", resource, "scope", "openid "+scope).Access
		}
		first, invoicing, robotToken := owner.Connect(own), granted(owner, third, resource, "invoice:create"), machine(resource)

		all, scoped, little, none := [3]int{200, 200, 200}, [3]int{200, 403, 200}, [3]int{200, 403, 403}, [3]int{401, 401, 401}
		forResource := "&resource=" + url.QueryEscape(resource)
		withMachines := forResource + "&" + url.Values{"clientId": {own.ClientID}, "clientSecret": {own.ClientSecret}}.Encode()
		guards := [4]string{"", forResource, withMachines, forResource + "&slug=acme&orgId=" + acme.OrgID}
		for name, c := range map[string]struct {
			token string
			want  [4][3]int
		}{
			"a first party":                  {first.Access, [4][3]int{all, all, all, none}},
			"an ID token":                    {first.ID, [4][3]int{none, none, none, none}},
			"a third party":                  {invoicing, [4][3]int{none, scoped, scoped, none}},
			"one that was granted less":      {granted(owner, third, resource, "report:view"), [4][3]int{none, little, little, none}},
			"one for another resource":       {granted(owner, third, another, "invoice:create"), [4][3]int{none, none, none, none}},
			"one for no resource":            {granted(owner, third, "", "invoice:create"), [4][3]int{none, none, none, none}},
			"a customer's third party":       {granted(shopper, shopApp, resource, "invoice:create"), [4][3]int{none, none, none, scoped}},
			"a machine":                      {robotToken, [4][3]int{none, none, scoped, none}},
			"a machine for another resource": {machine(another), [4][3]int{none, none, none, none}},
		} {
			for _, way := range []string{"way=check", "way=keys"} {
				for i, guard := range guards {
					assert.Equal(t, c.want[i], h.statuses(way+guard, c.token), "%s, %s%s", name, way, guard)
				}
			}
		}

		for _, way := range []string{"/api/user?way=check", "/api/user?way=keys"} {
			want := caller{Kind: "user", Email: "owner@example.com", Realm: "platform", Permissions: []string{"invoice:create"}}
			want.App.ClientID = third.ClientID
			assert.Equal(t, want, as[caller](t, h.get(way+forResource, bearer(invoicing))))
			want = caller{Kind: "machine", ClientID: robot.ClientID, Realm: "platform", Permissions: []string{"invoice:create"}}
			assert.Equal(t, want, as[caller](t, h.get(way+withMachines, bearer(robotToken))))
		}

		f.Admin().Patch("/api/admin/users/"+user.User.ID, harness.Body{"externalId": "U-1"}).Is(200)
		for key, want := range map[string]string{"": "", f.Backend("read").AccessToken: "U-1"} {
			answer := h.get("/api/user?way=check&checkKey="+key+forResource, bearer(invoicing))
			assert.Equal(t, want, as[struct{ ExternalID string }](t, answer).ExternalID)
		}

		assert.Equal(t, 503, h.get("/api/user?way=check"+withMachines+"wrong", bearer(robotToken)).status, "the host's own secret is wrong")
		robot.Call("/oauth/revoke", "token", robotToken).Is(200)
		assert.Equal(t, none, h.statuses("way=check"+withMachines, robotToken))
	})
}

func TestAResourceTellsAClientWhereToSignInAndWhatToAskFor(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t, withResources)
		h.start(f, nil)
		owner := f.SignUp("owner@example.com", "Acme")
		token := owner.Browser().Connect(f.AddApp(harness.Body{"firstParty": false}), "resource", resource, "scope", "member:read").Access
		query := "?way=check&scope=report:view&resource=" + url.QueryEscape(resource)

		described := h.get("/.well-known/oauth-protected-resource/mcp"+query, nil)
		assert.Equal(t, "*", described.header.Get("Access-Control-Allow-Origin"))
		assert.JSONEq(t, `{"resource": "`+resource+`", "authorization_servers": ["`+f.URL+
			`"], "scopes_supported": ["report:view"], "bearer_methods_supported": ["header"]}`, described.body)
		assert.Contains(t, h.get("/.well-known/oauth-protected-resource/mcp"+query+"&slug=Acme", nil).body, `["`+f.URL+`/org/acme"]`)
		assert.Equal(t, 404, h.get("/.well-known/oauth-protected-resource/other"+query, nil).status)

		challenge := func(rule, token string) string {
			return h.get("/api/"+rule+query, bearer(token)).header.Get("WWW-Authenticate")
		}
		where := `resource_metadata="` + metadata + `"`
		assert.Equal(t, `Bearer scope="report:view", `+where, challenge("user", ""))
		assert.Equal(t, `Bearer error="invalid_token", scope="report:view invoice:create", `+where, challenge("permission", "nonsense"))
		assert.Equal(t, `Bearer error="insufficient_scope", scope="report:view member:read invoice:create", `+where,
			challenge("permission", token))
		assert.Empty(t, challenge("role", token), "no scope would help")
	})
}
