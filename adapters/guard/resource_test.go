package guard_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	mcp         = "https://mcp.example.com/mcp"
	otherAPI    = "https://api.example.com"
	metadataURL = "https://mcp.example.com/.well-known/oauth-protected-resource/mcp"
	challenge   = `resource_metadata="` + metadataURL + `"`
)

var withResources = harness.Set("OAUTH_RESOURCES", mcp+","+otherAPI)

func (w *world) runResource(g *guard.Guard, config guard.ResourceConfig) {
	config.URL, config.Scopes = mcp, []string{"report:view"}
	resource, err := g.Resource(config)
	require.NoError(w.t, err)
	mux := http.NewServeMux()
	mux.Handle("/mcp", resource.RequireUser(echo))
	mux.Handle("/mcp/create", resource.RequirePermission("invoice:create")(echo))
	mux.Handle("/mcp/role", resource.Require(guard.HasRole("owner"))(echo))
	w.serve(resource.Routes(mux))
}

func (w *world) bearing(token string) *browser {
	return w.browser().script().with("Authorization", "Bearer "+token)
}

func (w *world) thirdParty(realm string) harness.App {
	return w.AddApp(harness.Body{"name": "Agent", "firstParty": false, "realm": realm})
}

func (w *world) machineToken(app harness.App, resource string) string {
	return harness.As[harness.AppTokens](app.Call("/oauth/token", "grant_type", "client_credentials", "resource", resource, "scope",
		"invoice:create")).Access
}

func TestAResourceTellsAClientWhereToGetAToken(t *testing.T) {
	t.Parallel()
	w := newWorld(t, withResources)
	w.runResource(w.guard(guard.ByCheck), guard.ResourceConfig{})
	b := w.browser()
	assert.Equal(t, `Bearer `+challenge+`, scope="report:view"`, b.post(mcp).is(401).header.Get("WWW-Authenticate"))
	assert.Equal(t, `Bearer error="invalid_token", `+challenge+`, scope="invoice:create report:view"`,
		w.bearing("x").post(mcp+"/create").is(401).header.Get("WWW-Authenticate"))

	document := b.get(metadataURL).is(200)
	assert.JSONEq(t, `{"resource": "`+mcp+`", "authorization_servers": ["`+w.URL+
		`"], "scopes_supported": ["report:view"], "bearer_methods_supported": ["header"]}`, document.body)
	assert.Equal(t, "*", document.header.Get("Access-Control-Allow-Origin"))
	b.send(http.MethodOptions, metadataURL, "").is(204)
	b.post(metadataURL).is(405)
}

func TestAThirdPartyHoldsItsScopesAndNotItsUsersRole(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t, withResources)
		w.runResource(w.guard(by), guard.ResourceConfig{})
		app, user := w.thirdParty("platform"), w.owner.Browser()
		agent := w.bearing(user.Connect(app, "resource", mcp+"/", "scope", "openid report:view").Access)

		who := agent.post(mcp).who()
		assert.Equal(t, []string{app.ClientID, owner, w.owner.Organization.OrgID, "tenant", ""},
			[]string{who.ClientID, who.Email, who.OrgID, who.OrgType, who.Role})
		assert.Equal(t, []string{"report:view"}, who.Permissions)
		assert.Empty(t, agent.post(mcp+"/role").is(403).header.Get("WWW-Authenticate"), "no scope would help")
		assert.Equal(t, `Bearer error="insufficient_scope", `+challenge+`, scope="invoice:create report:view"`,
			agent.post(mcp+"/create").is(403).header.Get("WWW-Authenticate"))
		w.bearing(user.Connect(app, "resource", mcp, "scope", "invoice:create report:view").Access).post(mcp + "/create").is(200)

		viewer := w.owner.AddMember("viewer@example.com", "viewer")
		w.bearing(viewer.Browser().Connect(app, "resource", mcp, "scope", "invoice:create").Access).post(mcp + "/create").is(403)
		assert.Empty(t, w.bearing(viewer.AccessToken).post(mcp+"/create").is(403).header.Get("WWW-Authenticate"))
	})
}

func TestEachKindOfTokenPassesOnlyWhereItWasLetIn(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t, withResources)
		w.SignUp("other@example.com", "Globe")
		staff, customer, neighbour := w.owner.Browser(), w.ClientIn("acme").SignUp(shopper, "Buyer"), w.ClientIn("globe").SignUp(shopper, "Buyer")
		agent, shopAgent, backend := w.thirdParty("platform"), w.thirdParty("customers"), w.AddApp(nil)
		machine := w.AddApp(harness.Body{"type": "machine", "scopes": []string{"invoice:create"}})
		granted := func(user *harness.Client, app harness.App, resource string) harness.AppTokens {
			return user.Connect(app, "resource", resource, "scope", "openid offline_access invoice:create")
		}
		tokens := map[string]string{
			"session": w.owner.AccessToken, "first party": staff.Connect(backend).Access, "customer": customer.AccessToken,
			"agent": granted(staff, agent, mcp).Access, "agent elsewhere": granted(staff, agent, otherAPI).Access,
			"agent nowhere": granted(staff, agent, "").Access,
			"ID token":      granted(staff, agent, mcp).ID, "own ID token": staff.Connect(backend).ID,
			"refresh token":     granted(staff, agent, mcp).Refresh,
			"customer's agent":  granted(customer.Browser(), shopAgent, mcp).Access,
			"neighbour's agent": granted(neighbour.Browser(), shopAgent, mcp).Access,
			"machine":           w.machineToken(machine, mcp), "machine elsewhere": w.machineToken(machine, otherAPI),
			"machine nowhere": w.machineToken(machine, ""),
		}
		passing := func() (names []string) {
			for name, token := range tokens {
				if status := w.bearing(token).post(mcp + "/create").status; status == 200 {
					names = append(names, name)
				} else {
					assert.Equal(t, 401, status, name)
				}
			}
			return names
		}
		g := w.guard(by)
		shop := g.CustomersOf("acme", w.owner.Organization.OrgID)

		w.serve(g.RequireUser(echo))
		assert.ElementsMatch(t, []string{"session", "first party"}, passing())
		w.serve(shop.RequireUser(echo))
		assert.ElementsMatch(t, []string{"customer"}, passing())
		w.runResource(shop, guard.ResourceConfig{})
		assert.ElementsMatch(t, []string{"customer", "customer's agent"}, passing())
		assert.Contains(t, w.browser().get(metadataURL).body, w.URL+"/org/acme")
		w.runResource(g, guard.ResourceConfig{})
		assert.ElementsMatch(t, []string{"session", "first party", "agent"}, passing())
		w.browser().with("Cookie", "foyer_session="+staff.Cookie("/", "foyer_session")).get(mcp).is(401)

		w.runResource(g, guard.ResourceConfig{Machines: true, ClientID: backend.ClientID, ClientSecret: backend.ClientSecret})
		assert.ElementsMatch(t, []string{"session", "first party", "agent", "machine"}, passing())
		assert.Equal(t, guard.Identity{Realm: "platform", ClientID: machine.ClientID, Permissions: []string{"invoice:create"}},
			w.bearing(tokens["machine"]).post(mcp+"/create").who())
		w.bearing(tokens["machine"]).post(mcp).is(403)
		w.Clock.Advance(pastExpiry)
		assert.Empty(t, passing())
	})
}

func TestByCheckAResourceNoticesSuspensionRevocationAndAnOutage(t *testing.T) {
	t.Parallel()
	w := newWorld(t, withResources)
	app, machine := w.thirdParty("platform"), w.AddApp(harness.Body{"type": "machine", "scopes": []string{"invoice:create"}})
	w.runResource(w.guard(guard.ByCheck), guard.ResourceConfig{Machines: true, ClientID: machine.ClientID, ClientSecret: machine.ClientSecret})
	agents, machines := w.owner.Browser().Connect(app, "resource", mcp, "scope", "invoice:create").Access, w.machineToken(machine, mcp)
	assert.Equal(t, "Agent", w.bearing(agents).post(mcp).who().AppName)

	w.suspend()
	closed := w.bearing(agents).post(mcp).is(403)
	assert.Contains(t, closed.body, "ORG_SUSPENDED")
	assert.Empty(t, closed.header.Get("WWW-Authenticate"))
	w.restore()

	for token, holder := range map[string]harness.App{agents: app, machines: machine} {
		w.fail("", 503)
		w.bearing(token).post(mcp + "/create").is(503)
		w.fail("", 0)
		w.bearing(token).post(mcp + "/create").is(200)
		holder.Call("/oauth/revoke", "token", token).Is(200)
		w.bearing(token).post(mcp + "/create").is(401)
	}
}

func TestResourceNamesWhatIsWrongWithItsSettings(t *testing.T) {
	t.Parallel()
	g, err := guard.ByCheck(guard.Config{URL: "https://id.example.com"})
	require.NoError(t, err)
	for names, config := range map[string]guard.ResourceConfig{
		"as a URL": {URL: "/mcp"}, "without a query": {URL: mcp + "?a=1"}, "scope": {URL: mcp, Scopes: []string{"a b"}},
		"ClientSecret": {URL: mcp, Machines: true},
	} {
		_, err := g.Resource(config)
		assert.ErrorContains(t, err, names)
	}
	_, err = g.CustomersOf("", "").Resource(guard.ResourceConfig{URL: mcp})
	assert.ErrorContains(t, err, "slug")
}
