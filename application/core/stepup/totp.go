package stepup

import (
	"context"

	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var ErrNoSetup = fault.New(fault.KindConflict, "MFA_NOT_SET_UP", "Set up the authenticator app first.")

// ImportTOTP stores a user's TOTP secret, encrypted.
func (s *Service) ImportTOTP(ctx context.Context, tx store.Identity, userID, secret string) error {
	return tx.Factors().SaveAuthenticator(ctx, s.Seal(userID, secret))
}

// Seal encrypts a TOTP secret for storage.
func (s *Service) Seal(userID, secret string) credential.Authenticator {
	return credential.Authenticator{UserID: userID, SealedSecret: s.keyring.Seal(store.SealedTOTP, []byte(secret))}
}

// ExportTOTP reads a user's TOTP secret for an export.
func (s *Service) ExportTOTP(ctx context.Context, u user.User) (string, error) {
	_, secret, err := s.OpenTOTP(ctx, u)
	return secret, err
}

// OpenTOTP reads a user's authenticator, with its secret decrypted.
func (s *Service) OpenTOTP(ctx context.Context, u user.User) (credential.Authenticator, string, error) {
	authenticator, err := s.store.Factors().Authenticator(ctx, u.ID)
	if err != nil {
		return authenticator, "", fault.Replace(err, ErrNoSetup)
	}
	secret, err := s.keyring.Open(store.SealedTOTP, authenticator.SealedSecret)
	return authenticator, string(secret), err
}

// VerifyTOTP checks a code from an authenticator app.
func (s *Service) VerifyTOTP(ctx context.Context, u user.User, code string) (Spend, error) {
	judged, secret, err := s.OpenTOTP(ctx, u)
	if err != nil {
		return nil, err
	}
	step, ok := s.totp.Match(secret, credential.NormalizeCode(code), s.clock.Now())
	if !ok {
		return nil, challenge.ErrWrongCode
	}
	return func(tx store.Repos) error {
		// A setup in another tab may have replaced the secret that the code was checked against.
		if stored, err := tx.Factors().Authenticator(ctx, u.ID); err != nil || stored.SealedSecret != judged.SealedSecret {
			return spent(false, fault.Replace(err, nil))
		}
		return spent(tx.Factors().UseStep(ctx, u.ID, step))
	}, nil
}
