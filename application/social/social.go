// Package social logs users in with Google, Microsoft, GitHub or another OpenID provider of the host.
package social

import (
	"context"
	"log/slog"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errNoProvider = fault.New(fault.KindNotFound, "SSO_NOT_CONFIGURED", "That sign-in provider is not set up here.")
	errNotLinked  = fault.New(fault.KindNotFound, "NOT_FOUND", "That provider is not linked to your account.")
)

// Service holds the use cases of social login.
type Service struct {
	store      store.Store
	gate       *access.Gate
	users      *users.Service
	stepUp     *stepup.Service
	login      *login.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	log        *slog.Logger
	// providers lists those that are configured.
	providers []ports.IdentityProvider
	clock     ports.Clock
	random    ports.Random
	settings  session.Settings
	site      site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, stepUp *stepup.Service, login *login.Service, audit *audit.Log,
	challenges *challenges.Service, limits *ratelimit.Limits, log *slog.Logger, providers []ports.IdentityProvider, clock ports.Clock,
	random ports.Random, settings session.Settings, site site.Site,
) *Service {
	return &Service{store, gate, users, stepUp, login, audit, challenges, limits, log, providers, clock, random, settings, site}
}

// Provider finds a configured provider.
func (s *Service) Provider(name credential.Provider) (ports.IdentityProvider, error) {
	for _, p := range s.providers {
		if p.Provider() == name {
			return p, nil
		}
	}
	return nil, errNoProvider
}

// Links lists the actor's linked accounts.
func (s *Service) Links(ctx context.Context, a access.Actor) ([]credential.Identity, error) {
	return s.store.Identities().OfUser(ctx, a.User.ID)
}

// Unlink removes a link, unless it is the actor's last login method.
func (s *Service) Unlink(ctx context.Context, a access.Actor, name credential.Provider, stepUp stepup.Credentials) error {
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := tx.Identities().Unlink(ctx, u.ID, name); err != nil {
			return fault.Replace(err, errNotLinked)
		}
		if err := s.login.KeepALoginMethod(ctx, tx, u); err != nil {
			return err
		}
		if err := s.login.EndLoginsBy(ctx, tx, a, s.settings.CredentialID(string(name))); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.SSOUnlinked, u, s.Label(name)+" is no longer linked to your account.")
	})
}

// Label names a provider, also one that is no longer configured.
func (s *Service) Label(name credential.Provider) string {
	if p, err := s.Provider(name); err == nil {
		return p.Label()
	}
	return string(name)
}

func (s *Service) identity(u user.User, name credential.Provider, who ports.Assertion) credential.Identity {
	return credential.Identity{
		ID: s.random.ID(), Realm: u.Realm, UserID: u.ID, Provider: name,
		Issuer: who.Issuer, Subject: who.Subject, Email: text.Salvage(who.Email), CreatedAt: s.clock.Now(),
	}
}

// link links an identity to an existing account, and notifies the user.
func (s *Service) link(
	ctx context.Context, tx store.Identity, c access.Caller, u user.User, name credential.Provider, who ports.Assertion,
) error {
	if err := tx.Identities().Create(ctx, s.identity(u, name, who)); err != nil {
		return err
	}
	return s.audit.Notice(ctx, tx, c.Realm, c.As(u), event.SSOLinked, u, s.Label(name)+" can now sign you in.")
}
