// Package mfa lets users set up second factors, and finishes a login with one.
package mfa

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the second-factor use cases.
type Service struct {
	store      store.Store
	gate       *access.Gate
	outbox     *outbox.Outbox
	stepUp     *stepup.Service
	login      *login.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	totp       ports.TOTP
	random     ports.Random
	site       site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, outbox *outbox.Outbox, stepUp *stepup.Service, login *login.Service, audit *audit.Log,
	challenges *challenges.Service, limits *ratelimit.Limits, totp ports.TOTP, random ports.Random, site site.Site,
) *Service {
	return &Service{store, gate, outbox, stepUp, login, audit, challenges, limits, totp, random, site}
}

// Status is what a user has enrolled.
type Status struct {
	Methods           []credential.Method
	RecoveryCodesLeft int
}

// Status reads the actor's enrolment.
func (s *Service) Status(ctx context.Context, a access.Actor) (Status, error) {
	left, err := s.store.Factors().RecoveryCodesLeft(ctx, a.User.ID)
	return Status{Methods: login.Methods(a.User), RecoveryCodesLeft: left}, err
}
