package guard

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/domain/apps"
)

// refreshTimeout bounds a refresh on a Client without a timeout, for which other requests may be waiting.
const refreshTimeout = 10 * time.Second

func (s site) client() *oauth2.Config {
	return &oauth2.Config{
		ClientID: s.config.ClientID, ClientSecret: s.config.ClientSecret, RedirectURL: s.callback.at(s.slug), Scopes: []string{apps.OpenID},
		// Left to find the style itself, the library would send a refused request twice.
		Endpoint: oauth2.Endpoint{
			AuthURL: s.issuer() + "/oauth/authorize", TokenURL: s.guard.foyer.InternalURL + s.prefix() + "/oauth/token",
			AuthStyle: oauth2.AuthStyleInParams,
		},
	}
}

func (s site) backChannel(ctx context.Context) context.Context {
	return context.WithValue(ctx, oauth2.HTTPClient, s.guard.foyer.Client)
}

func idToken(t *oauth2.Token) string {
	id, _ := t.Extra("id_token").(string)
	return id
}

// identify verifies an access token that this realm's token endpoint gave.
func (s site) identify(ctx context.Context, token string) (Identity, *Refusal) {
	in := s.customers
	if s.home.slugged() {
		// The app knows only the slug. The cookie is bound to that, so its token can be asked for the id.
		in.orgID = string(peek(token).Realm)
	}
	return s.guard.judge.identify(ctx, in, bearing(token))
}

// resume checks the cookie's tokens. It renews them when they are refused rather than by their expiry, so that the app's clock need
// not agree with Foyer's.
func (s site) resume(ctx context.Context, w http.ResponseWriter, held tokens) (who Identity, renewed bool, refusal *Refusal) {
	if who, refusal = s.identify(ctx, held.Access); refusal == nil || refusal.Status != http.StatusUnauthorized {
		return who, false, refusal
	}
	got, err := s.refresh(ctx, held)
	if err != nil {
		if refusal = tokenRefusal(err); refusal.Status == http.StatusUnauthorized {
			s.forget(w)
		}
		return Identity{}, false, refusal
	}
	// The old refresh token is spent, so send the new one whatever the response will be.
	held.Access, held.Refresh = got.AccessToken, got.RefreshToken
	if refusal = s.keep(w, held); refusal != nil {
		return Identity{}, false, refusal
	}
	who, refusal = s.identify(ctx, held.Access)
	return who, true, refusal
}

// refresh is shared by the requests that hold one token at one moment. Those on other replicas, or
// a moment later, fall within Foyer's grace and get the same successor.
func (s site) refresh(ctx context.Context, held tokens) (*oauth2.Token, error) {
	shared, err, _ := s.refreshing.Do(held.Refresh, func() (any, error) {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), refreshTimeout)
		defer cancel()
		return s.client().TokenSource(s.backChannel(ctx), &oauth2.Token{RefreshToken: held.Refresh}).Token()
	})
	got, _ := shared.(*oauth2.Token)
	return got, err
}

// tokenRefusal is 401 only where the grant or its realm is gone. A rate limit, an outage or a wrong
// client secret must log nobody out.
func tokenRefusal(err error) *Refusal {
	answer, ok := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case !ok:
		return unavailable(err)
	// The protocol has one code for both, but the grant of a closed organization works again once it opens.
	case answer.ErrorCode == "invalid_grant" && strings.HasPrefix(answer.ErrorDescription, closedGrant):
		code, _, _ := strings.Cut(strings.TrimPrefix(answer.ErrorDescription, closedGrant), ".")
		return closed(code)
	case answer.ErrorCode == "invalid_grant", answer.ErrorCode != "" && answer.Response.StatusCode == http.StatusNotFound:
		return unauthorized()
	}
	return unavailable(err)
}

// closedGrant begins Foyer's description of such a refusal, and the check's code follows.
const closedGrant = "The organization is closed to this user: "
