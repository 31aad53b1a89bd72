package interop

import (
	"encoding/json"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

const (
	scopes   = "openid email profile offline_access"
	home     = "https://app.example.com/"
	resource = "https://api.example.com"
)

// outcome is what a step of testdata/openid-client.mjs prints.
type outcome struct {
	harness.AppTokens
	Error, URL, Checks string
	Claims             struct {
		Sub, Email, Name, Role, Scope string
		OrgID                         string `json:"org_id"`
		ClientID                      string `json:"client_id"`
		Active                        bool
	}
}

// openIDClient is the library, configured as one app.
type openIDClient struct {
	realm
	app       harness.App
	node, dir string
}

func (r realm) openIDClient(app harness.Body) openIDClient {
	app["realm"] = r.kind
	return openIDClient{realm: r, app: r.AddApp(app), node: need.Tool(r.t, "node"), dir: nodeFolder(r.t, "openid-client.mjs")}
}

// try takes the step's input as pairs of names and values.
func (c openIDClient) try(step string, pairs ...string) (out outcome) {
	c.t.Helper()
	given := map[string]string{}
	for name, values := range harness.Form(pairs...) {
		given[name] = values[0]
	}
	input, err := json.Marshal(given)
	require.NoError(c.t, err)
	printed := harness.Exec(c.t, harness.Command(c.dir, nil, c.node, "openid-client.mjs", c.issuer, c.app.ClientID, c.app.ClientSecret, step,
		string(input))).OK()
	require.NoError(c.t, json.Unmarshal([]byte(printed), &out))
	return out
}

func (c openIDClient) do(step string, pairs ...string) outcome {
	c.t.Helper()
	out := c.try(step, pairs...)
	require.Empty(c.t, out.Error, step)
	return out
}

func (c openIDClient) connect(browser *harness.Client, pairs ...string) outcome {
	c.t.Helper()
	request := c.do("authorize", append([]string{"redirect_uri", harness.Callback, "scope", scopes}, pairs...)...)
	return c.do("exchange", "url", c.signIn(browser, request.URL), "checks", request.Checks)
}

func (r realm) describesTheUser(out outcome) {
	r.t.Helper()
	c := out.Claims
	assert.Equal(r.t, []string{r.user.User.ID, r.user.Email, "Test User", r.user.Organization.OrgID, "owner"},
		[]string{c.Sub, c.Email, c.Name, c.OrgID, c.Role})
}

func TestOpenIDClientSignsInRefreshesAndSignsOut(t *testing.T) {
	inBothRealms(t, func(t *testing.T, r realm) {
		for _, kind := range []string{"web", "spa"} {
			c, browser := r.openIDClient(harness.Body{"type": kind, "postLogoutUris": []string{home}}), r.user.NewDevice()
			first := c.connect(browser)
			r.describesTheUser(first)

			next := c.do("refresh", "token", first.Refresh)
			r.describesTheUser(next)
			assert.NotEqual(t, first.Refresh, next.Refresh)
			r.describesTheUser(c.do("userinfo", "token", next.Access, "subject", first.Claims.Sub))
			r.user.Bearer(next.Access).Check().Is(http.StatusOK)

			_, at := browser.Follow(browser.Get(c.do("logout", "id_token_hint", next.ID, "post_logout_redirect_uri", home, "state", "bye").URL))
			assert.Equal(t, home+"?state=bye", at.String())
			assert.Equal(t, "invalid_token", c.try("userinfo", "token", next.Access, "subject", first.Claims.Sub).Error)
			assert.Equal(t, "invalid_grant", c.try("refresh", "token", next.Refresh).Error)
		}
	})
}

func TestOpenIDClientAsAThirdPartyIntrospectsAndRevokes(t *testing.T) {
	inBothRealms(t, func(t *testing.T, r realm) {
		c := r.openIDClient(harness.Body{"firstParty": false})
		tokens := c.connect(r.user.NewDevice(), "resource", resource, "scope", scopes+" invoice:create")
		state := c.do("introspect", "token", tokens.Access)
		r.describesTheUser(state)
		assert.True(t, state.Claims.Active)
		assert.Contains(t, state.Claims.Scope, "invoice:create")

		r.suspend()
		assert.False(t, c.do("introspect", "token", tokens.Access).Claims.Active)
		r.restore()
		tokens = c.do("refresh", "token", tokens.Refresh)

		c.do("revoke", "token", tokens.Refresh)
		assert.False(t, c.do("introspect", "token", tokens.Access).Claims.Active)
		assert.Equal(t, "invalid_grant", c.try("refresh", "token", tokens.Refresh).Error)
	}, harness.Set("OAUTH_RESOURCES", resource))
}

func TestOpenIDClientSignsADeviceIn(t *testing.T) {
	inBothRealms(t, func(t *testing.T, r realm) {
		c, browser := r.openIDClient(harness.Body{"type": "native"}), r.user.Browser()
		device := c.do("device", "scope", scopes)
		assert.Contains(t, string(browser.Get(device.URL).Is(http.StatusOK).Body), query(t, device.URL).Get("user_code"))
		browser.Submit(device.URL).Is(http.StatusOK)

		tokens := c.do("poll", "checks", device.Checks)
		r.describesTheUser(tokens)
		r.user.Bearer(tokens.Access).Check().Is(http.StatusOK)
	})
}

func TestOpenIDClientGetsAMachineItsToken(t *testing.T) {
	inBothRealms(t, func(t *testing.T, r realm) {
		c := r.openIDClient(harness.Body{"type": "machine", "scopes": []string{"invoice:create"}})
		token := c.do("machine", "scope", "invoice:create", "resource", resource).Access
		state := c.do("introspect", "token", token).Claims
		assert.Equal(t, []string{c.app.ClientID, c.app.ClientID, "invoice:create"}, []string{state.Sub, state.ClientID, state.Scope})

		c.do("revoke", "token", token)
		assert.False(t, c.do("introspect", "token", token).Claims.Active)
		assert.Equal(t, "invalid_scope", c.try("machine", "scope", "made:up").Error)
	}, harness.Set("OAUTH_RESOURCES", resource))
}
