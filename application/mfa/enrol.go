package mfa

import (
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errEnabled    = fault.New(fault.KindConflict, "MFA_ALREADY_ENABLED", "That second factor is already on.")
	errNotEnabled = fault.New(fault.KindConflict, "MFA_NOT_ENABLED", "That second factor is not on.")
	errMailOnly   = fault.New(fault.KindConflict, credential.ErrLastLoginMethod.Code,
		"You sign in by email, so a code by email cannot be your only second step. Use an authenticator app, or set a password first.")
	errMethod = fault.Invalid("method", "Use the method TOTP or EMAIL.")
)

var methodNames = map[credential.Method]string{
	credential.TOTP: "An authenticator app", credential.Email: "A code by email", "": "Two-step verification",
}

// Enable turns a second factor on once its code is right. The first brings recovery codes; a
// further one leaves those as they are and returns none.
func (s *Service) Enable(
	ctx context.Context, a access.Actor, rawMethod, code string, stepUp stepup.Credentials,
) (codes []string, err error) {
	method, err := credential.ParseMethod(rawMethod, credential.TOTP)
	if err != nil || method == credential.Recovery {
		return nil, errMethod
	}
	if slices.Contains(login.Methods(a.User), method) {
		return nil, errEnabled
	}
	var use stepup.Spend
	err = s.stepUp.Guess(ctx, a.Caller, a.User, a.Session.ID, code, func() (err error) {
		if method == credential.TOTP {
			use, err = s.stepUp.VerifyTOTP(ctx, a.User, code)
		} else {
			use, err = s.stepUp.VerifyEmailCode(ctx, a.User, code, stepup.CodePurpose{Purpose: challenge.EnableCode, Subject: a.User.ID})
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	guarded := s.stepUp.Guarded
	if !a.User.HasSecondFactor() {
		guarded = s.stepUp.GuardedUnlessFresh
	}
	err = guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := use(tx); err != nil {
			return err
		}
		if !u.HasSecondFactor() {
			if codes, err = s.issueRecoveryCodes(ctx, tx, u); err != nil {
				return err
			}
		}
		if err := tx.Sessions().MeetSecondFactor(ctx, a.Session.ID); err != nil {
			return err
		}
		u.SetFactor(method, true)
		if err := s.keepSignInByMail(ctx, tx, u); err != nil {
			return err
		}
		if err := tx.Users().Update(ctx, u); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.FactorEnabled, u, methodNames[method]+" was turned on as your second factor.")
	})
	return codes, err
}

// Disable turns one second factor off, or all where none is named. It takes the password, where
// there is one, as well as the step-up.
func (s *Service) Disable(ctx context.Context, a access.Actor, rawMethod string, stepUp stepup.Credentials) error {
	method, err := credential.ParseMethod(rawMethod, "")
	if err != nil || method == credential.Recovery {
		return errMethod
	}
	if enrolled := login.Methods(a.User); len(enrolled) == 0 || (method != "" && !slices.Contains(enrolled, method)) {
		return errNotEnabled
	}
	if err := s.stepUp.ConfirmPassword(ctx, a, "password", stepUp.Password); err != nil {
		return err
	}
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := stepup.Remove(ctx, tx, &u, method); err != nil {
			return err
		}
		if err := s.keepSignInByMail(ctx, tx, u); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.FactorDisabled, u, methodNames[method]+" was turned off for your account.")
	})
}

// keepSignInByMail refuses emailed codes as the only second factor of a user who can log in only by email.
func (s *Service) keepSignInByMail(ctx context.Context, tx store.Identity, u user.User) error {
	if !s.site.EmailSignIn || !u.OnlyMailCodes() {
		return nil
	}
	err := s.login.KeepALoginMethod(ctx, tx, u)
	if errors.Is(err, credential.ErrLastLoginMethod) {
		return errMailOnly
	}
	return err
}
