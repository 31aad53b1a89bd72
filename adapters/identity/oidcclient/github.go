package oidcclient

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/markbates/goth/providers/github"
	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	gitHubLabel = "GitHub"
	// maxAddressList bounds one page of a hundred addresses.
	maxAddressList = 256 << 10
)

// GitHub implements ports.IdentityProvider and ports.Inspector. GitHub has no ID token, so the
// identity is read from its API.
type GitHub struct {
	config Config
	api    string
}

// NewGitHub makes the provider for GitHub accounts.
func NewGitHub(config Config) (*GitHub, error) {
	g := &GitHub{config: config, api: "https://api.github.com"}
	g.config.IssuerURL = strings.TrimRight(cmp.Or(config.IssuerURL, "https://github.com"), "/")
	if g.config.IssuerURL != "https://github.com" {
		g.api = g.config.IssuerURL + "/api/v3"
	}
	if err := g.config.check(gitHubLabel); err != nil {
		return nil, err
	}
	return g, nil
}

// Provider names the provider in routes and in storage.
func (g *GitHub) Provider() credential.Provider { return credential.GitHub }

// Label is the name on the button.
func (g *GitHub) Label() string { return gitHubLabel }

// oauth runs the flow itself, since goth's GitHub provider has no PKCE.
func (g *GitHub) oauth() *oauth2.Config {
	return &oauth2.Config{
		ClientID: g.config.ClientID, ClientSecret: g.config.ClientSecret, RedirectURL: g.config.CallbackURL, Scopes: []string{"user:email"},
		Endpoint: oauth2.Endpoint{
			AuthURL: g.config.IssuerURL + "/login/oauth/authorize", TokenURL: g.config.IssuerURL + "/login/oauth/access_token",
			AuthStyle: oauth2.AuthStyleInParams,
		},
	}
}

// AuthURL starts a flow with PKCE.
func (g *GitHub) AuthURL(_ context.Context, a ports.SSOAttempt) (string, error) {
	return g.oauth().AuthCodeURL(a.State, oauth2.S256ChallengeOption(a.Verifier), oauth2.SetAuthURLParam("prompt", "select_account")), nil
}

// Exchange trades a code for the account's numeric id, which unlike its login is never given to another.
func (g *GitHub) Exchange(ctx context.Context, a ports.SSOAttempt, code string) (ports.Assertion, error) {
	token, err := g.oauth().Exchange(withClient(ctx), code, oauth2.VerifierOption(a.Verifier))
	if err != nil {
		return ports.Assertion{}, gitHubFailure(err)
	}
	// Without a scope goth reads only the profile. With one it would take the public address on trust.
	profiles := github.NewCustomisedURL(g.config.ClientID, "", "", "", "", g.api+"/user", "")
	profiles.HTTPClient = client(ctx)
	person, err := profiles.FetchUser(&github.Session{AccessToken: token.AccessToken})
	if err == nil && person.UserID == "0" {
		err = errors.New("the profile has no id")
	}
	if err != nil {
		return ports.Assertion{}, gitHubFailure(err)
	}
	who := claims{profile: profile{Name: person.Name}}
	who.Email, err = g.verifiedAddress(ctx, token)
	assertion := who.assertion(g.config.IssuerURL, person.UserID, true)
	if assertion.Unconfirmed = err; isOutage(err) {
		assertion.Unconfirmed = gitHubFailure(err)
	}
	return assertion, nil
}

// verifiedAddress gives the primary address where that is verified, or else the first that is, or nothing.
func (g *GitHub) verifiedAddress(ctx context.Context, token *oauth2.Token) (string, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, g.api+"/user/emails?per_page=100", nil)
	if err != nil {
		return "", err
	}
	token.SetAuthHeader(request)
	request.Header.Set("Accept", "application/vnd.github+json")
	response, err := client(ctx).Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return "", fmt.Errorf("the list of addresses answered %s; a GitHub App needs the permission to read email addresses", response.Status)
	}
	var addresses []struct {
		Email    string `json:"email"`
		Primary  bool   `json:"primary"`
		Verified bool   `json:"verified"`
	}
	if err := json.NewDecoder(io.LimitReader(response.Body, maxAddressList)).Decode(&addresses); err != nil {
		return "", fmt.Errorf("read the list of addresses: %w", err)
	}
	chosen := ""
	for _, a := range addresses {
		// GitHub lists the address that it makes up for commits as verified, but no email arrives there.
		if a.Verified && !strings.HasSuffix(strings.ToLower(a.Email), "@users.noreply.github.com") && (a.Primary || chosen == "") {
			chosen = a.Email
		}
	}
	return chosen, nil
}

func gitHubFailure(err error) error {
	refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case isOutage(err):
		return fault.Unavailable("Signing in with "+gitHubLabel, err)
	case !refused:
		return ports.ErrBadIdentity.Because(err)
	case refusal.ErrorCode == "bad_verification_code" || refusal.ErrorCode == "invalid_grant":
		return ports.ErrBadIdentity.Because(inBrief(refusal))
	case refusal.ErrorCode == "unverified_user_email":
		return ports.ErrUnvouched
	}
	return ports.ErrProviderSetup.Because(inBrief(refusal))
}

// Inspect redeems a code that does not exist. GitHub complains about the code only if it accepts the client.
func (g *GitHub) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	finding := ports.Finding{Subject: gitHubLabel + " sign-in, with the callback " + g.config.CallbackURL}
	_, err := g.oauth().Exchange(withClient(ctx), rand.Text())
	if isOutage(err) {
		finding.Problem, finding.Remedy = "GitHub does not answer: "+err.Error(), "Check that this machine reaches "+g.config.IssuerURL+"."
	} else if refused := gitHubFailure(err); errors.Is(refused, ports.ErrProviderSetup) {
		finding.Problem = "GitHub does not accept the client: " + errors.Unwrap(refused).Error()
		finding.Remedy = "Check GITHUB_CLIENT_ID and GITHUB_CLIENT_SECRET, and that the app's authorization callback URL is " +
			g.config.CallbackURL + "."
	}
	return []ports.Finding{finding}
}
