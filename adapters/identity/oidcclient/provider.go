// Package oidcclient logs users in through Google, Microsoft, GitHub or any other OpenID provider.
//
// goth runs the authorization-code flow, always through its openidConnect provider, since its
// Google and Microsoft providers have no PKCE. It verifies no ID token, so go-oidc does that.
package oidcclient

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"sync/atomic"

	"github.com/foyer-project/foyer/adapters/internal/outbound"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Config is Foyer's registration with a provider.
type Config struct {
	ClientID     string
	ClientSecret string
	CallbackURL  string
	// IssuerURL is required by NewOIDC. For the others it replaces https://accounts.google.com,
	// https://login.microsoftonline.com or https://github.com.
	IssuerURL string
	// TenantID is Microsoft's directory: an id, a domain, "organizations", or "common", the default.
	TenantID string
	// Name is the label of an OpenID provider.
	Name string
}

// Provider implements ports.IdentityProvider and ports.Inspector.
type Provider struct {
	config Config
	kind   credential.Provider
	label  string
	// discoveryURL is what /.well-known/openid-configuration is appended to.
	discoveryURL string
	// identify applies the brand's rules to a token whose signature, audience, expiry and nonce
	// are verified. It checks the issuer, since only Microsoft's rules can tell the right one.
	identify func(discoveredIssuer string, c claims) (ports.Assertion, error)

	discovered atomic.Pointer[discovery]
}

// NewGoogle makes the provider for Google accounts.
func NewGoogle(config Config) (*Provider, error) {
	config.IssuerURL = cmp.Or(config.IssuerURL, "https://accounts.google.com")
	return checked(&Provider{
		config: config, kind: credential.Google, label: "Google", discoveryURL: config.IssuerURL, identify: identifyGoogle,
	})
}

// NewMicrosoft makes the provider for Microsoft Entra ID and personal Microsoft accounts.
func NewMicrosoft(config Config) (*Provider, error) {
	config.IssuerURL = strings.TrimRight(cmp.Or(config.IssuerURL, "https://login.microsoftonline.com"), "/")
	m := microsoft{authority: config.IssuerURL, directory: cmp.Or(strings.ToLower(strings.TrimSpace(config.TenantID)), "common")}
	return checked(&Provider{
		config: config, kind: credential.Azure, label: "Microsoft", discoveryURL: m.issuer(url.PathEscape(m.directory)), identify: m.identify,
	})
}

// NewOIDC makes the provider for any other issuer.
func NewOIDC(config Config) (*Provider, error) {
	return checked(&Provider{
		config: config, kind: credential.OIDC, label: cmp.Or(config.Name, "SSO"), discoveryURL: config.IssuerURL, identify: identifyStandard,
	})
}

func checked(p *Provider) (*Provider, error) {
	if err := p.config.check(p.label); err != nil {
		return nil, err
	}
	return p, nil
}

func (c Config) check(label string) error {
	var problem error
	switch {
	case c.ClientID == "" || c.ClientSecret == "":
		problem = errors.New("both a client id and a client secret are needed")
	case !outbound.IsWebURL(c.IssuerURL):
		problem = errors.New("the issuer URL must start with https://")
	case !outbound.IsWebURL(c.CallbackURL):
		problem = errors.New("the callback URL must start with https://")
	default:
		return nil
	}
	return fmt.Errorf("signing in with %s: %w", label, problem)
}

// Provider names the provider in routes and in storage.
func (p *Provider) Provider() credential.Provider { return p.kind }

// Label is the name on the button.
func (p *Provider) Label() string { return p.label }

func (p *Provider) unavailable(cause error) error {
	return fault.Unavailable("Signing in with "+p.label, cause)
}
