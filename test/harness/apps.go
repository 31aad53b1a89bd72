package harness

import (
	"crypto/sha256"
	"encoding/base64"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"
)

// What the apps of the helpers use, unless a test says otherwise.
const (
	Callback = "https://app.example.com/callback"
	Verifier = "Hq3vN8sLw2Zk7Rb5Tc1Yx9Md4Pf6Gj0Ua-Ee_Oi.Kn~Vt"
)

// App is an OAuth client, at the back channel of one realm.
type App struct {
	ID, ClientID, ClientSecret string
	RedirectURIs               []string

	server *Client
}

// AppTokens is the answer of the token endpoint.
type AppTokens struct {
	Access    string `json:"access_token"`
	Refresh   string `json:"refresh_token"`
	ID        string `json:"id_token"`
	Type      string `json:"token_type"`
	Scope     string `json:"scope"`
	ExpiresIn int    `json:"expires_in"`
}

// AddApp registers an app: a first-party web app at Callback, but for what the body says.
func (f *Foyer) AddApp(body Body) App {
	f.t.Helper()
	whole := Body{"name": "Ledger", "type": "web"}
	if body["type"] != "machine" {
		whole["redirectUris"] = []string{Callback}
	}
	maps.Copy(whole, body)
	return As[App](f.Admin().Post("/api/admin/apps", whole).Is(http.StatusCreated)).For(f.Client())
}

// For gives a copy that calls the realm and the replica of a client.
func (a App) For(c *Client) App {
	a.server = c.f.ClientIn(c.Slug)
	return a
}

// Form makes a form of pairs of names and values. A later value replaces an earlier, and an empty one removes it.
func Form(pairs ...string) url.Values {
	form := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		if form.Set(pair[0], pair[1]); pair[1] == "" {
			form.Del(pair[0])
		}
	}
	return form
}

// Submit sends a form as a page of Foyer's would.
func (c *Client) Submit(path string, pairs ...string) Response {
	return c.With("Sec-Fetch-Site", "same-origin").
		Send(http.MethodPost, path, "application/x-www-form-urlencoded", []byte(Form(pairs...).Encode()))
}

// Browser gives the same person on another device, logged in on the pages.
func (c *Client) Browser() *Client {
	c.f.t.Helper()
	b := c.NewDevice()
	b.FinishOnPage(c.Email, b.Submit("/login", "email", c.Email, "password", c.Password)).Is(http.StatusSeeOther)
	return b
}

// Request is the path of a sound authorization request, changed by the pairs.
func (a App) Request(pairs ...string) string {
	challenge := sha256.Sum256([]byte(Verifier))
	return "/oauth/authorize?" + Form(append([]string{
		"client_id", a.ClientID, "redirect_uri", a.RedirectURIs[0], "response_type", "code", "scope", "openid email profile offline_access",
		"state", "a state",
		"code_challenge", base64.RawURLEncoding.EncodeToString(challenge[:]), "code_challenge_method", "S256",
	}, pairs...)...).Encode()
}

// Call sends a form to an endpoint, with the app's credentials unless the pairs replace them.
func (a App) Call(path string, pairs ...string) Response {
	return a.server.Submit(path, append([]string{"client_id", a.ClientID, "client_secret", a.ClientSecret}, pairs...)...)
}

// Exchange offers a code.
func (a App) Exchange(code string, pairs ...string) Response {
	return a.Call("/oauth/token",
		append([]string{"grant_type", "authorization_code", "code", code, "redirect_uri", a.RedirectURIs[0], "code_verifier", Verifier},
			pairs...)...)
}

// Refresh offers a refresh token.
func (a App) Refresh(token string, pairs ...string) Response {
	return a.Call("/oauth/token", append([]string{"grant_type", "refresh_token", "refresh_token", token}, pairs...)...)
}

// Follow goes on from an answer through Foyer's redirects. It gives the last answer with its address,
// or with the address elsewhere that it leads to.
func (c *Client) Follow(r Response) (last Response, at *url.URL) {
	c.f.t.Helper()
	for r.Status == http.StatusSeeOther {
		var err error
		at, err = url.Parse(r.Header.Get("Location"))
		require.NoError(c.f.t, err)
		if at.IsAbs() && !strings.HasPrefix(at.String(), c.f.settings["APP_URL"]+"/") {
			break
		}
		r = c.Get(c.f.URL + at.RequestURI())
	}
	return r, at
}

// Authorize takes a browser through a request, says yes where it is asked, and gives what the app is sent.
func (c *Client) Authorize(a App, pairs ...string) url.Values {
	c.f.t.Helper()
	r, at := c.Follow(c.Get(a.Request(pairs...)))
	if r.Status == http.StatusOK && at != nil && strings.HasSuffix(at.Path, "/oauth/continue") {
		r, at = c.Follow(c.Submit(c.f.URL + at.RequestURI()))
	}
	r.Is(http.StatusSeeOther)
	return at.Query()
}

// Connect is Authorize and then Exchange.
func (c *Client) Connect(a App, pairs ...string) AppTokens {
	c.f.t.Helper()
	answer := c.Authorize(a, pairs...)
	require.Empty(c.f.t, answer.Get("error"), answer.Get("error_description"))
	return As[AppTokens](a.For(c).Exchange(answer.Get("code")))
}

// Refuses demands an error of OAuth.
func (r Response) Refuses(status int, code string) Response {
	r.t.Helper()
	require.Equal(r.t, code, r.Is(status).Fault().Error, "%s", r)
	return r
}
