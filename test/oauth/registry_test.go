package oauth

import (
	"encoding/json"
	"net/http"
	"testing"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnAdminRegistersChangesAndDeletesAnAppWhoseSecretIsShownOnce(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
		path, got := "/api/admin/apps/"+app.ID, user.Browser().Connect(app)
		assert.Regexp(t, `^foyer_cs_[\w-]{43}$`, app.ClientSecret)
		assert.Zero(t, f.Count("oauth_apps WHERE secret_digest LIKE 'foyer%'"))
		changed := harness.As[claims](f.Admin().
			Patch(path, body{"name": " Books ", "postLogoutUris": []string{" https://app.example.com/ ", ""}}))
		assert.Subset(t, changed, claims{
			"name": "Books", "firstParty": true, "realm": "platform", "redirectUris": []any{harness.Callback},
			"postLogoutUris": []any{"https://app.example.com/"},
		})
		assert.Equal(t, changed, harness.As[claims](f.Admin().Get(path)))
		assert.NotContains(t, changed, "clientSecret")
		user.Get(path).Is(http.StatusForbidden)

		replaced := harness.As[harness.App](f.Admin().Post(path+"/rotate-secret", nil)).For(user)
		app.Refresh(got.Refresh).Refuses(http.StatusUnauthorized, "invalid_client")
		replaced.Refresh(got.Refresh).Is(http.StatusOK)
		f.Admin().Post("/api/admin/apps/"+f.AddApp(body{"type": "spa"}).ID+"/rotate-secret", nil).Fails(http.StatusConflict, "APP_HAS_NO_SECRET")

		f.Admin().Delete(path, nil).Is(http.StatusNoContent)
		f.Admin().Get(path).Is(http.StatusNotFound)
		check(user, got.Access).Is(http.StatusUnauthorized)
		assert.Equal(t, 5, f.Count("events WHERE type LIKE 'admin.app_%'"))
	})
}

func TestAWrongAppIsRefusedByField(t *testing.T) {
	f := start(t)
	add := func(fields body) harness.Response { return f.Admin().Post("/api/admin/apps", fields) }
	add(body{"realm": "acme"}).Rejects("name", "type", "realm")
	add(body{"name": "A", "type": "web"}).Rejects("redirectUris")
	add(body{"name": "A", "type": "machine", "redirectUris": []string{harness.Callback}, "scopes": []string{"everything"}}).
		Rejects("redirectUris", "scopes")
	add(body{"name": "A", "type": "spa", "redirectUris": harness.Callback}).Rejects("redirectUris")
	f.Admin().Get("/api/admin/apps?selfRegistered=maybe").Rejects("selfRegistered")
	assert.Zero(t, f.Count("oauth_apps"))
	f.Admin().Patch("/api/admin/apps/"+f.AddApp(nil).ID,
		body{"type": "spa", "realm": "customers", "postLogoutUris": []string{"http://app.example.com"}}).
		Rejects("type", "realm", "postLogoutUris")
}

func TestTheConsoleDoesAllThatTheAPIDoes(t *testing.T) {
	f := start(t, harness.WithAdmin("admin@example.com", harness.Password))
	f.SignInAdmin("admin@example.com", harness.Password)
	user := f.SignUp(owner, "Acme")
	user.Browser().Get("/admin/apps").Is(http.StatusForbidden)
	form := open(t, f.Client(), "/admin/apps").signIn("admin@example.com").sees("No apps yet").click("Register an app")
	fields := []string{"name", "Ledger", "type", "web", "realm", "platform"}
	refused := form.press("Register", append(fields, "redirectUris", "http://app.example.com/callback")...).sees("must use https")
	assert.Equal(t, "http://app.example.com/callback", refused.find("[name=redirectUris]").Text())

	shown := form.press("Register", append(fields, "redirectUris", harness.Callback+"\r\nhttp://localhost/callback")...)
	app := harness.App{ClientID: shown.find("#client-id").Text(), ClientSecret: shown.find("#client-secret").
		Text(), RedirectURIs: []string{harness.Callback}}.For(user)
	got := user.Browser().Connect(app)
	saved := shown.click("I have saved it").press("Save", "name", "Books").sees("The app is saved")
	assert.NotContains(t, string(saved.Body), app.ClientSecret)
	app.ClientSecret = saved.press("Replace secret").find("#client-secret").Text()
	app.Refresh(got.Refresh).Is(http.StatusOK)

	saved.press("Save", "thirdParty", "true").sees("Third party")
	open(t, user.Browser(), app.Request()).sees("Allow Books")
	saved.press("Delete").sees("No apps yet")
}

func TestTheCommandLineAddsListsAndRemovesAppsAndRotatesTheirKeys(t *testing.T) {
	f := start(t, harness.AsProcess(harness.Binary(t)))
	user := f.SignUp(owner, "Acme")
	app := harness.App{RedirectURIs: []string{harness.Callback}}.For(user)
	require.NoError(t, json.Unmarshal([]byte(f.Run("apps", "add", "--name", "Ledger", "--type", "web", "--redirect-uri", harness.Callback,
		"--json").OK()), &app))
	got := user.Browser().Connect(app)
	assert.Contains(t, f.Run("apps", "add", "--name", "Nightly", "--type", "machine", "--third-party", "--scope", "report:view").
		OK(), "foyer_cs_")
	assert.Regexp(t, app.ClientID+` +Ledger +web +first +platform +https://.*\n.*Nightly +machine +third`, f.Run("apps", "list").OK())

	f.Run("keys", "rotate").OK()
	keys := harness.As[jose.JSONWebKeySet](user.Get("/oauth/jwks"))
	assert.Len(t, keys.Key(headerOf(t, got.ID)["kid"].(string)), 1)
	assert.Len(t, keys.Keys, 2)

	assert.Contains(t, f.Run("apps", "remove", app.ClientID).OK(), "Removed Ledger")
	check(user, got.Access).Is(http.StatusUnauthorized)
}

func headerOf(t *testing.T, token string) claims {
	parsed, _, err := jwt.NewParser().ParseUnverified(token, jwt.MapClaims{})
	require.NoError(t, err)
	return parsed.Header
}

func TestTheExampleAppsOfDevModeAreUnknownInProduction(t *testing.T) {
	dev := start(t, harness.Dev())
	example := harness.App{ClientID: "example", RedirectURIs: []string{"http://localhost:3000/callback"}}
	open(t, dev.Replica().Client(), example.Request()).sees("Sign in to")
	open(t, harness.Start(t, harness.On(dev.DatabaseURL)).Client(), example.Request()).sees("is not registered")
}
