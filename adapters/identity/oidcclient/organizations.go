package oidcclient

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// guardKey holds, in a context, the transport through which all of a flow's requests must go.
type guardKey struct{}

// Client implements ports.OIDCClient. It keeps nothing between calls, so a provider's new keys and an owner's changes take effect at
// once.
type Client struct{ Guard *safefetch.Client }

// groupClaims is what only an organization's own provider is asked about.
type groupClaims struct {
	Groups *stringList `json:"groups"`
	// Elsewhere names the claims that were too long for the token.
	Elsewhere map[string]string `json:"_claim_names"`
	Username  string            `json:"preferred_username"`
}

// stringList also takes one string, as some providers write a single group.
type stringList []string

func (l *stringList) UnmarshalJSON(raw []byte) error {
	var one string
	if json.Unmarshal(raw, &one) == nil {
		*l = stringList{one}
		return nil
	}
	// Any other shape counts as no groups, since the host's own providers pass through here too.
	_ = json.Unmarshal(raw, (*[]string)(l))
	return nil
}

func (c Client) open(ctx context.Context, party ports.Party) (context.Context, *Provider) {
	config := Config{ClientID: party.Provider.ClientID, ClientSecret: party.Secret, CallbackURL: party.Callback}
	return context.WithValue(ctx, guardKey{}, http.RoundTripper(c.Guard)), &Provider{
		config: config, kind: credential.OIDC, discoveryURL: party.Provider.Issuer,
	}
}

// brief leaves out the body that a library quotes, which would let an owner read what any server answers.
func brief(err error) string {
	if request, ok := errors.AsType[*url.Error](err); ok {
		return request.Err.Error()
	}
	if f, ok := errors.AsType[*fault.Error](err); ok && f.Unwrap() != nil {
		return brief(f.Unwrap())
	}
	if said := err.Error(); strings.Contains(said, "calls itself") || !strings.ContainsAny(said, "<{\n") {
		return fmt.Sprintf("%.200s", said)
	}
	return "its answer is not what OpenID Connect prescribes"
}

func (c Client) discover(ctx context.Context, p *Provider) (*discovery, error) {
	d, err := p.discover(ctx)
	if err == nil && !safefetch.ForBrowser(d.provider.Endpoint().AuthURL) {
		err = errors.New("its authorization endpoint is at no https address")
	}
	if err != nil {
		return nil, enterprise.Refusal("The provider's /.well-known/openid-configuration cannot be used: %s.", brief(err))
	}
	return d, nil
}

// Probe implements ports.OIDCClient.
func (c Client) Probe(ctx context.Context, party ports.Party) error {
	ctx, p := c.open(ctx, party)
	d, err := c.discover(ctx, p)
	if err != nil {
		return fault.Invalid("issuer", fault.From(err).Message)
	}
	if p.tryClient(ctx, d) != nil {
		return fault.Invalid("clientSecret",
			"The provider does not accept this client ID with this secret. Copy the secret's value, and not its ID.")
	}
	return nil
}

// AuthURL implements ports.OIDCClient.
func (c Client) AuthURL(ctx context.Context, party ports.Party, leaving ports.Departure) (string, error) {
	ctx, p := c.open(ctx, party)
	d, err := c.discover(ctx, p)
	if err != nil {
		return "", err
	}
	config := oauth2.Config{
		ClientID: p.config.ClientID, RedirectURL: party.Callback, Endpoint: d.provider.Endpoint(),
		Scopes: []string{oidc.ScopeOpenID, "email", "profile"},
	}
	// Okta tells groups only under this scope, and Entra refuses it.
	if slices.Contains(d.Scopes, "groups") {
		config.Scopes = append(config.Scopes, "groups")
	}
	options := []oauth2.AuthCodeOption{oidc.Nonce(leaving.Nonce), oauth2.S256ChallengeOption(leaving.Verifier)}
	if leaving.Hint != "" {
		options = append(options, oauth2.SetAuthURLParam("login_hint", string(leaving.Hint)))
	}
	if leaving.Again {
		options = append(options, oauth2.SetAuthURLParam("prompt", "login"))
	}
	return config.AuthCodeURL(leaving.State, options...), nil
}

// Exchange implements ports.OIDCClient.
func (c Client) Exchange(ctx context.Context, party ports.Party, a ports.SSOAttempt, code string) (enterprise.Claim, error) {
	ctx, p := c.open(ctx, party)
	d, who, accessToken, err := p.redeem(ctx, a, code)
	if err == nil && who.Issuer != d.Issuer {
		err = wrongIssuer(who)
	}
	switch {
	case errors.Is(err, ports.ErrProviderSetup):
		return enterprise.Claim{}, enterprise.Refusal("The provider refused our client, whose secret may have expired: %s.", brief(err))
	case err != nil:
		return enterprise.Claim{}, enterprise.Refusal("The provider gave no valid ID token: %s.", brief(err))
	}
	var unasked error
	if (who.thin() || who.Groups == nil) && who.Directory == "" && d.provider.UserInfoEndpoint() != "" {
		unasked = who.complete(withClient(ctx), d.provider, accessToken)
		if errors.Is(unasked, errOtherSubject) || (unasked != nil && who.thin()) {
			return enterprise.Claim{}, enterprise.Refusal("The provider's user info cannot be used: %s.", brief(unasked))
		}
	}
	return who.ofOrganization(unasked != nil)
}

func (c claims) ofOrganization(groupsUnknown bool) (enterprise.Claim, error) {
	a := c.assertion(c.Issuer, c.Subject, true)
	claim := enterprise.Claim{
		Subject: c.Subject, Email: c.Email, FirstName: a.FirstName, LastName: a.LastName,
		GroupsUnknown: c.Groups == nil && (groupsUnknown || c.Elsewhere["groups"] != ""),
	}
	if c.Groups != nil {
		claim.Groups = *c.Groups
	}
	if c.Directory != "" {
		// Entra has no address for a user without a mailbox. Elsewhere people choose their user names themselves.
		claim.Email = cmp.Or(c.Email, c.Username)
	}
	switch {
	case c.EmailVerified != nil && !c.verified():
		return claim, enterprise.Refusal("The provider says that the address is not verified.")
	case c.Issuer == googleIssuer && c.HostedDomain == "":
		return claim, enterprise.Refusal("This is a private Google account, and none of a Workspace.")
	}
	return claim, nil
}

const googleIssuer = "https://accounts.google.com"
