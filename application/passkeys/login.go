package passkeys

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errRefused = fault.New(fault.KindUnauthorized, user.ErrInvalidCredentials.Code,
		"That passkey does not sign anyone in here. Try another way to sign in.")
	errNotYours = fault.New(fault.KindForbidden, session.ErrLoginRequired.Code, "That passkey is not one of this account's. Try another way.")
)

// BeginLogin gives the options for a login. They ask for any discoverable passkey and are the
// same for every visitor, so they cannot tell whether an address is known.
func (s *Service) BeginLogin(ctx context.Context, c access.Caller) (json.RawMessage, error) {
	if err := s.limits.Ceremony(ctx, c.IP); err != nil {
		return nil, err
	}
	ceremony, err := s.webAuthn.BeginLogin()
	if err != nil {
		return nil, err
	}
	return ceremony.Options, s.challenges.Keep(ctx, s.store, c.Realm.ID, challenge.PasskeyLogin, "", ceremony.State, ceremony.Challenge)
}

// Answers refuses a response to a different challenge from the one that the client names. Naming one is optional, since the response
// carries its own, signed.
func (s *Service) Answers(response []byte, named string) error {
	answered, _, err := s.webAuthn.Peek(response)
	if err == nil && named != "" && named != answered {
		return errCeremony
	}
	return err
}

// Login logs in with a passkey. One that verified its user counts as both factors.
func (s *Service) Login(ctx context.Context, c access.Caller, response []byte, remember bool) (login.Outcome, error) {
	shown, err := s.present(ctx, c, response)
	if err != nil {
		return login.Outcome{}, err
	}
	out, err := s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		entry := login.Entry{Options: login.Options{Method: "passkey", Remember: remember, CredentialID: shown.key.ID}}
		if entry.User, err = tx.Users().Lock(ctx, c.Realm.ID, shown.key.UserID); err != nil {
			return entry, err
		}
		entry.BothFactors, err = s.verify(ctx, tx, shown, entry.User.ID)
		return entry, err
	})
	if refused(err) {
		err = errRefused
	}
	return out, err
}

// ConfirmLogin ends the confinement of a session that came by single sign-on, with one of the user's passkeys.
func (s *Service) ConfirmLogin(ctx context.Context, a *access.Actor, response []byte) error {
	if !a.Session.Confined() {
		return nil
	}
	shown, err := s.present(ctx, a.Caller, response)
	if err == nil {
		err = s.login.Confirm(ctx, a, func(tx store.Repos) (login.Options, error) {
			_, err := s.verify(ctx, tx, shown, a.User.ID)
			return login.Options{Method: "passkey", CredentialID: shown.key.ID}, err
		})
	}
	if refused(err) {
		// A 401 would tell the client that its session has ended.
		return errNotYours
	}
	return err
}

// assertion is an authenticator's response, with the challenge and the passkey that it names. It is not verified yet.
type assertion struct {
	response []byte
	begun    challenge.Challenge
	key      credential.Passkey
}

func (s *Service) present(ctx context.Context, c access.Caller, response []byte) (assertion, error) {
	begun, credentialID, err := s.ceremony(ctx, c, challenge.PasskeyLogin, response)
	if err != nil {
		return assertion{}, err
	}
	key, err := s.store.Passkeys().ByCredentialID(ctx, c.Realm.ID, credentialID)
	return assertion{response, begun, key}, fault.Replace(err, errRefused)
}

// verify uses an assertion up for a locked user, and reports whether the authenticator verified them.
func (s *Service) verify(ctx context.Context, tx store.Identity, shown assertion, userID string) (userVerified bool, err error) {
	// Read again under the lock, so that the counter is checked against the newest one.
	key, err := tx.Passkeys().ByCredentialID(ctx, shown.key.Realm, shown.key.CredentialID)
	if err != nil {
		return false, err
	}
	if key.UserID != userID {
		return false, errRefused
	}
	if key.Record, userVerified, err = s.webAuthn.FinishLogin(key, shown.begun.Payload, shown.response); err != nil {
		return false, err
	}
	if err := s.challenges.Consume(ctx, tx, shown.begun); err != nil {
		return false, stale(err)
	}
	key.LastUsedAt = s.clock.Now()
	return userVerified, tx.Passkeys().Update(ctx, key)
}

func refused(err error) bool {
	return fault.Missing(err) || errors.Is(err, ports.ErrBadPasskey) || errors.Is(err, user.ErrInvalidCredentials)
}
