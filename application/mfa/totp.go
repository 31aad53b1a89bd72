package mfa

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Setup makes a secret for an authenticator app. It has no effect until Enable has checked a code.
func (s *Service) Setup(ctx context.Context, a access.Actor) (ports.TOTPSetup, error) {
	setup, err := s.totp.Generate(a.Realm.Name, string(a.User.Email))
	if err != nil {
		return setup, err
	}
	return setup, s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if u.TOTPEnabled {
			return errEnabled
		}
		pending := s.stepUp.Seal(u.ID, setup.Secret)
		pending.SetUpElsewhere = !a.Proved
		return tx.Factors().SaveAuthenticator(ctx, pending)
	})
}

// PendingSetup shows again a secret that is not yet enabled, for a form that comes back with an error.
// It never shows one that the thief of an access token may have planted.
func (s *Service) PendingSetup(ctx context.Context, a access.Actor) (ports.TOTPSetup, error) {
	if err := a.Session.NeedOwn(); err != nil {
		return ports.TOTPSetup{}, err
	}
	if a.User.TOTPEnabled {
		return ports.TOTPSetup{}, errEnabled
	}
	pending, secret, err := s.stepUp.OpenTOTP(ctx, a.User)
	if err != nil {
		return ports.TOTPSetup{}, err
	}
	if pending.SetUpElsewhere {
		return ports.TOTPSetup{}, stepup.ErrNoSetup
	}
	return s.totp.Describe(a.Realm.Name, string(a.User.Email), secret)
}
