// Package passkeys holds the registration of passkeys and login with them.
package passkeys

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const maxPerUser = 50

var (
	errCeremony = fault.New(fault.KindMalformed, challenge.ErrInvalid.Code,
		"That passkey request has timed out or was already answered. Try again.")
	errTooMany = fault.New(fault.KindConflict, "TOO_MANY_PASSKEYS", "You have as many passkeys as an account can hold. Remove one first.")
)

// Service holds the passkey use cases.
type Service struct {
	store      store.Store
	gate       *access.Gate
	stepUp     *stepup.Service
	login      *login.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	webAuthn   ports.WebAuthn
	clock      ports.Clock
	random     ports.Random
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, stepUp *stepup.Service, login *login.Service, audit *audit.Log, challenges *challenges.Service,
	limits *ratelimit.Limits, webAuthn ports.WebAuthn, clock ports.Clock, random ports.Random,
) *Service {
	return &Service{store, gate, stepUp, login, audit, challenges, limits, webAuthn, clock, random}
}

// List gives the actor's passkeys, the oldest first.
func (s *Service) List(ctx context.Context, a access.Actor) ([]credential.Passkey, error) {
	return s.store.Passkeys().OfUser(ctx, a.User.ID)
}

// BeginRegistration gives the options for a new passkey. The step-up comes here, before the
// authenticator has stored a key that Foyer would then refuse.
func (s *Service) BeginRegistration(ctx context.Context, a access.Actor, stepUp stepup.Credentials) (json.RawMessage, error) {
	owner, err := s.owner(ctx, a)
	if err != nil {
		return nil, err
	}
	if len(owner.Passkeys) >= maxPerUser {
		return nil, errTooMany
	}
	ceremony, err := s.webAuthn.BeginRegistration(owner)
	if err != nil {
		return nil, err
	}
	return ceremony.Options, s.stepUp.GuardedUnlessFresh(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		return s.challenges.Within(a.Session.ID).Keep(ctx, tx, u.Realm, challenge.PasskeyRegister, u.ID, ceremony.State, ceremony.Challenge)
	})
}

// Register stores the passkey that the browser made.
func (s *Service) Register(ctx context.Context, a access.Actor, response []byte, rawName string) (credential.Passkey, error) {
	name, err := text.Optional("deviceName", rawName)
	if err != nil {
		return credential.Passkey{}, err
	}
	begun, _, err := s.ceremony(ctx, a.Caller, challenge.PasskeyRegister, response)
	if err == nil && begun.Subject != a.User.ID {
		err = errCeremony
	}
	if err != nil {
		return credential.Passkey{}, err
	}
	owner, err := s.owner(ctx, a)
	if err != nil {
		return credential.Passkey{}, err
	}
	key, err := s.webAuthn.FinishRegistration(owner, begun.Payload, response)
	if err != nil {
		return key, err
	}
	key.ID, key.Realm, key.UserID, key.CreatedAt = s.random.ID(), a.Realm.ID, a.User.ID, s.clock.Now()
	key.Name = cmp.Or(name, a.Session.Browser+" on "+a.Session.OS)
	return key, s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if err := s.challenges.Consume(ctx, tx, begun); err != nil {
			return stale(err)
		}
		if err := tx.Passkeys().Create(ctx, key); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.PasskeyAdded, u, "The passkey “"+key.Name+"” was added to your account.")
	})
}

// Remove deletes one of the actor's passkeys, unless it is their last login method.
func (s *Service) Remove(ctx context.Context, a access.Actor, id string, stepUp stepup.Credentials) error {
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := tx.Passkeys().Delete(ctx, u.ID, id); err != nil {
			return err
		}
		if err := s.login.KeepALoginMethod(ctx, tx, u); err != nil {
			return err
		}
		if err := s.login.EndLoginsBy(ctx, tx, a, id); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.PasskeyRemoved, u, "A passkey was removed from your account.")
	})
}

func (s *Service) owner(ctx context.Context, a access.Actor) (ports.PasskeyOwner, error) {
	keys, err := s.List(ctx, a)
	name := string(a.User.Email)
	if !a.Realm.IsPlatform() {
		// All realms share one host, so the browser lists their passkeys together.
		name += " (" + a.Realm.Name + ")"
	}
	return ports.PasskeyOwner{UserID: a.User.ID, Site: a.Realm.Name, Name: name, DisplayName: a.User.DisplayName(), Passkeys: keys}, err
}

// ceremony finds the pending challenge that a response answers.
func (s *Service) ceremony(
	ctx context.Context, c access.Caller, purpose challenge.Purpose, response []byte,
) (challenge.Challenge, string, error) {
	token, credentialID, err := s.webAuthn.Peek(response)
	if err != nil {
		return challenge.Challenge{}, "", err
	}
	begun, err := s.challenges.Token(ctx, c.Realm.ID, purpose, token)
	return begun, credentialID, stale(err)
}

func stale(err error) error {
	if fault.Is(err, fault.KindMalformed) {
		return errCeremony
	}
	return err
}
