package users

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// SendVerification emails a new verification link, and voids the earlier ones.
func (s *Service) SendVerification(ctx context.Context, tx store.Identity, c access.Caller, u user.User) error {
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.VerifyLink); err != nil {
		return err
	}
	token, err := s.challenges.IssueToken(ctx, tx, u.Realm, challenge.VerifyLink, u.ID, "")
	if err != nil {
		return err
	}
	code, err := s.challenges.IssueCode(ctx, tx, u.Realm, challenge.VerifyCode, u.ID)
	if err != nil {
		return err
	}
	if u.SignUp != nil {
		c.ReturnTo = cmp.Or(c.ReturnTo, u.SignUp.ReturnTo)
	}
	return s.outbox.Mail(ctx, tx, c.Realm, email.Message{
		Template: email.Verification, To: u.Email, Code: code, Link: c.Onward(s.site.TokenLink(c.Realm, "/verify-email", token)),
	})
}
