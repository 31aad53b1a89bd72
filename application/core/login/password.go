package login

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// maxFormerHolders limits the password hashes that one login checks. A user whose work address was reassigned can still log in with
// it, for their other organizations, until they choose a new one.
const maxFormerHolders = 3

// WithPassword logs in. Wrong credentials always give the same error and take the same time.
func (s *Service) WithPassword(ctx context.Context, c access.Caller, rawEmail, password string, remember bool) (Outcome, error) {
	if err := c.Admitted(); err != nil {
		return Outcome{}, err
	}
	email, err := user.ParseEmail(rawEmail)
	wrong := fault.Fields{}
	wrong.Check("email", err)
	if password == "" {
		wrong["password"] = "Enter your password."
	}
	if err := wrong.Err(); err != nil {
		return Outcome{}, err
	}
	found, err := s.store.Users().ByEmail(ctx, c.Realm.ID, email)
	if err != nil && !fault.Missing(err) {
		return Outcome{}, err
	}
	found.Email = email
	former, err := s.store.Users().FormerHolders(ctx, c.Realm.ID, email, maxFormerHolders)
	if err != nil {
		return Outcome{}, err
	}
	found, outdated, err := s.judgePassword(ctx, c, found, former, password)
	if err != nil {
		return Outcome{}, err
	}
	hash := found.PasswordHash
	if outdated {
		if hash, err = s.hasher.Hash(ctx, password); err != nil {
			return Outcome{}, err
		}
	}
	out, err := s.Finish(ctx, c, func(tx store.Repos) (Entry, error) {
		u, err := tx.Users().Lock(ctx, c.Realm.ID, found.ID)
		if err != nil {
			return Entry{}, fault.Replace(err, user.ErrInvalidCredentials)
		}
		if u.PasswordHash != found.PasswordHash {
			return Entry{}, errHashChanged
		}
		u.Rehash(hash)
		return Entry{User: u, Options: Options{Method: "password", Remember: remember}}, nil
	})
	if errors.Is(err, errHashChanged) {
		return s.WithPassword(ctx, c, rawEmail, password, remember)
	}
	return out, err
}

// errHashChanged retries a login whose hash changed during the comparison. That was either a password reset or another login's
// rehash, and only a new comparison can tell which.
var errHashChanged = errors.New("the password hash changed")

// CheckPassword verifies a user's password under the login rate limits. For an unknown address, u has only Email set.
func (s *Service) CheckPassword(ctx context.Context, c access.Caller, u user.User, password string) (outdated bool, err error) {
	_, outdated, err = s.judgePassword(ctx, c, u, nil, password)
	return outdated, err
}

// judgePassword returns the user whose password matches: u, or else a former holder of the address.
func (s *Service) judgePassword(
	ctx context.Context, c access.Caller, u user.User, former []user.User, password string,
) (_ user.User, outdated bool, err error) {
	known, err := s.store.Sessions().KnownDevice(ctx, u.ID, c.Client().Device)
	if err != nil {
		return u, false, err
	}
	ctx, done, err := s.hasher.Turn(ctx, known)
	if err != nil {
		return u, false, err
	}
	defer done()
	guess, err := s.limits.Password(ctx, c.Realm.ID, u.Email, c.IP, known)
	if err != nil {
		return u, false, err
	}
	defer func() { guess.Unless(err, user.ErrInvalidCredentials) }()
	var match bool
	for _, holder := range append([]user.User{u}, former...) {
		if match, outdated, err = s.hasher.Verify(ctx, password, holder.PasswordHash); err != nil {
			return u, false, err
		} else if match {
			u = holder
			break
		}
	}
	if match && !u.Blocked() && (u.EmailVerified || !s.site.RequireVerification) {
		return u, outdated, nil
	}
	// Written for unknown addresses too, so that timing does not reveal which exist.
	refused := event.Event{Type: event.SignInFailed, Realm: c.Realm.ID, UserID: u.ID}.With("email", string(u.Email)).
		With("cause", causeOfRefusal(u, match))
	if err := s.audit.Record(ctx, s.store, event.Origin{IP: c.IP}, refused); err != nil {
		return u, false, err
	}
	return u, false, user.ErrInvalidCredentials
}

// causeOfRefusal is for support. The person who tried is never told.
func causeOfRefusal(u user.User, match bool) string {
	switch {
	case u.ID == "":
		return "no_account"
	case u.Blocked():
		return "account_disabled"
	case !u.HasPassword():
		return "no_password"
	case !match:
		return "wrong_password"
	}
	return "address_unverified"
}
