package oauth

import (
	"flag"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestMain(m *testing.M) {
	_ = flag.Set("test.parallel", "4")
	m.Run()
}

type (
	body   = harness.Body
	client = harness.Client
	foyer  = harness.Foyer
	tokens = harness.AppTokens
	claims = map[string]any
)

const (
	owner     = "owner@example.com"
	colleague = "colleague@example.com"
	shopper   = "shopper@example.com"

	mcp     = "https://mcp.example.com/mcp"
	reports = "https://api.example.com"
)

var thirdParty = body{"name": "Helper", "firstParty": false}

func start(t *testing.T, options ...harness.Option) *foyer {
	t.Helper()
	t.Parallel()
	return harness.Start(t, append([]harness.Option{harness.Set("OAUTH_RESOURCES", mcp+","+reports)}, options...)...)
}

func onBothDatabases(t *testing.T, test func(t *testing.T, f *foyer), options ...harness.Option) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		test(t, start(t, append(slices.Clip(options), harness.On(databaseURL))...))
	})
}

// forMCP asks for the MCP server, with some permissions.
func forMCP(permissions ...string) []string {
	return []string{"resource", mcp, "scope", strings.Join(append(permissions, "openid", "offline_access"), " ")}
}

// check asks about a token in the client's realm, as the MCP server would.
func check(c *client, token string) harness.Response {
	return c.NewDevice().Bearer(token).Get("/api/auth/check?audience=" + url.QueryEscape(mcp))
}

func verdict(c *client, token string) harness.Verdict {
	return harness.As[harness.Verdict](check(c, token))
}

func introspect(app harness.App, token string) claims {
	return harness.As[claims](app.Call("/oauth/introspect", "token", token))
}

func claimsOf(t *testing.T, token string) claims {
	t.Helper()
	read := jwt.MapClaims{}
	_, _, err := jwt.NewParser().ParseUnverified(token, read)
	require.NoError(t, err)
	return read
}

// page is what a browser shows once Foyer's redirects have ended.
type page struct {
	harness.Response
	at *url.URL
	by *client
	t  *testing.T
}

func open(t *testing.T, c *client, path string) page { return follow(t, c, c.Get(path)) }

func follow(t *testing.T, c *client, r harness.Response) page {
	last, at := c.Follow(r)
	return page{Response: last, at: at, by: c, t: t}
}

func (p page) find(selector string) *goquery.Selection {
	p.t.Helper()
	doc, err := goquery.NewDocumentFromReader(strings.NewReader(string(p.Body)))
	require.NoError(p.t, err)
	return doc.Find(selector)
}

func (p page) says() string { return strings.Join(strings.Fields(p.find("main").Text()), " ") }

func (p page) sees(words string) page {
	p.t.Helper()
	require.Contains(p.t, p.says(), words, "%s", p.at)
	return p
}

// press sends the form of the last button that has the words, with what it holds and the pairs.
func (p page) press(words string, pairs ...string) page {
	p.t.Helper()
	button := p.find(`main form button:contains("` + words + `")`).Last()
	require.Equal(p.t, 1, button.Length(), "no button %q in: %s", words, p.says())
	form, held := button.Closest("form"), []string{}
	for _, input := range form.Find("input[type=hidden], input[checked], input[type=text], textarea").
		AddSelection(button.Filter("[name]")).EachIter() {
		held = append(held, input.AttrOr("name", ""), input.AttrOr("value", input.Text()))
	}
	return follow(p.t, p.by, p.by.Submit(p.by.In("").URL(form.AttrOr("action", "")), append(held, pairs...)...))
}

// click follows the last link that has the words.
func (p page) click(words string) page {
	p.t.Helper()
	address, found := p.find(`main a:contains("` + words + `")`).Last().Attr("href")
	require.True(p.t, found, "no link %q in: %s", words, p.says())
	return open(p.t, p.by, p.by.In("").URL(address))
}

func (p page) signIn(email string) page {
	p.t.Helper()
	action := p.find("form#form").AttrOr("action", "")
	return follow(p.t, p.by, p.by.FinishOnPage(email, p.by.Submit(p.by.In("").URL(action), "email", email, "password", harness.Password)))
}

// answer demands that the browser has left for the app, and gives what that is sent.
func (p page) answer() url.Values {
	p.t.Helper()
	require.Equal(p.t, http.StatusSeeOther, p.Status, "at %s: %s", p.at, p.says())
	return p.at.Query()
}

// redeem demands a code, and trades it.
func (p page) redeem(app harness.App) tokens {
	p.t.Helper()
	return harness.As[tokens](app.For(p.by).Exchange(p.answer().Get("code")))
}

func addOrg(c *client, name string) harness.Org {
	c.Post("/api/orgs", body{"name": name}).Is(http.StatusCreated)
	orgs := harness.Items[harness.Org](c.Get("/api/orgs"))
	return orgs[len(orgs)-1]
}

func suspend(f *foyer, c *client) {
	f.Admin().Post("/api/admin/orgs/"+c.Organization.OrgID+"/suspend", nil).Is(http.StatusOK)
}

func restore(f *foyer, c *client) {
	f.Admin().Post("/api/admin/orgs/"+c.Organization.OrgID+"/restore", nil).Is(http.StatusOK)
}
