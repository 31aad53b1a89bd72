// Package account holds a user's own account: getting one, proving its address, recovering it,
// changing it and deleting it.
package account

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the account use cases.
type Service struct {
	StepUp   *stepup.Service
	Outbox   *outbox.Outbox
	Users    *users.Service
	Store    ports.Store
	Gate     *access.Gate
	SignIn   *signin.Service
	Founder  *founding.Service
	Journal  *journal.Log
	Proofs   *proofs.Service
	Throttle *throttle.Limits
	Hasher   ports.PasswordHasher
	Phones   ports.PhoneParser
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
}

// mailTo runs send for the user who has an address. It answers the same where there is none.
func (s *Service) mailTo(ctx context.Context, c access.Caller, rawEmail string, send func(tx ports.Repos, u user.User) error) error {
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return err
	}
	if err := s.Throttle.Mail(ctx, c.Realm.ID, email, c.IP); err != nil {
		return err
	}
	return s.Store.Tx(ctx, func(tx ports.Repos) error {
		u, err := users.LockByEmail(ctx, tx, c, email)
		if err != nil || u.Blocked() {
			return fault.Replace(err, nil)
		}
		return send(tx, u)
	})
}
