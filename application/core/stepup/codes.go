package stepup

import (
	"context"
	"errors"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoCode = fault.Invalid("code", "Enter the code.")

// Spend uses a code up within a transaction, or returns challenge.ErrWrongCode. A code is spent
// with the change that it allows, so a change that fails burns nothing.
type Spend func(tx store.Repos) error

// Guess runs try under the rate limit for codes, and audits a wrong code. Guesses made in a session count against that session, so
// that a stolen access token cannot block the user's logins.
func (s *Service) Guess(ctx context.Context, c access.Caller, u user.User, guesser, code string, try func() error) error {
	if strings.TrimSpace(code) == "" {
		return errNoCode
	}
	refund, err := s.limits.Code(ctx, c.Realm.ID, guesser, c.IP)
	if err != nil {
		return err
	}
	err = try()
	refund.Unless(err, challenge.ErrWrongCode)
	if errors.Is(err, challenge.ErrWrongCode) {
		if err := s.audit.Record(ctx, s.store, event.Origin{IP: c.IP}, event.OfUser(event.FactorRefused, u)); err != nil {
			return err
		}
	}
	return err
}

// VerifyCode checks a code of a method that the user has enrolled.
func (s *Service) VerifyCode(
	ctx context.Context, c access.Caller, u user.User, method credential.Method, code string, mailed CodePurpose,
) (Spend, error) {
	switch {
	case method == credential.TOTP && u.TOTPEnabled:
		return s.VerifyTOTP(ctx, u, code)
	case method == credential.Email && u.MailCodesEnabled:
		return s.VerifyEmailCode(ctx, u, code, mailed)
	case method == credential.Recovery && u.HasSecondFactor():
		return func(tx store.Repos) error { return s.useRecoveryCode(ctx, tx, c, u, code) }, nil
	}
	return nil, challenge.ErrWrongCode
}

// VerifyEmailCode checks a code that was emailed for a purpose.
func (s *Service) VerifyEmailCode(ctx context.Context, u user.User, code string, e CodePurpose) (Spend, error) {
	stored, err := s.challenges.Code(ctx, u.Realm, e.Purpose, e.Subject, code)
	return func(tx store.Repos) error { return spent(tx.Challenges().Consume(ctx, stored.ID, s.clock.Now())) }, err
}

func spent(ok bool, err error) error {
	if err == nil && !ok {
		return challenge.ErrWrongCode
	}
	return err
}

// DefaultMethod is the method that is meant where a request names none.
func DefaultMethod(u user.User) credential.Method {
	if u.OnlyMailCodes() {
		return credential.Email
	}
	return credential.TOTP
}

// CodePurpose is what an emailed code is for. A login's code has its MFA token as the subject, so
// that it finishes no other login.
type CodePurpose struct {
	Purpose challenge.Purpose
	Subject string
}
