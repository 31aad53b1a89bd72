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
	"github.com/foyer-project/foyer/application/core/orgs"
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

// Service admits admins to the Console.
type Service struct {
	Site           site.Site
	Users          *users.Service
	SignIn         *login.Service
	StepUp         *stepup.Service
	Founder        *orgs.Service
	ConnectionsToo *connections.Service
	Settings       session.Settings
	Proofs         *challenges.Service
	Issuer         *keys.Service
	Seats          *seats.Service
	Team           *members.Service
	Steps          onboarding.Steps
	Store          store.Store
	Gate           *access.Gate
	Journal        *audit.Log
	Throttle       *ratelimit.Limits
	Ledger         *idempotency.Ledger
	Queue          ports.JobQueue
	Clock          ports.Clock
	Plans          billing.Catalog
	// APIKey is empty where none is set.
	APIKey string
}

// Appoint makes the first admin, once. Where the address is registered already, the account is
// taken from whoever set it up: only the operator's password opens it afterwards.
func (s *Service) Appoint(ctx context.Context, email user.Email, password string) error {
	if made, err := s.Store.Users().HasAdmin(ctx); err != nil || made {
		return err
	}
	c := access.Caller{Realm: s.Site.Platform()}
	hash, err := s.Users.NewHash(ctx, c.Realm, email, password)
	if err != nil {
		return err
	}
	return s.Store.Tx(ctx, func(tx store.Repos) error {
		u, _, err := s.Users.FindOrCreate(ctx, tx, c, user.User{Email: email, FirstName: "Admin"})
		if err != nil || u.Admin {
			return err
		}
		if err := s.Users.Disown(ctx, tx, &u); err != nil {
			return err
		}
		revoked := u.MakeAdmin()
		u.Enable()
		if err := s.Users.Claim(ctx, tx, c, &u, users.Newcomer); err != nil {
			return err
		}
		u.SetFirstPassword(hash)
		if err := s.Users.Save(ctx, tx, event.Origin{}, u, revoked, ""); err != nil {
			return err
		}
		return s.Journal.Record(ctx, tx, event.Origin{}, event.OfUser(event.AdminCreated, u))
	})
}
