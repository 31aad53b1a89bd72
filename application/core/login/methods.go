package login

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// KeepALoginMethod fails a transaction that has just removed a locked user's last way to log in.
func (s *Service) KeepALoginMethod(ctx context.Context, tx store.Identity, u user.User) error {
	if s.site.EmailSignIn && u.EmailVerified && !u.OnlyMailCodes() {
		return nil
	}
	if has, err := access.HasCredential(ctx, tx, u); err != nil || has {
		return err
	}
	return credential.ErrLastLoginMethod
}

// Methods lists the second factors that the user may use after this first factor.
func (w Options) Methods(u user.User) []credential.Method {
	if w.ByMail {
		u.SetFactor(credential.Email, false)
	}
	return Methods(u)
}
