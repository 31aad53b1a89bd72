package mfa

import (
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// ErrMFAChallenge refuses an MFA token, for whatever reason.
var ErrMFAChallenge = fault.New(fault.KindMalformed, "INVALID_MFA_TOKEN",
	"This sign-in has timed out or had too many wrong codes. Sign in again.")

var errMailTwice = fault.New(fault.KindConflict, "MFA_METHOD_NOT_ALLOWED",
	"You began with a code or link by email, so the second step cannot be one too. "+
		"Use your authenticator app or a recovery code, or sign in another way.")

// Pending lists the methods with which a half-finished login can go on.
func (s *Service) Pending(ctx context.Context, c access.Caller, mfaChallenge string) ([]credential.Method, error) {
	ticket, u, err := s.waiting(ctx, c, mfaChallenge)
	return ticket.options.Methods(u), err
}

// Verify finishes a login with the second factor.
func (s *Service) Verify(ctx context.Context, c access.Caller, mfaChallenge, rawMethod, code string) (out login.Outcome, err error) {
	ticket, u, err := s.waiting(ctx, c, mfaChallenge)
	if err != nil {
		return out, err
	}
	method, err := credential.ParseMethod(rawMethod, stepup.DefaultMethod(u))
	if err != nil {
		return out, err
	}
	if method == credential.Email && ticket.options.ByMail {
		return out, errMailTwice
	}
	entry := login.Entry{BothFactors: true, MailedCode: method == credential.Email, Options: ticket.options}
	err = s.stepUp.Guess(ctx, c, u, u.ID, code, func() error {
		if allowed, err := s.store.Challenges().Attempt(ctx, ticket.ID, challenge.MaxAttempts); err != nil {
			return err
		} else if !allowed {
			return ErrMFAChallenge
		}
		use, err := s.stepUp.VerifyCode(ctx, c, u, method, code, stepup.CodePurpose{Purpose: challenge.LoginCode, Subject: ticket.ID})
		if err != nil {
			return err
		}
		out, err = s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
			if entry.User, err = s.challenges.Redeem(ctx, tx, ticket.Challenge); err != nil {
				return entry, spoiled(err)
			}
			return entry, use(tx)
		})
		return err
	})
	return out, err
}

// pendingLogin is a login that waits for its second factor.
type pendingLogin struct {
	challenge.Challenge
	options login.Options
}

func (s *Service) waiting(ctx context.Context, c access.Caller, mfaChallenge string) (ticket pendingLogin, u user.User, err error) {
	if ticket.Challenge, err = s.challenges.Token(ctx, c.Realm.ID, challenge.MFA, mfaChallenge); err != nil {
		return ticket, u, spoiled(err)
	}
	if err := json.Unmarshal([]byte(ticket.Payload), &ticket.options); err != nil {
		return ticket, u, err
	}
	u, err = s.store.Users().ByID(ctx, c.Realm.ID, ticket.Subject)
	if err == nil && (u.Blocked() || ticket.Attempts >= challenge.MaxAttempts) {
		err = ErrMFAChallenge
	}
	return ticket, u, fault.Replace(err, ErrMFAChallenge)
}

func spoiled(err error) error {
	if fault.Is(err, fault.KindMalformed) {
		return ErrMFAChallenge
	}
	return err
}
