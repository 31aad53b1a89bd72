package stepup

import (
	"context"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Remove takes one second factor from a locked user, or all where method is empty, and saves them.
func Remove(ctx context.Context, tx store.Identity, u *user.User, method credential.Method) error {
	if method != credential.TOTP {
		u.SetFactor(credential.Email, false)
	}
	if method != credential.Email {
		u.SetFactor(credential.TOTP, false)
		if err := tx.Factors().DeleteAuthenticator(ctx, u.ID); err != nil {
			return err
		}
	}
	if !u.HasSecondFactor() {
		if err := tx.Factors().ReplaceRecoveryCodes(ctx, u.ID, nil); err != nil {
			return err
		}
	}
	return tx.Users().Update(ctx, *u)
}
