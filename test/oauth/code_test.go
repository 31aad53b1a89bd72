package oauth

import (
	"crypto/rsa"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// verified checks an ID token as a client does: by the keys and the issuer that discovery names.
func verified(t *testing.T, f *foyer, c *client, app harness.App, idToken string) claims {
	t.Helper()
	metadata := harness.As[claims](c.Get("/.well-known/openid-configuration"))
	keys, read := harness.As[jose.JSONWebKeySet](c.Get(metadata["jwks_uri"].(string))), jwt.MapClaims{}
	_, err := jwt.ParseWithClaims(idToken, read, func(token *jwt.Token) (any, error) {
		return keys.Key(token.Header["kid"].(string))[0].Key.(*rsa.PublicKey), nil
	}, jwt.WithValidMethods([]string{"RS256"}), jwt.WithIssuer(metadata["issuer"].(string)), jwt.WithAudience(app.ClientID),
		jwt.WithTimeFunc(f.Clock.Now))
	require.NoError(t, err)
	return read
}

func TestAFirstPartyGetsTheSessionsOwnTokenAndAnIDTokenInEitherKindOfRealm(t *testing.T) {
	for name, secret := range map[string]string{"with keys": "", "with JWT_SECRET": "Mv5Xq8Lr2Tz7Nb4Kc9Wd3Hs6Pf1Gj0Ya"} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				staff := f.SignUp(owner, "Acme")
				for realm, user := range map[string]*client{"platform": staff, "customers": f.ClientIn("acme").SignUp(shopper, "Cafe")} {
					app, browser := f.AddApp(body{"realm": realm}).For(user), user.Browser()
					first := browser.Get(app.Request("nonce", "once")).Is(http.StatusSeeOther)
					answer, err := url.Parse(first.Header.Get("Location"))
					require.NoError(t, err)
					assert.Equal(t, harness.Callback, "https://"+answer.Host+answer.Path, "no page comes between")
					assert.Equal(t, "a state", answer.Query().Get("state"))
					assert.Equal(t, f.URL+map[string]string{"customers": "/org/acme"}[realm], answer.Query().Get("iss"))

					exchanged := app.Exchange(answer.Query().Get("code"))
					assert.Equal(t, "no-store", exchanged.Header.Get("Cache-Control"))
					got := harness.As[tokens](exchanged)
					assert.Equal(t, []any{"Bearer", 900, "email offline_access openid profile"}, []any{got.Type, got.ExpiresIn, got.Scope})
					asApp := user.NewDevice().Bearer(got.Access)
					sessions := harness.Items[harness.Session](asApp.Get("/api/auth/sessions"))
					require.True(t, sessions[1].Current, "the JSON API takes it as the browser's session")

					person := claims{
						"sub": user.User.ID, "sid": sessions[1].ID, "email": user.Email, "email_verified": true, "name": "Test User", "given_name": "Test",
						"family_name": "User",
						"org_id":      user.Organization.OrgID, "org_name": user.Organization.Name, "role": "owner",
					}
					id := verified(t, f, user, app, got.ID)
					assert.Subset(t, id, person)
					assert.Equal(t, "once", id["nonce"])
					assert.Equal(t, person, harness.As[claims](asApp.Get("/oauth/userinfo")))
					assert.Equal(t, harness.As[harness.Verdict](user.Check()), harness.As[harness.Verdict](asApp.Check()))
				}
			}, harness.Set("JWT_SECRET", secret))
		})
	}
}

func TestScopesDecideWhatAnAppIsTold(t *testing.T) {
	f := start(t, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	user := f.Client()
	user.Email, user.Password = owner, harness.Password
	user.Register(owner, harness.Password, "Acme").Is(http.StatusCreated)
	own, other, browser := f.AddApp(nil), f.AddApp(thirdParty), user.Browser()

	bare := browser.Connect(other, "scope", "openid groups")
	assert.Equal(t, "openid", bare.Scope, "OpenID Connect ignores a scope that it does not know")
	assert.NotContains(t, claimsOf(t, bare.ID), "email")
	assert.NotContains(t, harness.As[claims](user.Bearer(bare.Access).Get("/oauth/userinfo")), "name")
	assert.Empty(t, bare.Refresh, "a third party has to ask for offline_access")

	unproved := browser.Connect(own, "scope", "openid email")
	assert.Equal(t, false, claimsOf(t, unproved.ID)["email_verified"])
	assert.NotEmpty(t, unproved.Refresh)

	plain := browser.Connect(other, "scope", "")
	assert.Empty(t, plain.ID)
	assert.NotEmpty(t, plain.Refresh)
	refused := user.Bearer(plain.Access).Get("/oauth/userinfo").Refuses(http.StatusForbidden, "insufficient_scope")
	assert.Equal(t, `Bearer error="insufficient_scope"`, refused.Header.Get("WWW-Authenticate"))
}

func TestABadAuthorizationRequestGoesBackToTheAppWithItsError(t *testing.T) {
	f := start(t)
	browser, app, public := f.SignUp(owner, "Acme").Browser(), f.AddApp(nil), f.AddApp(body{"type": "spa"})
	for name, c := range map[string]struct {
		path, want string
	}{
		"no response type":          {app.Request("response_type", ""), "invalid_request"},
		"the implicit grant":        {app.Request("response_type", "token"), "unsupported_response_type"},
		"the hybrid flow":           {app.Request("response_type", "code id_token"), "unsupported_response_type"},
		"an answer by fragment":     {app.Request("response_mode", "fragment"), "invalid_request"},
		"no PKCE":                   {app.Request("code_challenge", "", "code_challenge_method", ""), "invalid_request"},
		"plain PKCE":                {app.Request("code_challenge_method", "plain"), "invalid_request"},
		"PKCE that is plain unsaid": {app.Request("code_challenge_method", ""), "invalid_request"},
		"a short challenge":         {app.Request("code_challenge", "abc"), "invalid_request"},
		"a nonce without a secret":  {public.Request("code_challenge", "", "code_challenge_method", "", "nonce", "n"), "invalid_request"},
		"a nonce without openid": {
			app.Request("code_challenge", "", "code_challenge_method", "", "nonce", "n", "scope", "email"), "invalid_request",
		},
		"an unknown scope":       {app.Request("scope", "everything"), "invalid_scope"},
		"an unknown resource":    {app.Request("resource", "https://other.example.com"), "invalid_target"},
		"two resources":          {app.Request("resource", mcp) + "&resource=" + reports, "invalid_target"},
		"a repeated parameter":   {app.Request() + "&scope=openid", "invalid_request"},
		"none with login":        {app.Request("prompt", "none login"), "invalid_request"},
		"a negative age":         {app.Request("max_age", "-1"), "invalid_request"},
		"a request object":       {app.Request("request", "e30.e30."), "request_not_supported"},
		"a request by reference": {app.Request("request_uri", "urn:x"), "request_uri_not_supported"},
		"a long nonce":           {app.Request("nonce", strings.Repeat("n", 513)), "invalid_request"},
		"a made-up hint":         {app.Request("id_token_hint", "e30.e30.e30"), "invalid_request"},
		"another's organization": {app.Request("organization", f.SignUp(colleague, "Globe").Organization.OrgID), "access_denied"},
	} {
		answer := open(t, browser, c.path).answer()
		assert.Equal(t, []string{c.want, "a state", f.URL, ""},
			[]string{answer.Get("error"), answer.Get("state"), answer.Get("iss"), answer.Get("code")}, name)
		assert.NotEmpty(t, answer.Get("error_description"), name)
	}

	code := browser.Authorize(app, "code_challenge", "", "code_challenge_method", "", "nonce", "n").Get("code")
	assert.Equal(t, "n", claimsOf(t, harness.As[tokens](app.Exchange(code, "code_verifier", "")).ID)["nonce"],
		"a web app may use a nonce instead")
}

func TestABadTokenRequestGetsTheErrorOfTheRFCAndSpendsNoCode(t *testing.T) {
	f := start(t)
	browser, app, public := f.SignUp(owner, "Acme").Browser(), f.AddApp(nil), f.AddApp(body{"type": "spa"})
	code, anybody := browser.Authorize(app).Get("code"), f.Client()
	form := harness.Form("grant_type", "authorization_code", "code", code, "client_id", app.ClientID, "client_secret", app.ClientSecret).
		Encode()

	for _, r := range []harness.Response{
		app.Exchange(code, "client_secret", "wrong"), app.Exchange(code, "client_secret", ""), app.Exchange(code, "client_id", "nobody"),
		app.Exchange(code, "client_id", "", "client_secret", ""), public.Exchange(code, "client_secret", "made up"),
		app.Exchange(code, "client_secret", "", "client_assertion", "e30.e30.e30"),
		app.Call("/oauth/introspect", "token", "x", "client_secret", ""), public.Call("/oauth/introspect", "token", "x"),
	} {
		assert.Contains(t, r.Refuses(http.StatusUnauthorized, "invalid_client").Header.Get("WWW-Authenticate"), "Basic")
	}
	for want, answers := range map[string][]harness.Response{
		"unsupported_grant_type": {
			app.Call("/oauth/token", "grant_type", "password", "username", owner, "password", harness.Password),
			app.Call("/oauth/token", "grant_type", "urn:ietf:params:oauth:grant-type:token-exchange"),
		},
		"unauthorized_client": {app.Call("/oauth/token", "grant_type", "client_credentials"), public.Call("/oauth/device")},
		"invalid_grant":       {app.Exchange("made up"), app.Refresh("made up"), app.Refresh(code)},
		"invalid_target":      {app.Exchange(code, "resource", "https://other.example.com")},
		"invalid_request": {
			app.Call("/oauth/token"), app.Exchange(""), app.Refresh(""), app.Call("/oauth/revoke"), app.Call("/oauth/introspect"),
			anybody.Submit("/oauth/token?" + form),
			anybody.Post("/oauth/token", body{"grant_type": "authorization_code", "code": code}),
			anybody.Send(http.MethodPost, "/oauth/token", "application/x-www-form-urlencoded", []byte(form+"&code=another")),
			anybody.Send(http.MethodPost, "/oauth/token", "application/x-www-form-urlencoded", []byte("a=%zz")),
		},
	} {
		for _, r := range answers {
			r.Refuses(http.StatusBadRequest, want)
		}
	}
	assert.Equal(t, "POST", anybody.Get("/oauth/token?"+form).Refuses(http.StatusMethodNotAllowed, "invalid_request").Header.Get("Allow"))
	assert.Equal(t, "Bearer", anybody.Get("/oauth/userinfo").Is(http.StatusUnauthorized).Header.Get("WWW-Authenticate"))
	f.ClientIn("nowhere").Submit("/oauth/token").Is(http.StatusNotFound)
	app.Exchange(code).Is(http.StatusOK)
}

func TestACodeLastsAMinute(t *testing.T) {
	f := start(t)
	browser, app := f.SignUp(owner, "Acme").Browser(), f.AddApp(nil)
	early, late := browser.Authorize(app).Get("code"), browser.Authorize(app).Get("code")
	f.Clock.Advance(59 * time.Second)
	app.Exchange(early).Is(http.StatusOK)
	f.Clock.Advance(time.Second)
	app.Exchange(late).Refuses(http.StatusBadRequest, "invalid_grant")
}

func TestEachIssuerDescribesItselfWhereverClientsLookAndToAnyOrigin(t *testing.T) {
	f := start(t, harness.Set("ALLOWED_ORIGINS", "https://own.example.com"))
	f.SignUp(owner, "Acme")
	for issuer, paths := range map[string][]string{
		"": {"/.well-known/openid-configuration", "/.well-known/oauth-authorization-server"},
		"/org/acme": {
			"/org/acme/.well-known/openid-configuration", "/.well-known/oauth-authorization-server/org/acme",
			"/.well-known/openid-configuration/org/acme", "/org/acme/.well-known/oauth-authorization-server",
		},
	} {
		for _, path := range paths {
			for _, origin := range []string{"https://own.example.com", "https://any.example.org"} {
				r := f.Client().With("Origin", origin).Get(path)
				assert.Equal(t, []string{"*", ""},
					[]string{r.Header.Get("Access-Control-Allow-Origin"), r.Header.Get("Access-Control-Allow-Credentials")}, path)
			}
			m := harness.As[claims](f.Client().Get(path))
			assert.Subset(t, m, claims{
				"issuer": f.URL + issuer, "token_endpoint": f.URL + issuer + "/oauth/token", "code_challenge_methods_supported": []any{"S256"},
				"response_types_supported": []any{"code"}, "authorization_response_iss_parameter_supported": true,
			}, path)
			assert.NotContains(t, m, "registration_endpoint")
			assert.Contains(t, m["scopes_supported"], "report:view")
		}
	}
}

func TestTheAPIAnswersTheHostsOwnBrowserAppsButTakesNoCookieFromThem(t *testing.T) {
	f := start(t)
	f.SignUp(owner, "Acme")
	f.AddApp(body{"type": "spa"})
	f.AddApp(body{"type": "spa", "realm": "customers", "redirectUris": []string{"https://{slug}.shop.example.com/callback"}})
	f.AddApp(body{"type": "spa", "firstParty": false, "redirectUris": []string{"https://other.example.org/callback"}})
	for _, c := range []struct {
		slug, origin string
		allowed      bool
	}{
		{"", "https://app.example.com", true}, {"acme", "https://acme.shop.example.com", true},
		{"", "https://other.example.org", false}, {"", "https://acme.shop.example.com", false}, {"", "null", false},
		{"acme", "https://globe.shop.example.com", false}, {"acme", "https://app.example.com", false},
	} {
		for _, method := range []string{http.MethodOptions, http.MethodGet} {
			header := f.ClientIn(c.slug).With("Origin", c.origin).Do(method, "/api/auth/check", nil).Header
			assert.Equal(t, c.allowed, header.Get("Access-Control-Allow-Origin") == c.origin, "%s %v", method, c)
			assert.Empty(t, header.Get("Access-Control-Allow-Credentials"))
		}
	}
}
