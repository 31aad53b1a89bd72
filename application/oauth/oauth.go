// Package oauth makes each realm an OpenID Connect and OAuth 2.1 provider. It opens no session: a user logs in as always, and then
// authorizes an app.
package oauth

import (
	"context"
	"crypto/rsa"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Settings holds the OAuth settings.
type Settings struct {
	Resources        []string
	OpenRegistration bool
	// Examples is set in dev mode. Otherwise the example apps are unknown, even if the dev database is reused.
	Examples bool
}

// Service holds the use cases of apps.
type Service struct {
	store        store.Store
	gate         *access.Gate
	outbox       *outbox.Outbox
	login        *login.Service
	audit        *audit.Log
	challenges   *challenges.Service
	limits       *ratelimit.Limits
	accessTokens ports.AccessTokens
	tokens       ports.AppTokens
	documents    ports.ClientDocuments
	clock        ports.Clock
	random       ports.Random
	roles        membership.Roles
	site         site.Site
	policy       session.Policy
	settings     Settings
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, outbox *outbox.Outbox, login *login.Service, audit *audit.Log, challenges *challenges.Service,
	limits *ratelimit.Limits, accessTokens ports.AccessTokens, tokens ports.AppTokens, documents ports.ClientDocuments, clock ports.Clock,
	random ports.Random, roles membership.Roles, site site.Site, policy session.Policy, settings Settings,
) *Service {
	return &Service{
		store, gate, outbox, login, audit, challenges, limits, accessTokens, tokens, documents, clock, random, roles, site, policy, settings,
	}
}

// Issuer is a realm's name in the protocol, and the address below which its endpoints are.
func (s *Service) Issuer(in realm.Realm) string { return s.site.Link(in, "") }

// Offer is what the apps of a realm can ask for.
func (s *Service) Offer(in realm.Realm) apps.Offer {
	return apps.Offer{Roles: s.roles.In(in.ID), Resources: s.settings.Resources}
}

// PublicKeys gives the keys that verify ID tokens, and the access tokens of third parties and machines.
func (s *Service) PublicKeys(ctx context.Context, c access.Caller) (map[string]*rsa.PublicKey, error) {
	if err := s.limitStranger(ctx, access.Actor{Caller: c}); err != nil {
		return nil, err
	}
	return s.tokens.PublicKeys(ctx, s.clock.Now())
}

func (s *Service) limitStranger(ctx context.Context, a access.Actor) (err error) {
	if a.Session.ID == "" {
		_, err = s.limits.Lookup(ctx, a.IP)
	}
	return err
}
