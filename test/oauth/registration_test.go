package oauth

import (
	"encoding/json"
	"encoding/pem"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

var openRegistration = harness.Set("OAUTH_OPEN_REGISTRATION", "true")

func introduce(f *foyer, fields body) harness.Response {
	whole := body{"client_name": "Agent", "redirect_uris": []string{harness.Callback}, "token_endpoint_auth_method": "none"}
	maps.Copy(whole, fields)
	return f.Client().Post("/oauth/register", whole)
}

func register(f *foyer, fields body) harness.App {
	made := harness.As[struct {
		ID     string   `json:"client_id"`
		Secret string   `json:"client_secret"`
		URIs   []string `json:"redirect_uris"`
	}](introduce(f, fields).Is(http.StatusCreated))
	return harness.App{ClientID: made.ID, ClientSecret: made.Secret, RedirectURIs: made.URIs}.For(f.Client())
}

func TestAClientThatRegistersItselfIsAlwaysAThirdParty(t *testing.T) {
	f := start(t, openRegistration)
	user := f.SignUp(owner, "Acme")
	assert.Subset(t, harness.As[claims](user.Get("/.well-known/oauth-authorization-server")), claims{
		"registration_endpoint": f.URL + "/oauth/register", "client_id_metadata_document_supported": true,
	})
	for _, method := range []any{"none", "client_secret_post", nil} {
		app := register(f, body{
			"token_endpoint_auth_method": method, "firstParty": true, "first_party": true, "logo_uri": "https://elsewhere.example/logo.png",
		})
		assert.Equal(t, method != "none", app.ClientSecret != "")
		got := open(t, user.Browser(), app.Request("scope", "", "resource", mcp)).sees("This app registered itself").press("Allow").redeem(app)
		assert.Equal(t, "Agent", verdict(user, got.Access).App.Name)
		assert.Empty(t, verdict(user, got.Access).Permissions)
		user.Bearer(got.Access).Check().Is(http.StatusUnauthorized)
		app.Call("/oauth/device").Refuses(http.StatusBadRequest, "unauthorized_client")
		f.Admin().Patch("/api/admin/apps/"+app.ClientID, body{"firstParty": true}).Fails(http.StatusConflict, "APP_SELF_REGISTERED")
	}
}

func TestABadRegistrationIsRefusedWithItsCause(t *testing.T) {
	f := start(t, openRegistration)
	for _, uri := range []string{
		"http://app.example.com/callback", "javascript:alert(1)", "https://*.example.com/", "https://{slug}.example.com/", "/callback",
		"https://é.example/\"",
	} {
		r := introduce(f, body{"redirect_uris": []string{uri}}).Refuses(http.StatusBadRequest, "invalid_redirect_uri")
		assert.Regexp(t, `"error_description":"[ !#-\[\]-~]+"`, string(r.Body))
	}
	introduce(f, body{"redirect_uris": nil}).Refuses(http.StatusBadRequest, "invalid_redirect_uri")
	for _, fields := range []body{
		{"redirect_uris": harness.Callback}, {"grant_types": []string{"implicit"}}, {"response_types": []string{"token"}},
		{"token_endpoint_auth_method": "private_key_jwt"}, {"client_name": strings.Repeat("x", 20_000)},
	} {
		introduce(f, fields).Refuses(http.StatusBadRequest, "invalid_client_metadata")
	}
	f.Client().Submit("/oauth/register", "a", "b").Refuses(http.StatusBadRequest, "invalid_client_metadata")
	assert.Zero(t, f.Count("oauth_apps"))
}

func TestRegistrationIsClosedUnlessOpenedAndClosingItShutsOutThoseWhoCame(t *testing.T) {
	f := start(t, openRegistration)
	app, browser := register(f, nil), f.SignUp(owner, "Acme").Browser()
	got, closed := browser.Connect(app), f.Replica(harness.Set("OAUTH_OPEN_REGISTRATION", ""))
	introduce(closed, nil).Refuses(http.StatusForbidden, "access_denied")
	app.For(closed.Client()).Refresh(got.Refresh).Refuses(http.StatusUnauthorized, "invalid_client")
	open(t, browser.At(closed), app.Request()).sees("is not registered")
	open(t, browser.At(closed), app.Request("client_id", "https://localhost/client.json")).sees("is not registered")
}

func TestARegistrationThatNobodyUsedIsPurged(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		used, own := register(f, nil), f.AddApp(nil)
		register(f, nil)
		f.SignUp(owner, "Acme").Browser().Connect(used)
		f.Clock.Advance(8 * 24 * time.Hour)
		f.CleanUp()
		for query, want := range map[string]string{"": own.ClientID, "?selfRegistered=true": used.ClientID} {
			left := harness.Items[harness.App](f.Admin().Get("/api/admin/apps" + query))
			require.Len(t, left, 1)
			assert.Equal(t, want, left[0].ClientID)
		}
		f.Clock.Advance(90 * 24 * time.Hour)
		f.CleanUp()
		assert.Equal(t, 1, f.Count("oauth_apps"), "one that was used goes once it is old and has no grant")
	}, openRegistration)
}

// The binary runs in a process of its own, so that it can be given the certificate of the test's server.
func TestAClientIDMetadataDocumentIsFetchedOnlyWhereTheOperatorAllows(t *testing.T) {
	var fetched atomic.Int32
	server := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fetched.Add(1)
		_ = json.NewEncoder(w).Encode(body{
			"client_id": "https://" + r.Host + "/client.json", "client_name": "Agent", "redirect_uris": []string{"http://localhost/callback"},
		})
	}))
	t.Cleanup(server.Close)
	trust := harness.SetFile("SSL_CERT_FILE", "ca.pem",
		string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})))
	f := start(t, harness.AsProcess(harness.Binary(t)), openRegistration, trust)
	user := f.SignUp(owner, "Acme")
	app := harness.App{ClientID: server.URL + "/client.json", RedirectURIs: []string{"http://localhost:4711/callback"}}
	open(t, user.Browser(), app.Request()).sees("its host is not a public address")
	assert.Zero(t, fetched.Load())

	user = user.At(f.Replica(harness.Set("OUTBOUND_ALLOW", "127.0.0.1")))
	browser := user.Browser()
	got := open(t, browser, app.Request(forMCP()...)).sees("registered itself from " + server.Listener.Addr().String()).
		press("Allow").redeem(app)
	assert.Equal(t, app.ClientID, verdict(user, got.Access).App.ClientID)
	app.For(user).Refresh(got.Refresh).Is(http.StatusOK)
	open(t, browser, app.Request("redirect_uri", "https://elsewhere.example/callback")).sees("not registered for it")
	assert.EqualValues(t, 1, fetched.Load())
	open(t, browser, app.Request("client_id", server.URL+"/another.json")).sees("not the document's own address")
}

func TestTheDoctorNamesSettingsOfAppsThatAreWrongOrUnwise(t *testing.T) {
	f := start(t)
	said := f.RunWith(map[string]string{"OAUTH_RESOURCES": "http://mcp.example.com", "OUTBOUND_ALLOW": "intranet"}, "doctor").Fails()
	assert.Contains(t, said, `"http://mcp.example.com" is not an https address`)
	assert.Contains(t, said, `"intranet" is neither an address nor a range`)
	said = f.RunWith(map[string]string{"OAUTH_RESOURCES": "", "OAUTH_OPEN_REGISTRATION": "true", "OUTBOUND_ALLOW": "0.0.0.0/0"}, "doctor").
		Fails()
	assert.Contains(t, said, "no resource is listed")
	assert.Contains(t, said, "Every address is allowed")
}
