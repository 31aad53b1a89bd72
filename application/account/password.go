package account

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// RequestReset emails a reset link. A newer link replaces an older one.
func (s *Service) RequestReset(ctx context.Context, c access.Caller, email string) error {
	if err := c.Admitted(); err != nil {
		return err
	}
	return s.mailTo(ctx, c, email, func(tx store.Repos, u user.User) error {
		_, err := s.users.MailReset(ctx, tx, c, u)
		return err
	})
}

// PeekReset reads a reset link without using it up.
func (s *Service) PeekReset(ctx context.Context, c access.Caller, token string) (user.Email, error) {
	_, u, err := s.challengeAndUser(ctx, c, challenge.Reset, token)
	return u.Email, err
}

// Reset sets a password and ends every session. It opens none, so it skips no second factor.
func (s *Service) Reset(ctx context.Context, c access.Caller, token, password string) error {
	stored, holder, err := s.challengeAndUser(ctx, c, challenge.Reset, token)
	if err != nil {
		return err
	}
	hash, err := s.users.NewHash(ctx, c.Realm, holder.Email, password)
	if err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err != nil {
			return err
		}
		if err := s.users.Claim(ctx, tx, c, &u, users.Asserter); err != nil {
			return err
		}
		return s.users.SetPassword(ctx, tx, c.Realm, c.As(u), event.PasswordReset, &u, hash, "")
	})
}

// ChangePassword sets a new password, or a first one. It ends the other sessions and re-keys this one.
func (s *Service) ChangePassword(
	ctx context.Context, a access.Actor, current, next string, stepUp stepup.Credentials,
) (login.LoggedIn, error) {
	if err := s.users.CheckPassword(a.Realm, a.User.Email, next); err != nil {
		return login.LoggedIn{}, fault.From(err).On("newPassword")
	}
	// The current password is the user's own credential, so a confined session may go on if it gives that.
	if current == "" || !a.User.HasPassword() {
		if err := s.gate.Reach(ctx, a, access.Account); err != nil {
			return login.LoggedIn{}, err
		}
	} else if err := s.stepUp.ConfirmByPassword(ctx, &a, current); err != nil {
		return login.LoggedIn{}, fault.From(err).On("currentPassword")
	}
	if err := s.stepUp.ConfirmPassword(ctx, a, "currentPassword", current); err != nil {
		return login.LoggedIn{}, err
	}
	hash, err := s.hasher.Hash(ctx, next)
	if err != nil {
		return login.LoggedIn{}, err
	}
	rekeyed, changed := a.Session, a.User
	rekeyed.Rekey(s.random.Token())
	change := func(tx store.Repos, u user.User) error {
		changed = u
		if err := tx.Sessions().Rekey(ctx, rekeyed); err != nil {
			return err
		}
		// A refresh may have moved the counter on since the request began.
		live, err := tx.Sessions().Live(ctx, a.Realm.ID, rekeyed.ID, "")
		if err != nil {
			return err
		}
		rekeyed = live.Session
		return s.users.SetPassword(ctx, tx, a.Realm, a.Origin(), event.PasswordChanged, &changed, hash, rekeyed.ID)
	}
	if s.stepUp.Demand(a) == stepup.DemandPassword {
		err = s.gate.ChangeUser(ctx, a, change)
	} else {
		err = s.stepUp.Guarded(ctx, a, stepUp, change)
	}
	if err != nil {
		return login.LoggedIn{}, err
	}
	return s.login.Reissue(ctx, a.Caller, changed, rekeyed, a.OrgID)
}
