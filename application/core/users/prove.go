package users

import (
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Confirm verifies a locked user's address when the account's holder proves it. It creates or activates the organizations that were
// waiting for that, and saves the user.
func (s *Service) Confirm(ctx context.Context, tx store.Repos, c access.Caller, u *user.User) error {
	if u.ReadsMail() {
		return nil
	}
	if u.EmailAssigned = false; u.EmailVerified {
		return tx.Users().Update(ctx, *u)
	}
	signUp := u.SignUp
	u.Verify()
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.Activation, challenge.VerifyLink, challenge.VerifyCode); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, c.As(*u), event.OfUser(event.UserVerified, *u)); err != nil {
		return err
	}
	if err := s.unlockPassword(ctx, tx, *u); err != nil {
		return err
	}
	if signUp != nil && signUp.Org != nil {
		if err := s.CreateFirstOrg(ctx, tx, c, *signUp.Org, *u); err != nil {
			return err
		}
	}
	if err := s.OpenAwaiting(ctx, tx, c, *u); err != nil {
		return err
	}
	if err := s.Welcome(ctx, tx, c, u); err != nil {
		return err
	}
	return tx.Users().Update(ctx, *u)
}

// OpenAwaiting opens the organizations that were waiting for this user to activate the account.
func (s *Service) OpenAwaiting(ctx context.Context, tx store.Organizations, c access.Caller, u user.User) error {
	memberships, err := tx.Memberships().OfUser(ctx, u.ID)
	if err != nil {
		return err
	}
	for _, m := range memberships {
		if !m.Tenant.AwaitingOwner {
			continue
		}
		t, err := tx.Tenants().Change(ctx, u.Realm, m.Tenant.ID, func(t *tenant.Tenant) error {
			t.Activate()
			return nil
		})
		if err != nil {
			return err
		}
		if err := s.audit.Record(ctx, tx, c.As(u), event.OfOrg(event.OrgActivated, t, s.clock.Now())); err != nil {
			return err
		}
	}
	return nil
}

// Welcome sends the welcome email, once.
func (s *Service) Welcome(ctx context.Context, tx store.Common, c access.Caller, u *user.User) error {
	if !u.Welcome() {
		return nil
	}
	return s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.Welcome, To: u.Email, Link: s.site.Home(c.Realm)})
}

// FindOrCreate locks the user who has the draft's address, and creates them where nobody has.
func (s *Service) FindOrCreate(
	ctx context.Context, tx store.Identity, c access.Caller, draft user.User,
) (u user.User, created bool, err error) {
	if u, err = LockByEmail(ctx, tx, c, draft.Email); !fault.Missing(err) {
		return u, false, err
	}
	draft.Realm = c.Realm.ID
	if u, err = s.Create(ctx, tx, c.IP, draft); !errors.Is(err, user.ErrEmailTaken) {
		return u, err == nil, err
	}
	// A racing transaction created them in between.
	u, err = LockByEmail(ctx, tx, c, draft.Email)
	return u, false, err
}

// unlockPassword lifts a password lockout once the address is verified. Until then even the right password counted as a failure.
func (s *Service) unlockPassword(ctx context.Context, tx store.Identity, u user.User) error {
	holding, err := s.limits.Lockouts(ctx, tx, u)
	if err != nil || !slices.ContainsFunc(holding, func(l ratelimit.Lockout) bool { return l.Lock == ratelimit.PasswordLock }) {
		return err
	}
	return s.limits.Lift(ctx, tx, u, ratelimit.PasswordLock)
}
