// Package users changes accounts, for every feature that does: it creates, verifies, readdresses, disables and deletes users.
package users

import (
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Service changes users.
type Service struct {
	outbox     *outbox.Outbox
	seats      *seats.Service
	login      *login.Service
	orgs       *orgs.Service
	audit      *audit.Log
	challenges *challenges.Service
	limits     *ratelimit.Limits
	hasher     ports.PasswordHasher
	screen     ports.PasswordScreen
	clock      ports.Clock
	random     ports.Random
	roles      membership.Roles
	site       site.Site
	policy     user.PasswordPolicy
}

// New returns a Service.
func New(
	outbox *outbox.Outbox, seats *seats.Service, login *login.Service, orgs *orgs.Service, audit *audit.Log, challenges *challenges.Service,
	limits *ratelimit.Limits, hasher ports.PasswordHasher, screen ports.PasswordScreen, clock ports.Clock, random ports.Random,
	roles membership.Roles, site site.Site, policy user.PasswordPolicy,
) *Service {
	return &Service{outbox, seats, login, orgs, audit, challenges, limits, hasher, screen, clock, random, roles, site, policy}
}
