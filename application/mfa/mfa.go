// Package mfa holds second factors, and the step-up that guards sensitive changes.
package mfa

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the second-factor use cases.
type Service struct {
	Site     site.Site
	Outbox   *outbox.Outbox
	StepUp   *stepup.Service
	Store    ports.Store
	Gate     *access.Gate
	SignIn   *signin.Service
	Journal  *journal.Log
	Proofs   *proofs.Service
	Throttle *throttle.Limits
	TOTP     ports.TOTP
	Random   ports.Random
}

// Status is what a user has enrolled.
type Status struct {
	Methods           []credential.Method
	RecoveryCodesLeft int
}

// Status reads the actor's enrolment.
func (s *Service) Status(ctx context.Context, a access.Actor) (Status, error) {
	left, err := s.Store.Factors().RecoveryCodesLeft(ctx, a.User.ID)
	return Status{Methods: signin.Methods(a.User), RecoveryCodesLeft: left}, err
}
