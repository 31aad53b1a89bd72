package account

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoMailSignIn = fault.New(fault.KindNotFound, "NOT_FOUND", "Signing in by email is switched off here.")

// MailProof is what a login email contained: the link's token, or the address and the code.
type MailProof struct {
	Token    string
	Email    string
	Code     string
	Remember bool
}

// RequestSignInMail emails a code and a link, which replace older ones. It answers the same for an
// address that has no account.
func (s *Service) RequestSignInMail(ctx context.Context, c access.Caller, address string) error {
	if err := s.offersMailSignIn(c); err != nil {
		return err
	}
	return s.mailTo(ctx, c, address, func(tx store.Repos, u user.User) error {
		if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.SignInLink); err != nil {
			return err
		}
		token, err := s.challenges.IssueToken(ctx, tx, u.Realm, challenge.SignInLink, u.ID, "")
		if err != nil {
			return err
		}
		code, err := s.challenges.IssueCode(ctx, tx, u.Realm, challenge.SignInCode, u.ID)
		if err != nil {
			return err
		}
		return s.outbox.Mail(ctx, tx, c.Realm, email.Message{
			Template: email.SignIn, To: u.Email, Code: code, Link: c.Onward(s.site.TokenLink(c.Realm, "/login/email/verify", token)),
		})
	})
}

func (s *Service) offersMailSignIn(c access.Caller) error {
	if !s.site.EmailSignIn {
		return errNoMailSignIn
	}
	return c.Admitted()
}

// PeekSignInLink reads a login link without using it up.
func (s *Service) PeekSignInLink(ctx context.Context, c access.Caller, token string) (user.Email, error) {
	_, u, err := s.challengeAndUser(ctx, c, challenge.SignInLink, token)
	return u.Email, err
}

// SignInByMail takes the code or the link as the first factor, and as proof of the address.
func (s *Service) SignInByMail(ctx context.Context, c access.Caller, shown MailProof) (login.Outcome, error) {
	if err := s.offersMailSignIn(c); err != nil {
		return login.Outcome{}, err
	}
	stored, err := s.mailProof(ctx, c, shown)
	if err != nil {
		return login.Outcome{}, err
	}
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err != nil {
			return login.Entry{}, err
		}
		if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.SignInLink, challenge.SignInCode); err != nil {
			return login.Entry{}, err
		}
		err = s.claimByMail(ctx, tx, c, &u)
		return login.Entry{User: u, Options: login.Options{Method: "email", ByMail: true, Remember: shown.Remember}}, err
	})
}

// claimByMail is Claim without a password. If the caller is the client that created the account, its login methods are kept.
func (s *Service) claimByMail(ctx context.Context, tx store.Repos, c access.Caller, u *user.User) error {
	if u.EmailVerified {
		return nil
	}
	own, err := users.Holds(ctx, tx, c, *u)
	if err != nil {
		return err
	}
	if !own || u.Contested {
		return s.users.Claim(ctx, tx, c, u, users.Asserter)
	}
	if err := s.login.EndAll(ctx, tx, *u, ""); err != nil {
		return err
	}
	return s.users.Confirm(ctx, tx, c, u)
}

func (s *Service) mailProof(ctx context.Context, c access.Caller, shown MailProof) (stored challenge.Challenge, err error) {
	if shown.Token != "" {
		return s.challenges.Token(ctx, c.Realm.ID, challenge.SignInLink, shown.Token)
	}
	email, err := user.ParseEmail(shown.Email)
	if err != nil {
		return stored, err
	}
	if strings.TrimSpace(shown.Code) == "" {
		return stored, errNoCode
	}
	refund, err := s.limits.SignInCode(ctx, c.Realm.ID, email, c.IP)
	if err != nil {
		return stored, err
	}
	defer func() { refund.Unless(err, challenge.ErrWrongCode) }()
	u, err := s.store.Users().ByEmail(ctx, c.Realm.ID, email)
	cause := "no_account"
	if err == nil {
		cause = "wrong_code"
		stored, err = s.challenges.Code(ctx, c.Realm.ID, challenge.SignInCode, u.ID, shown.Code)
	}
	if err = fault.Replace(err, challenge.ErrWrongCode); !errors.Is(err, challenge.ErrWrongCode) {
		return stored, err
	}
	refused := event.Event{Type: event.SignInFailed, Realm: c.Realm.ID, UserID: u.ID}.With("email", string(email)).With("cause", cause)
	return stored, cmp.Or(s.audit.Record(ctx, s.store, event.Origin{IP: c.IP}, refused), err)
}
