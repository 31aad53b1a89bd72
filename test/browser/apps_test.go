package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestThePagesOfAppsFitAPhoneAndADesktop(t *testing.T) {
	const resource = "https://mcp.example.com/mcp"
	f := harness.Start(t, withAdmin, harness.Set("OAUTH_RESOURCES", resource), harness.Set("OAUTH_OPEN_REGISTRATION", "true"))
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, "arrived with ", r.URL.Query().Get("code"))
	}))
	defer site.Close()
	callback := []string{site.URL + "/callback"}
	user, _ := f.Buy("starter", owner, "Acme")
	own, cli := f.AddApp(harness.Body{"redirectUris": callback}), f.AddApp(harness.Body{"name": "Ledger CLI", "type": "native"})
	agent := harness.App{RedirectURIs: callback}.For(user)
	agent.ClientID = harness.As[map[string]any](user.Post("/oauth/register", harness.Body{
		"client_name": "Research Agent", "redirect_uris": callback, "token_endpoint_auth_method": "none",
	}))["client_id"].(string)

	b := signedInAs(t, f, owner).open(agent.Request("resource", resource, "scope", "report:view invoice:mark-paid")).inspect("app-consent").
		press("Allow").sees("arrived")
	agent.Exchange(strings.TrimPrefix(strings.TrimSpace(b.text("body")), "arrived with ")).Is(http.StatusOK)
	b.open("/account/apps").sees("Research Agent").inspect("account-apps")
	b.open(own.Request("redirect_uri", "https://elsewhere.example")).inspect("app-refused").open("/oauth/logout").inspect("app-logout")

	code := harness.As[map[string]any](cli.Call("/oauth/device"))["user_code"].(string)
	b.open("/device").fill("Code", "bbbb").enter().sees("not right").inspect("device-code").fill("Code", strings.ToLower(code)).enter()
	b.sees("Sign in to Ledger CLI").inspect("device-question").press("Continue").sees("is connected").inspect("device-done")

	user.Post("/api/orgs", harness.Body{"name": "Globe Trading Company"}).Is(http.StatusCreated)
	b.open(own.Request()).sees("Choose an organization").inspect("app-choice").press("Continue").sees("arrived")
	f.SignUp(colleague, "Dots")
	f.Clock.Advance(15 * 24 * time.Hour)
	signedInAs(t, f, colleague).open(own.Request()).sees("Restore access").inspect("app-closed")

	b = newTab(t, f).open("/login").signInAsAdmin(f).tour("/admin/apps", "/admin/apps/new").fill("Name", "Dashboard")
	b.fill("Redirect URIs", "https://app.example.com/callback").press("Register").sees("shown only now").inspect("admin-app-secret")
	assert.Contains(t, b.press("I have saved it").inspect("admin-app").text("main"), f.URL)
}
