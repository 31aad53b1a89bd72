package oauth

import (
	"context"
	"crypto/subtle"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
)

// Client is an app on the back channel, authenticated by its secret if it has one.
type Client struct {
	access.Caller
	App apps.App
}

// known finds an app that can be used in a realm now.
func (s *Service) known(ctx context.Context, in realm.Realm, clientID string) (apps.App, error) {
	a, err := s.store.Apps().ByClientID(ctx, clientID)
	if err == nil && (!a.Serves(in.ID) || !s.enabled(a)) {
		return apps.App{}, fault.ErrNotFound
	}
	return a, err
}

func (s *Service) enabled(a apps.App) bool {
	return (s.settings.OpenRegistration || !a.SelfRegistered()) && (s.settings.Examples || a.Source != apps.ByDevMode)
}

// Authenticate finds the app behind a request of the back channel.
func (s *Service) Authenticate(ctx context.Context, c access.Caller, clientID, secret string) (_ Client, err error) {
	guess, err := s.limits.Client(ctx, "", c.IP)
	if err != nil {
		return Client{}, err
	}
	defer func() { guess.Unless(err, apps.ErrInvalidClient) }()
	a, err := s.known(ctx, c.Realm, clientID)
	if err != nil {
		return Client{}, fault.Replace(err, apps.ErrInvalidClient)
	}
	if (a.Confidential() || secret != "") && subtle.ConstantTimeCompare([]byte(challenges.Digest(secret)), []byte(a.SecretDigest)) != 1 {
		return Client{}, apps.ErrInvalidClient
	}
	return Client{Caller: c, App: a}, nil
}

var errGuess = errors.New("no such code or token")

// limitGuesses rate-limits the unknown codes and tokens of a public app, since anybody can use its client ID. An app with a secret is
// exempt, or a visitor could lock its server out by feeding it made-up codes.
func limitGuesses[T any](ctx context.Context, s *Service, c Client, try func() (T, error)) (out T, err error) {
	if c.App.Confidential() {
		return try()
	}
	guess, err := s.limits.Client(ctx, c.App.ID, c.IP)
	if err != nil {
		return out, err
	}
	defer func() { guess.Unless(err, errGuess) }()
	return try()
}

// RunsAt reports whether one of the host's own browser apps is served from an origin.
func (s *Service) RunsAt(ctx context.Context, in realm.Realm, origin string) (runs bool, err error) {
	// The apps that the host registered are few.
	err = page.Each(func(p page.Request) (page.Of[apps.App], error) { return s.store.Apps().List(ctx, false, p) }, func(a apps.App) error {
		runs = runs || (s.enabled(a) && a.RunsAt(origin, in))
		return nil
	})
	return runs, err
}
