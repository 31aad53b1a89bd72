package mfa

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/ports/store"
)

// SendConfirmCode emails the code with which a user confirms a login by single sign-on. It works in that session alone.
func (s *Service) SendConfirmCode(ctx context.Context, a access.Actor) error {
	if !a.Session.Confined() {
		return nil
	}
	return s.mailCode(ctx, a.Caller, a.User, a.Session.ID, stepup.CodePurpose{Purpose: challenge.ConfirmCode, Subject: a.Session.ID})
}

// ConfirmByCode ends the confinement of the actor's session with the emailed code.
func (s *Service) ConfirmByCode(ctx context.Context, a *access.Actor, code string) error {
	if !a.Session.Confined() {
		return nil
	}
	// Count per user, since the provider can open any number of sessions.
	return s.stepUp.Guess(ctx, a.Caller, a.User, "confirm:"+a.User.ID, code, func() error {
		use, err := s.stepUp.VerifyEmailCode(ctx, a.User, code, stepup.CodePurpose{Purpose: challenge.ConfirmCode, Subject: a.Session.ID})
		if err != nil {
			return err
		}
		return s.login.Confirm(ctx, a, func(tx store.Repos) (login.Options, error) { return login.Options{Method: "email"}, use(tx) })
	})
}
