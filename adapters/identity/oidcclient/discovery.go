package oidcclient

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

// Neither library has a timeout of its own.
const timeout = 10 * time.Second

type discovery struct {
	Issuer  string   `json:"issuer"`
	KeysURL string   `json:"jwks_uri"`
	Scopes  []string `json:"scopes_supported"`
	// Algorithms may name ones that are not safe. The key set refuses all but those of public keys.
	Algorithms []string `json:"id_token_signing_alg_values_supported"`

	provider *oidc.Provider
	keys     oidc.KeySet
}

// discover runs on first use and is kept only once it has worked, so a provider that is down
// neither stops the start nor needs a restart afterwards.
func (p *Provider) discover(ctx context.Context) (*discovery, error) {
	if d := p.discovered.Load(); d != nil {
		return d, nil
	}
	// The issuer is compared below, where a trailing slash and Microsoft's patterns can be allowed.
	provider, err := oidc.NewProvider(oidc.InsecureIssuerURLContext(withClient(ctx), p.discoveryURL), p.discoveryURL)
	if err != nil {
		return nil, err
	}
	d := &discovery{provider: provider}
	if err := provider.Claims(d); err != nil {
		return nil, err
	}
	if p.kind != credential.Azure && strings.TrimRight(d.Issuer, "/") != strings.TrimRight(p.discoveryURL, "/") {
		return nil, fmt.Errorf("the provider at %s calls itself %q", p.discoveryURL, d.Issuer)
	}
	if endpoint := provider.Endpoint(); endpoint.AuthURL == "" || endpoint.TokenURL == "" || d.KeysURL == "" {
		return nil, errors.New("the discovery document lacks an endpoint")
	}
	d.keys = oidc.NewRemoteKeySet(withClient(context.WithoutCancel(ctx)), d.KeysURL)
	p.discovered.Store(d)
	return d, nil
}

// Inspect fetches the discovery document. It tries the client's secret too, if the provider checks that before the code.
func (p *Provider) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	finding := ports.Finding{Subject: p.label + " sign-in, with the callback " + p.config.CallbackURL}
	if d, err := p.discover(ctx); err != nil {
		finding.Problem = "Discovery failed: " + err.Error()
		finding.Remedy = "Check that this machine reaches " + p.discoveryURL + ", and that this names the right issuer or directory."
	} else if err := p.tryClient(ctx, d); err != nil {
		prefix := strings.ToUpper(string(p.kind))
		finding.Problem = "The provider does not accept the client: " + err.Error()
		finding.Remedy = "Check " + prefix + "_CLIENT_ID and " + prefix +
			"_CLIENT_SECRET, that the secret has not expired, and that the client may use the authorization code flow."
	}
	return []ports.Finding{finding}
}

func withClient(ctx context.Context) context.Context { return oidc.ClientContext(ctx, client(ctx)) }

func client(ctx context.Context) *http.Client {
	return &http.Client{Timeout: timeout, Transport: transport{ctx}}
}

// transport ends a request with its context, which goth does not pass on, and turns an outage
// into an error of the transport, so that it can be told from a refusal.
type transport struct{ ctx context.Context }

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	// The request's own context carries the client's timeout, and ends when the body is closed.
	ctx, cancel := context.WithCancel(request.Context())
	stop := context.AfterFunc(t.ctx, cancel)
	context.AfterFunc(ctx, func() { stop() })
	base, guarded := t.ctx.Value(guardKey{}).(http.RoundTripper)
	if !guarded {
		base = spans.Transport{}
	}
	response, err := base.RoundTrip(request.WithContext(ctx))
	if err == nil && (response.StatusCode >= http.StatusInternalServerError || response.StatusCode == http.StatusTooManyRequests) {
		return nil, errors.Join(errors.New("status "+response.Status), response.Body.Close())
	}
	return response, err
}
