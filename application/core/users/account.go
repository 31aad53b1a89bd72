package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// CheckPassword validates a new password for an address in a realm.
func (s *Service) CheckPassword(in realm.Realm, email user.Email, password string) error {
	if err := s.policy.Check(password); err != nil {
		return err
	}
	if s.screen.Common(user.NormalizePassword(password)) {
		return user.ErrCommonPassword
	}
	if user.MadeOf(password, s.site.Name, in.Name, string(email), email.Local()) {
		return user.ErrObviousPassword
	}
	return nil
}

// NewHash validates and hashes a new password.
func (s *Service) NewHash(ctx context.Context, in realm.Realm, email user.Email, password string) (string, error) {
	if err := s.CheckPassword(in, email, password); err != nil {
		return "", err
	}
	return s.hasher.Hash(ctx, password)
}

// SkipsPassword reports whether a new account is left without a password, as it may be if email login is on.
func (s *Service) SkipsPassword(password string) bool { return password == "" && s.site.EmailSignIn }

// NameAndHash validates the name and password that a user enters after following an emailed link. The hash is empty if the password
// is skipped.
func (s *Service) NameAndHash(
	ctx context.Context, in realm.Realm, email user.Email, fullName, password string,
) (name, hash string, err error) {
	wrong := fault.Fields{}
	name, err = text.Required("fullName", fullName, "your name")
	wrong.Check("fullName", err)
	if s.SkipsPassword(password) {
		return name, "", wrong.Err()
	}
	wrong.Check("password", s.CheckPassword(in, email, password))
	if err := wrong.Err(); err != nil {
		return "", "", err
	}
	hash, err = s.hasher.Hash(ctx, password)
	return name, hash, err
}

// Create stores a new user. It returns user.ErrEmailTaken for an address that the realm has.
func (s *Service) Create(ctx context.Context, tx store.Identity, ip string, u user.User) (user.User, error) {
	u.ID, u.CreatedAt = s.random.ID(), s.clock.Now()
	if err := tx.Users().Create(ctx, u); err != nil {
		return u, err
	}
	return u, s.audit.Record(ctx, tx, event.Origin{IP: ip}, event.OfUser(event.UserCreated, u))
}

// LockByEmail finds and locks the user who has an address.
func LockByEmail(ctx context.Context, tx store.Identity, c access.Caller, email user.Email) (user.User, error) {
	u, err := tx.Users().ByEmail(ctx, c.Realm.ID, email)
	if err != nil {
		return u, err
	}
	if u, err = tx.Users().Lock(ctx, c.Realm.ID, u.ID); err == nil && u.Email != email {
		return user.User{}, fault.ErrNotFound
	}
	return u, err
}
