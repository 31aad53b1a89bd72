package oauth

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAMachineHasOnlyTheScopesThatItLists(t *testing.T) {
	f := start(t)
	ask := func(app harness.App, scope string) harness.Response {
		return app.Call("/oauth/token", "grant_type", "client_credentials", "scope", scope)
	}
	passes := func(got tokens, permission string) int {
		return f.Client().Bearer(got.Access).Get("/api/auth/check?accept=keys&permission=" + permission).Status
	}
	for _, unlisted := range []body{{"type": "machine"}, {"type": "machine", "scopes": []string{}}} {
		app := f.AddApp(unlisted)
		ask(app, "org:delete").Refuses(http.StatusBadRequest, "invalid_scope")
		assert.Equal(t, http.StatusForbidden, passes(harness.As[tokens](ask(app, "")), "org:delete"))
	}

	app := f.AddApp(body{"type": "machine", "scopes": []string{"report:view"}})
	got := harness.As[tokens](ask(app, ""))
	assert.Equal(t, http.StatusOK, passes(got, "report:view"))
	f.Admin().Patch("/api/admin/apps/"+app.ID, body{"scopes": []string{}}).Is(http.StatusOK)
	assert.Equal(t, http.StatusUnauthorized, passes(got, "report:view"), "emptying the list takes all away")
	ask(app, "report:view").Refuses(http.StatusBadRequest, "invalid_scope")
}

func TestYourOwnAppIsConfirmedAtEachLoginWhereAnotherProgramCouldPoseAsIt(t *testing.T) {
	f := start(t)
	browser := f.SignUp(owner, "Acme").Browser()
	for _, c := range []struct {
		kind, uri string
		asked     bool
	}{
		{"native", "http://127.0.0.1/callback", true}, {"native", "com.example.app:/callback", true}, {"spa", "http://localhost/callback", true},
		{"native", harness.Callback, false}, {"spa", harness.Callback, false}, {"web", "http://localhost/callback", false},
	} {
		app := f.AddApp(body{"type": c.kind, "redirectUris": []string{c.uri}})
		for range 2 {
			silently := browser.Authorize(app, "prompt", "none")
			if !c.asked {
				assert.NotEmpty(t, silently.Get("code"), c)
				continue
			}
			assert.Equal(t, "consent_required", silently.Get("error"), c)
			open(t, browser, app.Request()).sees("Sign in to Ledger?").sees("Any program on this device can use this app's name")
			check(browser, browser.Connect(app).Access).Is(http.StatusOK)
		}
	}
}

func TestOnlyTheHostsBackendLearnsWhatItAttachedFromAThirdPartysToken(t *testing.T) {
	schemas := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(schemas, "001_notes.sql"), []byte("CREATE TABLE notes (body text);"), 0o600))
	f := start(t, harness.Set("TENANT_SCHEMA_DIR", schemas))
	staff := f.SignUp(owner, "Acme")
	f.Idle()
	for realm, user := range map[string]*client{"platform": staff, "customers": f.ClientIn("acme").SignUp(shopper, "Cafe")} {
		attached := body{"externalId": "hidden-id", "metadata": body{"tier": "hidden-tier"}}
		f.Admin().Patch("/api/admin/users/"+user.User.ID+"?realm="+user.Slug, attached).Is(http.StatusOK)
		f.Admin().Patch("/api/admin/orgs/"+user.Organization.OrgID+"?realm="+user.Slug, attached).Is(http.StatusOK)
		app := f.AddApp(body{"firstParty": false, "realm": realm})
		token := user.Browser().Connect(app, forMCP()...).Access
		with := func(key string) harness.Response {
			return user.NewDevice().Bearer(token).With("X-Foyer-Backend-Key", key).Get("/api/auth/check?audience=" + url.QueryEscape(mcp))
		}
		own := verdict(user, user.AccessToken)
		require.Equal(t, realm == "platform", own.Organization.Schema != "")

		for _, key := range []string{f.Backend("usage").AccessToken, harness.AdminKey} {
			// The check's memory is shared, so each answer must leave the other as it is.
			assert.NotRegexp(t, `hidden-|"schema"`, string(check(user, token).Is(http.StatusOK).Body))
			got := harness.As[harness.Verdict](with(key))
			assert.Equal(t, []any{own.User.ExternalID, own.User.Metadata, *own.Organization},
				[]any{got.User.ExternalID, got.User.Metadata, *got.Organization})
		}

		orgKey, _ := user.AddKey()
		expired := harness.As[struct{ Key string }](f.Admin().Post("/api/admin/keys", body{
			"name": "Brief", "scopes": []string{"read"}, "expiresAt": f.Clock.Now().Add(time.Second).Format(time.RFC3339Nano),
		}))
		f.Clock.Advance(2 * time.Second)
		for _, key := range []string{"foyer_bk_made-up", "made up", token, user.AccessToken, orgKey.AccessToken, app.ClientSecret, expired.Key} {
			with(key).Rejects("X-Foyer-Backend-Key")
		}
	}
}

func TestTheGoGuardSendsItsBackendKeyForAThirdParty(t *testing.T) {
	f := start(t)
	user := f.SignUp(owner, "Acme")
	f.Admin().Patch("/api/admin/users/"+user.User.ID, body{"externalId": "U-1"}).Is(http.StatusOK)
	token := user.Browser().Connect(f.AddApp(thirdParty), forMCP()...).Access

	for key, want := range map[string]string{"": "", f.Backend("usage").AccessToken: "U-1"} {
		g, err := guard.ByCheck(guard.Config{URL: f.URL, BackendKey: key})
		require.NoError(t, err)
		resource, err := g.Resource(guard.ResourceConfig{URL: mcp})
		require.NoError(t, err)
		request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, mcp, nil)
		request.Header.Set("Authorization", "Bearer "+token)
		answer := httptest.NewRecorder()

		resource.RequireUser(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			who, _ := guard.From(r.Context())
			w.Header().Set("External-Id", who.ExternalID)
		})).ServeHTTP(answer, request)

		assert.Equal(t, []any{http.StatusOK, want}, []any{answer.Code, answer.Header().Get("External-Id")})
	}
}

type connected struct {
	ID         string
	FirstParty bool
}

func TestYourOwnCommandLineIsListedAndDisconnectedByItself(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		user := f.SignUp(owner, "Acme")
		browser := user.Browser()
		tool, server := f.AddApp(commandLine), f.AddApp(nil)
		desktop := f.AddApp(body{"type": "native", "redirectUris": []string{"http://127.0.0.1/callback"}})
		confirm := func(app harness.App) device {
			d := startDevice(app)
			open(t, browser, d.Link).press("Continue")
			return d
		}
		listed := func() []connected { return harness.Items[connected](user.Get("/api/auth/apps")) }
		ofTool, ofDesktop, ofServer := harness.As[tokens](poll(tool, confirm(tool))), browser.Connect(desktop), browser.Connect(server)
		assert.Equal(t, []connected{{tool.ID, true}, {desktop.ID, true}}, listed())
		open(t, browser, "/account/apps").sees("Ledger CLI").sees("Signed in as you")
		unfetched := confirm(tool)

		user.At(f.Replica()).Delete("/api/auth/apps/"+tool.ID, nil).Is(http.StatusNoContent)

		check(user, ofTool.Access).Is(http.StatusUnauthorized)
		tool.Refresh(ofTool.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
		poll(tool, unfetched).Is(http.StatusBadRequest)
		for _, kept := range []harness.Response{browser.Check(), check(user, ofDesktop.Access), check(user, ofServer.Access)} {
			kept.Is(http.StatusOK)
		}

		poll(server, confirm(server)).Is(http.StatusOK)
		assert.Equal(t, []connected{{server.ID, true}, {desktop.ID, true}}, listed(), "any app that came by the device flow")
		browser.Submit("/logout").Is(http.StatusSeeOther)
		assert.Empty(t, listed(), "they ended with the session that confirmed them")
	})
}

func TestACodeEndsWithTheConsentOrTheAppThatItRestsOn(t *testing.T) {
	f := start(t)
	user := f.SignUp(owner, "Acme")
	browser := user.Browser()
	for name, end := range map[string]func(harness.App, tokens){
		"disconnected": func(app harness.App, _ tokens) { user.Delete("/api/auth/apps/"+app.ID, nil).Is(http.StatusNoContent) },
		"revoked":      func(app harness.App, got tokens) { app.Call("/oauth/revoke", "token", got.Refresh).Is(http.StatusOK) },
		"deleted": func(app harness.App, _ tokens) {
			f.Admin().Delete("/api/admin/apps/"+app.ID, nil).Is(http.StatusNoContent)
		},
	} {
		app := f.AddApp(thirdParty)
		got := browser.Connect(app, forMCP()...)
		code := browser.Authorize(app, append(forMCP(), "prompt", "none")...).Get("code")
		require.NotEmpty(t, code)

		end(app, got)

		assert.GreaterOrEqual(t, app.Exchange(code).Status, http.StatusBadRequest, name)
		assert.GreaterOrEqual(t, app.Refresh(got.Refresh).Status, http.StatusBadRequest, name)
		check(user, got.Access).Is(http.StatusUnauthorized)
	}
}
