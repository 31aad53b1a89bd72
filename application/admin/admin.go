// Package admin holds what the platform's admins and the host's backend do. Every action is audited.
package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Config holds the admin settings.
type Config struct {
	// APIKey is empty where none is set.
	APIKey string
}

// Service admits admins to the Console.
type Service struct {
	store       store.Store
	gate        *access.Gate
	users       *users.Service
	login       *login.Service
	stepUp      *stepup.Service
	connections *connections.Service
	challenges  *challenges.Service
	keys        *keys.Service
	seats       *seats.Service
	members     *members.Service
	audit       *audit.Log
	limits      *ratelimit.Limits
	idempotency *idempotency.Ledger
	queue       ports.JobQueue
	clock       ports.Clock
	billing     site.Billing
	site        site.Site
	settings    session.Settings
	steps       onboarding.Steps
	plans       billing.Catalog
	config      Config
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, login *login.Service, stepUp *stepup.Service, connections *connections.Service,
	challenges *challenges.Service, keys *keys.Service, seats *seats.Service, members *members.Service, audit *audit.Log,
	limits *ratelimit.Limits, idempotency *idempotency.Ledger, queue ports.JobQueue, clock ports.Clock, billing site.Billing, site site.Site,
	settings session.Settings, steps onboarding.Steps, plans billing.Catalog, config Config,
) *Service {
	return &Service{
		store, gate, users, login, stepUp, connections, challenges, keys, seats, members, audit, limits, idempotency, queue, clock, billing, site,
		settings, steps, plans, config,
	}
}

// Appoint creates the first admin, once. If the address is already registered, whoever set the account up loses it: only the given
// password opens it afterwards.
func (s *Service) Appoint(ctx context.Context, email user.Email, password string) error {
	if made, err := s.store.Users().HasAdmin(ctx); err != nil || made {
		return err
	}
	c := access.Caller{Realm: s.site.Platform()}
	hash, err := s.users.NewHash(ctx, c.Realm, email, password)
	if err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, _, err := s.users.FindOrCreate(ctx, tx, c, user.User{Email: email, FirstName: "Admin"})
		if err != nil || u.Admin {
			return err
		}
		if err := s.users.Disown(ctx, tx, &u); err != nil {
			return err
		}
		if err := s.users.SetDisabled(ctx, tx, event.Origin{}, &u, false); err != nil {
			return err
		}
		revoked := u.MakeAdmin()
		if err := s.users.Claim(ctx, tx, c, &u, users.Newcomer); err != nil {
			return err
		}
		u.SetFirstPassword(hash)
		if err := s.users.Save(ctx, tx, event.Origin{}, u, revoked, ""); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, event.Origin{}, event.OfUser(event.AdminCreated, u))
	})
}
