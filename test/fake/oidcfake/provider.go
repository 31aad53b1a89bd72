// Package oidcfake is an OpenID provider on loopback that plays Google,
// Microsoft or a provider of no particular brand. Its authorization endpoint
// asks nothing and redirects straight back.
package oidcfake

import (
	"crypto/rand"
	"crypto/rsa"
	"net/http"
	"net/url"
	"sync"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake"
)

// The one client that the provider knows.
const (
	ClientID     = "fake-client-id"
	ClientSecret = "fake-client-secret"
)

// Microsoft directories.
const (
	Directory        = "11111111-1111-4111-8111-111111111111"
	ForeignDirectory = "22222222-2222-4222-8222-222222222222"
	// PersonalDirectory is the directory of all personal Microsoft accounts.
	PersonalDirectory = "9188040d-6c67-4c5b-b112-36a304b66dad"
)

// Flaw is one way to spoil an ID token.
type Flaw string

// The flaws that Spoil takes.
const (
	WrongAudience  Flaw = "wrong audience"
	WrongIssuer    Flaw = "wrong issuer"
	WrongNonce     Flaw = "wrong nonce"
	Expired        Flaw = "expired"
	NoExpiry       Flaw = "no expiry"
	WrongSignature Flaw = "wrong signature"
	Unsigned       Flaw = "unsigned"
	NoIDToken      Flaw = "no ID token"
)

// Spoil also takes these, which are no reason to doubt the person.
const (
	// NoProfile leaves the address and the name to the user-info endpoint.
	NoProfile Flaw = "no profile"
	// Thin leaves only email_verified to the user-info endpoint, as Okta does. With ThinAndRefused that
	// endpoint turns the access token down, and with ThinAndMixedUp it tells of somebody else.
	Thin           Flaw = "thin"
	ThinAndRefused Flaw = "thin, and user info refused"
	ThinAndMixedUp Flaw = "thin, and user info of another subject"
	// KeysDown fails the request for keys that follows the token.
	KeysDown Flaw = "keys down"
)

// Flaws lists every flaw for which a token must be refused.
func Flaws() []Flaw {
	return []Flaw{WrongAudience, WrongIssuer, WrongNonce, Expired, NoExpiry, WrongSignature, Unsigned, NoIDToken}
}

// Claims describe the person who logs in. Empty ones are left out of the token.
type Claims struct {
	Subject       string `json:"-"`
	Email         string `json:"email,omitempty"`
	EmailVerified bool   `json:"email_verified,omitempty"`
	Name          string `json:"name,omitempty"`
	GivenName     string `json:"given_name,omitempty"`
	FamilyName    string `json:"family_name,omitempty"`
	// HostedDomain is Google's mark of a Workspace account.
	HostedDomain string `json:"hd,omitempty"`
	// The rest are Microsoft's.
	TenantID            string `json:"tid,omitempty"`
	ObjectID            string `json:"oid,omitempty"`
	PreferredUsername   string `json:"preferred_username,omitempty"`
	DomainOwnerVerified bool   `json:"xms_edov,omitempty"`
}

// Provider is a running provider. Its URL is the issuer, or for Microsoft the
// authority that directories are appended to.
type Provider struct {
	fake.Service

	t     fake.T
	brand brand

	mu     sync.Mutex
	claims Claims
	flaw   Flaw
	// refusal is what the next login brings back in place of a code.
	refusal url.Values
	grants  map[string]grant
	// issued holds the grants that were redeemed, by access token.
	issued   map[string]grant
	keysDown bool
}

type brand int

const (
	generic brand = iota
	google
	microsoft
)

// RSA keys are slow to make, so the providers of one test binary share theirs.
var signingKey = sync.OnceValues(func() (*rsa.PrivateKey, error) { return rsa.GenerateKey(rand.Reader, 2048) })

// New starts a provider of no particular brand.
func New(t fake.T) *Provider { return start(t, generic) }

// NewGoogle starts a provider that plays Google.
func NewGoogle(t fake.T) *Provider { return start(t, google) }

// NewMicrosoft starts a provider that plays Microsoft's v2.0 endpoints, for any directory.
func NewMicrosoft(t fake.T) *Provider { return start(t, microsoft) }

func start(t fake.T, b brand) *Provider {
	p := &Provider{t: t, brand: b, grants: map[string]grant{}, issued: map[string]grant{}}
	p.claims = p.Person("person@example.com")
	mux := http.NewServeMux()
	mux.HandleFunc("GET /.well-known/openid-configuration", p.discovery)
	mux.HandleFunc("GET /{directory}/v2.0/.well-known/openid-configuration", p.discovery)
	mux.HandleFunc("GET /authorize", p.authorize)
	mux.HandleFunc("POST /token", p.token)
	mux.HandleFunc("GET /keys", p.keys)
	mux.HandleFunc("GET /userinfo", p.userInfo)
	p.Serve(t, mux)
	return p
}

// SignInAs sets who logs in from now on.
func (p *Provider) SignInAs(claims Claims) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.claims = claims
}

// Spoil gives the next login's ID token a flaw.
func (p *Provider) Spoil(flaw Flaw) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.flaw = flaw
}

// DenyNext makes the person cancel the next login.
func (p *Provider) DenyNext() { p.RefuseNext("access_denied", "") }

// RefuseNext ends the next login with an OAuth error.
func (p *Provider) RefuseNext(code, description string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.refusal = url.Values{"error": {code}, "error_description": {description}}
}

// Visit opens an authorization URL as a browser would, and returns the
// callback URL that the provider redirects to, without following it.
func (p *Provider) Visit(authorizationURL string) string {
	p.t.Helper()
	return Visit(p.t, authorizationURL)
}

// Visit is Provider.Visit for any provider that redirects straight back.
func Visit(t fake.T, authorizationURL string) string {
	t.Helper()
	client := http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.Get(authorizationURL)
	require.NoError(t, err)
	require.NoError(t, response.Body.Close())
	require.Equal(t, http.StatusFound, response.StatusCode, "the provider refused the authorization request")
	return response.Header.Get("Location")
}
