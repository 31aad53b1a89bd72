package pages

import (
	"encoding/csv"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestUsersTextStaysText(t *testing.T) {
	const markup = `"'></title><blink>{{.Token}}</blink>`
	f := harness.Start(t)
	api := f.SignUp(owner, markup)
	api.Put("/api/auth/profile", harness.Body{"firstName": markup}).Is(http.StatusOK)
	_, token := api.Invite(colleague, "viewer")
	customer := f.ClientIn(api.Organization.Slug).SignUp(shopper, markup)
	customer.Post("/api/wholesale/apply", harness.Body{"companyName": markup, "businessType": markup})

	v := operator(t, f, owner)
	for _, path := range []string{
		"/dashboard", "/settings/organization", "/settings/members", "/settings/audit", "/settings/customers/" + customer.User.ID,
		"/account/profile", "/invite?token=" + token, "/org/" + api.Organization.Slug, "/org/" + api.Organization.Slug + "/login",
	} {
		assert.Zero(t, v.get(path).is(http.StatusOK).sees(markup).doc.Find("blink").Length(), path)
	}
}

func TestUsersTextStaysTextInTheConsoleAndCannotTurnASentence(t *testing.T) {
	const shown = `"><blink>%s $1 {{.Token}}</blink>`
	const typed = "\u202b" + shown + "\u2067"
	f, admin := startWithAdmin(t)
	api := f.SignUp(owner, typed)
	api.Put("/api/auth/profile", harness.Body{"firstName": typed}).Is(http.StatusOK)
	api.Post("/api/orgs/current/keys", harness.Body{"name": typed, "permissions": []string{}, "password": password}).Is(http.StatusCreated)
	app, v := f.AddApp(harness.Body{"name": typed, "firstParty": false}), operator(t, f, owner)
	user, org := "/admin/users/"+api.User.ID, "/admin/organizations/"+api.Organization.OrgID

	for _, shows := range []page{
		admin.get(user), admin.get(user + "/edit"), admin.get(org), admin.get("/admin/users"), admin.get("/admin/organizations"),
		admin.get("/admin/audit"), admin.get("/admin/apps/" + app.ID), v.get("/settings/keys"), v.get(app.Request()).follow(),
		v.get("/organizations/new").submit("/new", "name", typed).follow().sees("owner of " + shown + "."),
	} {
		assert.Zero(t, shows.is(http.StatusOK).sees(shown).doc.Find("blink").Length())
		assert.NotRegexp(t, "[\u202b\u2067]", string(shows.Body))
	}
}

func TestTheExportRunsNoFormulaInASpreadsheet(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	f.ClientIn("acme").Register("other@example.com", password, "")
	customer := f.ClientIn("acme").SignUp(shopper, "")
	customer.Put("/api/auth/profile", harness.Body{"firstName": "=1+1", "lastName": `Café, "x";=2+2`, "phone": "+14155550132"}).
		Is(http.StatusOK)
	customer.Post("/api/wholesale/apply", harness.Body{"companyName": "@SUM(A1)", "businessType": "-3"})

	file := operator(t, f, owner).get("/settings/customers?wholesale=pending").submit("/export").is(http.StatusOK)
	assert.Equal(t, `attachment; filename="acme-customers.csv"`, file.Header.Get("Content-Disposition"))
	content, marked := strings.CutPrefix(string(file.Body), "\ufeff")
	assert.True(t, marked)
	rows, err := csv.NewReader(strings.NewReader(content)).ReadAll()
	require.NoError(t, err)
	require.Len(t, rows, 2)
	assert.Equal(t, []string{shopper, "'=1+1", `Café, "x";'=2+2`, "'+14155550132", "active", "retail", "pending", "'@SUM(A1)", "'-3"},
		rows[1][:9])
}

func TestOverridesReplaceAPageAPartAndTheStyleSheet(t *testing.T) {
	dir := t.TempDir()
	for name, content := range map[string]string{
		"pages/billing/pricing.html": `{{define "title"}}Plans{{end}}<h1>Our {{len .Data.Plans}} plans</h1>`,
		"parts/frame.html":           `{{define "footer"}}<footer>Made by Example</footer>{{end}}`,
		"assets/foyer.css":           "body { color: teal }",
		"assets/theme.css":           ":root { --accent: teal }",
		"mail/parts.html":            `{{define "code"}}<b>{{.}}</b>{{end}}`,
	} {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	v := stranger(t, harness.Start(t, harness.Set("TEMPLATES_DIR", dir)))
	v.get("/pricing").sees("Our 3 plans")
	sheets := v.get("/login").sees("Welcome back").sees("Made by Example").doc.Find("link[rel=stylesheet]")
	assert.Equal(t, "body { color: teal }", string(v.Get(sheets.First().AttrOr("href", "")).Body))
	assert.Equal(t, ":root { --accent: teal }", string(v.Get(sheets.Last().AttrOr("href", "")).Body))
}

func TestAnAssetIsCachedOnlyUnderItsVersion(t *testing.T) {
	v := stranger(t, harness.Start(t))
	sheet := v.Get(v.get("/login").doc.Find("link[rel=stylesheet]").AttrOr("href", "")).Is(http.StatusOK)
	assert.Equal(t, "text/css; charset=utf-8", sheet.Header.Get("Content-Type"))
	assert.Contains(t, sheet.Header.Get("Cache-Control"), "immutable")
	assert.Equal(t, "no-store", v.Get("/assets/foyer.css?v=old").Is(http.StatusOK).Header.Get("Cache-Control"))
	v.Get("/assets/absent.css").Is(http.StatusNotFound)
}
