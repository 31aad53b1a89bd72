package oidcclient

import (
	"context"
	"crypto/subtle"
	"errors"
	"net/url"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/markbates/goth/providers/openidConnect"
	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

// AuthURL starts a flow with PKCE and a nonce.
func (p *Provider) AuthURL(ctx context.Context, a ports.SSOAttempt) (string, error) {
	_, flow, err := p.flow(ctx)
	if err != nil {
		return "", err
	}
	options := map[string]string{
		"nonce": a.Nonce, "code_challenge": oauth2.S256ChallengeFromVerifier(a.Verifier), "code_challenge_method": "S256",
	}
	if p.kind != credential.OIDC {
		// People often have a work and a private account, and must be able to choose.
		options["prompt"] = "select_account"
	}
	flow.SetAuthCodeOptions(options)
	session, err := flow.BeginAuth(a.State)
	if err != nil {
		return "", err
	}
	return session.GetAuthURL()
}

// Exchange trades a code for a verified identity.
func (p *Provider) Exchange(ctx context.Context, a ports.SSOAttempt, code string) (ports.Assertion, error) {
	d, c, accessToken, err := p.redeem(ctx, a, code)
	if err != nil {
		return ports.Assertion{}, err
	}
	var unconfirmed error
	if c.thin() && p.kind == credential.OIDC && d.provider.UserInfoEndpoint() != "" {
		unconfirmed = c.complete(withClient(ctx), d.provider, accessToken)
	}
	if errors.Is(unconfirmed, errOtherSubject) {
		return ports.Assertion{}, p.failure(unconfirmed)
	}
	assertion, err := p.identify(d.Issuer, c)
	if err != nil {
		return ports.Assertion{}, p.failure(err)
	}
	if assertion.Unconfirmed = unconfirmed; isOutage(unconfirmed) {
		assertion.Unconfirmed = p.unavailable(unconfirmed)
	}
	return assertion, nil
}

// redeem gives the claims of an ID token that is verified, but for its issuer.
func (p *Provider) redeem(ctx context.Context, a ports.SSOAttempt, code string) (d *discovery, c claims, accessToken string, err error) {
	d, flow, err := p.flow(ctx)
	if err != nil {
		return nil, c, "", err
	}
	// goth forwards a verifier and a redirect URI from these values, so they are never the callback's query.
	var session openidConnect.Session
	if _, err := session.Authorize(flow, url.Values{"code": {code}, "code_verifier": {a.Verifier}}); err != nil {
		return nil, c, "", p.tokenFailure(ctx, d, err)
	}
	if c, err = p.verify(ctx, d, session.IDToken, a.Nonce); err != nil {
		return nil, c, "", p.failure(err)
	}
	return d, c, session.AccessToken, nil
}

// flow makes goth's provider anew each time, because it keeps one attempt's options in itself.
func (p *Provider) flow(ctx context.Context) (*discovery, *openidConnect.Provider, error) {
	d, err := p.discover(ctx)
	if err != nil {
		return nil, nil, p.unavailable(err)
	}
	endpoint := d.provider.Endpoint()
	flow, err := openidConnect.NewCustomisedURL(p.config.ClientID, p.config.ClientSecret, p.config.CallbackURL,
		endpoint.AuthURL, endpoint.TokenURL, d.Issuer, "", "", oidc.ScopeOpenID, "email", "profile")
	if err != nil {
		return nil, nil, err
	}
	flow.HTTPClient = client(ctx)
	return d, flow, nil
}

func (p *Provider) verify(ctx context.Context, d *discovery, idToken, nonce string) (claims, error) {
	keys := &watchedKeys{KeySet: d.keys}
	token, err := oidc.NewVerifier(d.Issuer, keys, &oidc.Config{
		ClientID: p.config.ClientID, SupportedSigningAlgs: d.Algorithms, SkipIssuerCheck: true,
	}).Verify(ctx, idToken)
	if err != nil {
		return claims{}, errors.Join(err, keys.err)
	}
	var c claims
	switch err := token.Claims(&c); {
	case err != nil:
		return claims{}, err
	case nonce == "" || subtle.ConstantTimeCompare([]byte(token.Nonce), []byte(nonce)) != 1:
		return claims{}, errors.New("the ID token has another nonce")
	case c.AuthorizedParty != "" && c.AuthorizedParty != p.config.ClientID:
		return claims{}, errors.New("the ID token was issued to another client")
	case c.Subject == "":
		return claims{}, errors.New("the ID token has no subject")
	}
	return c, nil
}

// watchedKeys keeps the key set's error, which the verifier flattens to text. Without it, keys
// that cannot be fetched would look like a forged token.
type watchedKeys struct {
	oidc.KeySet
	err error
}

func (k *watchedKeys) VerifySignature(ctx context.Context, token string) (payload []byte, err error) {
	payload, k.err = k.KeySet.VerifySignature(ctx, token)
	return payload, k.err
}
