// Package stepup verifies second factors, and makes users prove who they are again before a sensitive change.
package stepup

import (
	"context"
	"errors"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service verifies step-ups and second factors.
type Service struct {
	store      store.Store
	gate       *access.Gate
	login      *login.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	totp       ports.TOTP
	keyring    ports.Keyring
	clock      ports.Clock
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, login *login.Service, audit *audit.Log, challenges *challenges.Service, limits *ratelimit.Limits,
	totp ports.TOTP, keyring ports.Keyring, clock ports.Clock,
) *Service {
	return &Service{store, gate, login, audit, challenges, limits, totp, keyring, clock}
}

// Credentials is what a logged-in user offers in order to show that it is still them.
type Credentials struct {
	Method   string
	Code     string
	Password string
}

// Demand is what a user must provide for a step-up.
type Demand int

// The demands.
const (
	// DemandNothing applies to a user with only passkeys or SSO who has just logged in.
	DemandNothing Demand = iota
	DemandCode
	DemandPassword
	// DemandSignIn applies to such a user later on: they must log in again.
	DemandSignIn
)

// StepUpField is the field name in errors about a missing or wrong step-up code.
const StepUpField = "twoFactorCode"

func stepUpRequired(message string) *fault.Error {
	return fault.New(fault.KindForbidden, "STEP_UP_REQUIRED", message)
}

var errNoProof = stepUpRequired("An access token alone cannot do this. Send the session's cookies or its refreshToken too, " +
	"or else the user's password or, if they have a second factor, a code.")

// Demand returns what the actor must provide for a step-up now.
func (s *Service) Demand(a access.Actor) Demand {
	switch {
	case a.User.HasSecondFactor():
		return DemandCode
	case a.User.HasPassword():
		return DemandPassword
	case s.Fresh(a):
		return DemandNothing
	}
	return DemandSignIn
}

// Fresh reports whether this client logged in recently enough to skip a step-up. Confirming an SSO session counts as a login, unless
// that would skip a second factor.
func (s *Service) Fresh(a access.Actor) bool {
	now := s.clock.Now()
	return a.Proved && (a.Session.Fresh(now) || (a.Session.JustConfirmed(now) && !a.User.HasSecondFactor()))
}

// Guarded checks a step-up and runs change in a transaction, with the actor's user locked.
func (s *Service) Guarded(ctx context.Context, a access.Actor, stepUp Credentials, change func(tx store.Repos, u user.User) error) error {
	if err := a.Session.NeedOwn(); err != nil {
		return err
	}
	switch s.Demand(a) {
	case DemandCode:
		return s.guardedByCode(ctx, a, stepUp, change)
	case DemandPassword:
		if err := s.ConfirmPassword(ctx, a, "password", stepUp.Password); err != nil {
			return err
		}
	case DemandSignIn:
		return stepUpRequired("Sign in again to confirm that it is you, then repeat this on the same device within five minutes.")
	case DemandNothing:
	}
	return s.gate.ChangeUser(ctx, a, change)
}

// GuardedUnlessFresh is Guarded for what a client may do without a step-up for five minutes after it logged in.
func (s *Service) GuardedUnlessFresh(
	ctx context.Context, a access.Actor, stepUp Credentials, change func(tx store.Repos, u user.User) error,
) error {
	if s.Fresh(a) {
		return s.gate.ChangeUser(ctx, a, change)
	}
	return s.Guarded(ctx, a, stepUp, change)
}

// GuardedUnlessProved is Guarded, but skips the step-up if the request comes from the client that logged in.
func (s *Service) GuardedUnlessProved(
	ctx context.Context, a access.Actor, stepUp Credentials, change func(tx store.Repos, u user.User) error,
) error {
	if a.Proved {
		return s.gate.ChangeUser(ctx, a, change)
	}
	if stepUp.Password == "" && stepUp.Code == "" && !a.Session.Impersonated() {
		return errNoProof
	}
	return s.Guarded(ctx, a, stepUp, change)
}

// NeedProof is GuardedUnlessProved for a change that is made afterwards.
func (s *Service) NeedProof(ctx context.Context, a access.Actor, stepUp Credentials) error {
	if a.Proved {
		return nil
	}
	return s.GuardedUnlessProved(ctx, a, stepUp, func(store.Repos, user.User) error { return nil })
}

func (s *Service) guardedByCode(
	ctx context.Context, a access.Actor, stepUp Credentials, change func(tx store.Repos, u user.User) error,
) error {
	if strings.TrimSpace(stepUp.Code) == "" {
		return stepUpRequired("Enter a code from your second factor to confirm that it is you.").On(StepUpField)
	}
	method, err := credential.ParseMethod(stepUp.Method, DefaultMethod(a.User))
	if err != nil {
		return err
	}
	confirmed := false
	err = s.Guess(ctx, a.Caller, a.User, a.Session.ID, stepUp.Code, func() error {
		use, err := s.VerifyCode(ctx, a.Caller, a.User, method, stepUp.Code, CodePurpose{Purpose: challenge.StepUpCode, Subject: a.User.ID})
		if err != nil {
			return err
		}
		return s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
			if err := use(tx); err != nil {
				return err
			}
			confirmed = true
			if err := tx.Sessions().MeetSecondFactor(ctx, a.Session.ID); err != nil {
				return err
			}
			return change(tx, u)
		})
	})
	if !confirmed && errors.Is(err, challenge.ErrWrongCode) {
		return stepUpRequired("That code is not right, or was used already.").On(StepUpField)
	}
	return err
}

// ConfirmPassword checks the actor's password, if they have one. A wrong one is no 401, which
// would tell a client that its session has ended.
func (s *Service) ConfirmPassword(ctx context.Context, a access.Actor, field, password string) error {
	if !a.User.HasPassword() {
		return nil
	}
	if password == "" {
		return stepUpRequired("Enter your password to confirm that it is you.").On(field)
	}
	_, err := s.login.CheckPassword(ctx, a.Caller, a.User, password)
	if errors.Is(err, user.ErrInvalidCredentials) {
		return stepUpRequired("That is not your current password.").On(field)
	}
	return err
}
