package account

import (
	"cmp"
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoCode = fault.Invalid("code", "Enter the six-digit code from the email.")

// Verification holds a verification email's token, or else the address and the code.
type Verification struct {
	Token string
	Email string
	Code  string
	// Password is needed where the one on record may be a stranger's.
	Password string
}

// ResendVerification emails a new code and link to an unverified address.
func (s *Service) ResendVerification(ctx context.Context, c access.Caller, email string) error {
	return s.mailTo(ctx, c, email, func(tx store.Repos, u user.User) error {
		if u.EmailVerified {
			return nil
		}
		return s.users.SendVerification(ctx, tx, c, u)
	})
}

// PeekVerification reads a verification link without using it up.
func (s *Service) PeekVerification(ctx context.Context, c access.Caller, token string) (email user.Email, needsPassword bool, err error) {
	_, u, err := s.challengeAndUser(ctx, c, challenge.VerifyLink, token)
	if err != nil {
		return "", false, err
	}
	kept, err := keepsPassword(ctx, s.store, c, u)
	return u.Email, !kept && !s.passwordless(u), err
}

// challengeAndUser finds a token's challenge and the user whom it is about.
func (s *Service) challengeAndUser(
	ctx context.Context, c access.Caller, purpose challenge.Purpose, token string,
) (challenge.Challenge, user.User, error) {
	stored, err := s.challenges.Token(ctx, c.Realm.ID, purpose, token)
	if err != nil {
		return stored, user.User{}, err
	}
	u, err := s.store.Users().ByID(ctx, c.Realm.ID, stored.Subject)
	if err == nil && u.Blocked() {
		err = challenge.ErrInvalid
	}
	return stored, u, fault.Replace(err, challenge.ErrInvalid)
}

func (s *Service) passwordless(u user.User) bool { return s.site.EmailSignIn && u.WantsNoPassword() }

// keepsPassword reports whether the password on record is surely the caller's own.
func keepsPassword(ctx context.Context, repos store.Identity, c access.Caller, u user.User) (bool, error) {
	if u.Contested || !u.HasPassword() {
		return false, nil
	}
	return users.Holds(ctx, repos, c, u)
}

// Verify verifies an email address and logs its owner in.
func (s *Service) Verify(ctx context.Context, c access.Caller, v Verification) (login.Outcome, error) {
	stored, err := s.verificationProof(ctx, c, v)
	if err != nil {
		return login.Outcome{}, err
	}
	prove := func(tx store.Repos, u *user.User) error { return s.confirmAsItIs(ctx, tx, c, u) }
	if v.Password != "" {
		if prove, err = s.claimWith(ctx, c, stored.Subject, v.Password); err != nil {
			return login.Outcome{}, err
		}
	}
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err != nil {
			return login.Entry{}, err
		}
		byMail := v.Password == "" && s.passwordless(u)
		if byMail {
			err = s.claimByMail(ctx, tx, c, &u)
		} else {
			err = prove(tx, &u)
		}
		return login.Entry{User: u, Options: login.Options{Method: "verification", ByMail: byMail}}, err
	})
}

func (s *Service) confirmAsItIs(ctx context.Context, tx store.Repos, c access.Caller, u *user.User) error {
	if kept, err := keepsPassword(ctx, tx, c, *u); err != nil || !kept {
		return cmp.Or[error](err, user.ErrPasswordRequired)
	}
	if err := s.login.EndAll(ctx, tx, *u, ""); err != nil {
		return err
	}
	return s.users.Confirm(ctx, tx, c, u)
}

// claimWith hashes the password outside the transaction, and returns the step that claims the account inside it. Knowing the stored
// password shows, on any device, that the caller created the account.
func (s *Service) claimWith(ctx context.Context, c access.Caller, userID, password string) (func(store.Repos, *user.User) error, error) {
	seen, err := s.store.Users().ByID(ctx, c.Realm.ID, userID)
	if err != nil {
		return nil, fault.Replace(err, challenge.ErrInvalid)
	}
	same, _, err := s.hasher.Verify(ctx, password, seen.PasswordHash)
	if err != nil {
		return nil, err
	}
	hash, err := s.hasher.Hash(ctx, password)
	return func(tx store.Repos, u *user.User) error {
		as := users.Asserter
		if same && u.PasswordHash == seen.PasswordHash {
			as = users.Holder
		}
		err := s.users.Claim(ctx, tx, c, u, as)
		u.SetFirstPassword(hash)
		return err
	}, err
}

// verificationProof validates a new password first, so that a weak one does not use up an attempt at the code.
func (s *Service) verificationProof(ctx context.Context, c access.Caller, v Verification) (stored challenge.Challenge, err error) {
	vet := func(email user.Email) error {
		if v.Password == "" {
			return nil
		}
		return s.users.CheckPassword(c.Realm, email, v.Password)
	}
	if v.Token != "" {
		stored, u, err := s.challengeAndUser(ctx, c, challenge.VerifyLink, v.Token)
		if err != nil {
			return stored, err
		}
		return stored, vet(u.Email)
	}
	email, err := user.ParseEmail(v.Email)
	if err != nil {
		return stored, err
	}
	if err := vet(email); err != nil {
		return stored, err
	}
	if strings.TrimSpace(v.Code) == "" {
		return stored, errNoCode
	}
	refund, err := s.limits.Code(ctx, c.Realm.ID, string(email), c.IP)
	if err != nil {
		return stored, err
	}
	defer func() { refund.Unless(err, challenge.ErrWrongCode) }()
	u, err := s.store.Users().ByEmail(ctx, c.Realm.ID, email)
	if err != nil {
		return stored, fault.Replace(err, challenge.ErrWrongCode)
	}
	return s.challenges.Code(ctx, c.Realm.ID, challenge.VerifyCode, u.ID, v.Code)
}
