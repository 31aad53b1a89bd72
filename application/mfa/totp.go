package mfa

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

const totpPurpose = "totp"

var errNoSetup = fault.New(fault.KindConflict, "MFA_NOT_SET_UP", "Set up the authenticator app first.")

// Setup makes a secret for an authenticator app. It guards nothing until Enable has seen a code.
func (s *Service) Setup(ctx context.Context, a access.Actor) (ports.TOTPSetup, error) {
	setup, err := s.TOTP.Generate(a.Realm.Name, string(a.User.Email))
	if err != nil {
		return setup, err
	}
	return setup, s.Gate.ChangeUser(ctx, a, func(tx ports.Repos, u user.User) error {
		if u.TOTPEnabled {
			return errEnabled
		}
		pending := s.seal(u.ID, setup.Secret)
		pending.SetUpElsewhere = !a.Proved
		return tx.Factors().SaveAuthenticator(ctx, pending)
	})
}

// KeepSecret stores a user's TOTP secret, encrypted.
func (s *Service) KeepSecret(ctx context.Context, tx ports.Repos, userID, secret string) error {
	return tx.Factors().SaveAuthenticator(ctx, s.seal(userID, secret))
}

func (s *Service) seal(userID, secret string) credential.Authenticator {
	return credential.Authenticator{UserID: userID, SealedSecret: s.Keyring.Seal(totpPurpose, []byte(secret))}
}

// Secret reads a user's TOTP secret for an export.
func (s *Service) Secret(ctx context.Context, u user.User) (string, error) {
	_, secret, err := s.secret(ctx, u)
	return secret, err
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
	pending, secret, err := s.secret(ctx, a.User)
	if err != nil {
		return ports.TOTPSetup{}, err
	}
	if pending.SetUpElsewhere {
		return ports.TOTPSetup{}, errNoSetup
	}
	return s.TOTP.Describe(a.Realm.Name, string(a.User.Email), secret)
}

func (s *Service) secret(ctx context.Context, u user.User) (credential.Authenticator, string, error) {
	authenticator, err := s.Store.Factors().Authenticator(ctx, u.ID)
	if err != nil {
		return authenticator, "", fault.Replace(err, errNoSetup)
	}
	secret, err := s.Keyring.Open(totpPurpose, authenticator.SealedSecret)
	return authenticator, string(secret), err
}

func (s *Service) judgeTOTP(ctx context.Context, u user.User, code string) (spend, error) {
	judged, secret, err := s.secret(ctx, u)
	if err != nil {
		return nil, err
	}
	step, ok := s.TOTP.Match(secret, credential.NormalizeCode(code), s.Clock.Now())
	if !ok {
		return nil, challenge.ErrWrongCode
	}
	return func(tx ports.Repos) error {
		// A setup in another tab may have replaced the secret that the code was judged by.
		if stored, err := tx.Factors().Authenticator(ctx, u.ID); err != nil || stored.SealedSecret != judged.SealedSecret {
			return spent(false, fault.Replace(err, nil))
		}
		return spent(tx.Factors().UseStep(ctx, u.ID, step))
	}, nil
}

// Reseal encrypts every secret anew with the present key, and counts them.
func (s *Service) Reseal(ctx context.Context) (count int, err error) {
	factors := s.Store.Factors()
	err = page.Each(func(p page.Request) (page.Of[credential.Authenticator], error) { return factors.Authenticators(ctx, p) },
		func(a credential.Authenticator) error {
			secret, err := s.Keyring.Open(totpPurpose, a.SealedSecret)
			if err != nil {
				return fmt.Errorf("authenticator of user %s: %w", a.UserID, err)
			}
			count++
			return factors.Reseal(ctx, a.UserID, a.SealedSecret, s.Keyring.Seal(totpPurpose, secret))
		})
	return count, err
}
