package account

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Verification proves an address by the mail's link, or else by its code.
type Verification struct {
	Token string
	Email string
	Code  string
	// Password is needed only where the address is contested.
	Password string
}

// ResendVerification mails a new code and link to an unverified address.
func (s *Service) ResendVerification(ctx context.Context, c access.Caller, email string) error {
	return s.mailTo(ctx, c, email, func(tx ports.Repos, u user.User) error {
		if u.EmailVerified {
			return nil
		}
		return s.sendVerification(ctx, tx, c, u)
	})
}

func (s *Service) sendVerification(ctx context.Context, tx ports.Repos, c access.Caller, u user.User) error {
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.VerifyLink); err != nil {
		return err
	}
	token, err := s.Proofs.IssueToken(ctx, tx, u.Realm, challenge.VerifyLink, u.ID, "")
	if err != nil {
		return err
	}
	code, err := s.Proofs.IssueCode(ctx, tx, u.Realm, challenge.VerifyCode, u.ID)
	if err != nil {
		return err
	}
	return s.Journal.Mail(ctx, tx, c.Realm, letter.Letter{
		Template: letter.Verification, To: u.Email, Code: code, Link: s.Site.TokenLink(c.Realm, "/verify-email", token),
	})
}

// PeekVerification reads a verification link without using it up.
func (s *Service) PeekVerification(ctx context.Context, c access.Caller, token string) (email user.Email, needsPassword bool, err error) {
	_, u, err := s.holder(ctx, c, challenge.VerifyLink, token)
	return u.Email, mustChoosePassword(u), err
}

// holder finds a token's challenge and the user whom it is about.
func (s *Service) holder(ctx context.Context, c access.Caller, purpose challenge.Purpose, token string) (challenge.Challenge, user.User, error) {
	proof, err := s.Proofs.Token(ctx, c.Realm.ID, purpose, token)
	if err != nil {
		return proof, user.User{}, err
	}
	u, err := s.Store.Users().ByID(ctx, c.Realm.ID, proof.Subject)
	if err == nil && u.Blocked() {
		err = challenge.ErrInvalid
	}
	return proof, u, fault.Replace(err, challenge.ErrInvalid)
}

func mustChoosePassword(u user.User) bool { return u.Contested || !u.HasPassword() }

// Verify proves an address and signs its owner in.
func (s *Service) Verify(ctx context.Context, c access.Caller, v Verification) (signin.Outcome, error) {
	proof, err := s.verificationProof(ctx, c, v)
	if err != nil {
		return signin.Outcome{}, err
	}
	var hash string
	if v.Password != "" {
		if hash, err = s.Hasher.Hash(ctx, v.Password); err != nil {
			return signin.Outcome{}, err
		}
	}
	return s.SignIn.Finish(ctx, c, func(tx ports.Repos) (signin.Entry, error) {
		u, err := s.Proofs.Redeem(ctx, tx, proof)
		switch {
		case err != nil:
		case hash != "":
			err = s.Claim(ctx, tx, c, &u)
			u.PasswordHash = hash
		case mustChoosePassword(u):
			err = user.ErrPasswordRequired
		default:
			if err = s.SignIn.EndAll(ctx, tx, u, ""); err == nil {
				err = s.Confirm(ctx, tx, c, &u)
			}
		}
		return signin.Entry{User: u, Wish: signin.Wish{Way: "verification"}}, err
	})
}

// verificationProof judges a new password first, so that a weak one costs the code no attempt.
func (s *Service) verificationProof(ctx context.Context, c access.Caller, v Verification) (proof challenge.Challenge, err error) {
	vet := func(email user.Email) error {
		if v.Password == "" {
			return nil
		}
		return s.Vet(c.Realm, email, v.Password)
	}
	if v.Token != "" {
		proof, u, err := s.holder(ctx, c, challenge.VerifyLink, v.Token)
		if err != nil {
			return proof, err
		}
		return proof, vet(u.Email)
	}
	email, err := user.ParseEmail(v.Email)
	if err != nil {
		return proof, err
	}
	if err := vet(email); err != nil {
		return proof, err
	}
	if strings.TrimSpace(v.Code) == "" {
		return proof, fault.Invalid("code", "Enter the six-digit code from the email.")
	}
	refund, err := s.Throttle.Code(ctx, c.Realm.ID, string(email), c.IP)
	if err != nil {
		return proof, err
	}
	defer func() { refund.Unless(err, challenge.ErrWrongCode) }()
	u, err := s.Store.Users().ByEmail(ctx, c.Realm.ID, email)
	if err != nil {
		return proof, fault.Replace(err, challenge.ErrWrongCode)
	}
	return s.Proofs.Code(ctx, c.Realm.ID, challenge.VerifyCode, u.ID, v.Code)
}
