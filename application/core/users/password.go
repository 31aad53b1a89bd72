package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// MailReset emails a locked user a new reset link, and returns it.
func (s *Service) MailReset(ctx context.Context, tx store.Identity, c access.Caller, u user.User) (link string, err error) {
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.Reset); err != nil {
		return "", err
	}
	token, err := s.challenges.IssueToken(ctx, tx, u.Realm, challenge.Reset, u.ID, "")
	if err != nil {
		return "", err
	}
	link = c.Onward(s.site.TokenLink(c.Realm, "/reset-password", token))
	return link, s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.Reset, To: u.Email, Link: link})
}

// SetPassword replaces a locked user's password, lifts its lockout and tells them. The session with the id keep, if any, stays.
func (s *Service) SetPassword(
	ctx context.Context, tx store.Repos, in realm.Realm, by event.Origin, how event.Type, u *user.User, hash, keep string,
) error {
	revoked := u.SetPassword(hash)
	if err := s.Save(ctx, tx, by, *u, revoked, keep); err != nil {
		return err
	}
	if err := s.limits.Lift(ctx, tx, *u, ratelimit.PasswordLock); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, by, event.OfUser(how, *u)); err != nil {
		return err
	}
	return s.outbox.Mail(ctx, tx, in, email.Message{Template: email.PasswordChanged, To: u.Email, Link: s.site.Link(in, "/forgot-password")})
}
