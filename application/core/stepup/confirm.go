package stepup

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports/store"
)

// ConfirmByPassword lifts an SSO session's confinement once the user gives their password.
func (s *Service) ConfirmByPassword(ctx context.Context, a *access.Actor, password string) error {
	if !a.Session.Confined() {
		return nil
	}
	if !a.User.HasPassword() {
		return fault.New(fault.KindForbidden, session.ErrLoginRequired.Code, "This account has no password. Use an emailed code.").On("password")
	}
	if err := s.ConfirmPassword(ctx, *a, "password", password); err != nil {
		return err
	}
	return s.login.Confirm(ctx, a, func(store.Repos) (login.Options, error) { return login.Options{Method: "password"}, nil })
}
