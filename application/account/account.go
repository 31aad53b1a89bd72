// Package account holds a user's own account: sign-up, verification, recovery, changes and deletion.
package account

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the account use cases.
type Service struct {
	store      store.Store
	gate       *access.Gate
	stepUp     *stepup.Service
	outbox     *outbox.Outbox
	users      *users.Service
	login      *login.Service
	orgs       *orgs.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	hasher     ports.PasswordHasher
	phones     ports.PhoneParser
	clock      ports.Clock
	random     ports.Random
	site       site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, stepUp *stepup.Service, outbox *outbox.Outbox, users *users.Service, login *login.Service,
	orgs *orgs.Service, audit *audit.Log, challenges *challenges.Service, limits *ratelimit.Limits, hasher ports.PasswordHasher,
	phones ports.PhoneParser, clock ports.Clock, random ports.Random, site site.Site,
) *Service {
	return &Service{store, gate, stepUp, outbox, users, login, orgs, audit, challenges, limits, hasher, phones, clock, random, site}
}

// mailTo runs send for the user with an email address. It returns the same result if there is no such user.
func (s *Service) mailTo(ctx context.Context, c access.Caller, rawEmail string, send func(tx store.Repos, u user.User) error) error {
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return err
	}
	if err := s.limits.Mail(ctx, c.Realm.ID, email, c.IP); err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := users.LockByEmail(ctx, tx, c, email)
		if err != nil || u.Blocked() {
			return fault.Replace(err, nil)
		}
		return send(tx, u)
	})
}
