package passkeys

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

var errRefused = fault.New(fault.KindUnauthorized, user.ErrInvalidCredentials.Code, "That passkey does not sign anyone in here. Try another way to sign in.")

// BeginLogin gives the options for a sign-in. They ask for any discoverable passkey and are the
// same for every visitor, so they cannot tell whether an address is known.
func (s *Service) BeginLogin(ctx context.Context, c access.Caller) (json.RawMessage, error) {
	if err := s.Throttle.Ceremony(ctx, c.IP); err != nil {
		return nil, err
	}
	ceremony, err := s.WebAuthn.BeginLogin()
	if err != nil {
		return nil, err
	}
	return ceremony.Options, s.Proofs.Keep(ctx, s.Store, c.Realm.ID, challenge.PasskeyLogin, "", ceremony.State, ceremony.Challenge)
}

// Answers refuses a response that was made for another challenge than the one that a client names.
// A client need name none: the response carries its own, signed.
func (s *Service) Answers(response []byte, named string) error {
	answered, _, err := s.WebAuthn.Peek(response)
	if err == nil && named != "" && named != answered {
		return errCeremony
	}
	return err
}

// Login signs in with a passkey. One that verified its user counts as both factors.
func (s *Service) Login(ctx context.Context, c access.Caller, response []byte, remember bool) (signin.Outcome, error) {
	begun, credentialID, err := s.ceremony(ctx, c, challenge.PasskeyLogin, response)
	if err != nil {
		return signin.Outcome{}, err
	}
	found, err := s.Store.Passkeys().ByCredentialID(ctx, c.Realm.ID, credentialID)
	if err != nil {
		return signin.Outcome{}, fault.Replace(err, errRefused)
	}
	out, err := s.SignIn.Finish(ctx, c, func(tx ports.Repos) (signin.Entry, error) {
		entry := signin.Entry{Wish: signin.Wish{Way: "passkey", Remember: remember}}
		if entry.User, err = tx.Users().Lock(ctx, c.Realm.ID, found.UserID); err != nil {
			return entry, err
		}
		// Read again under the lock, so that the counter is judged against the newest one.
		key, err := tx.Passkeys().ByCredentialID(ctx, c.Realm.ID, credentialID)
		if err != nil {
			return entry, err
		}
		if key.UserID != entry.User.ID {
			return entry, errRefused
		}
		if key.Record, entry.BothFactors, err = s.WebAuthn.FinishLogin(key, begun.Payload, response); err != nil {
			return entry, err
		}
		if err := s.Proofs.Consume(ctx, tx, begun); err != nil {
			return entry, stale(err)
		}
		key.LastUsedAt = s.Clock.Now()
		return entry, tx.Passkeys().Update(ctx, key)
	})
	if fault.Missing(err) || errors.Is(err, ports.ErrBadPasskey) || errors.Is(err, user.ErrInvalidCredentials) {
		err = errRefused
	}
	return out, err
}
