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

// Service holds them.
type Service struct {
	Outbox   *outbox.Outbox
	Roles    membership.Roles
	Seats    *seats.Service
	SignIn   *login.Service
	Founder  *orgs.Service
	Journal  *audit.Log
	Proofs   *challenges.Service
	Throttle *ratelimit.Limits
	Hasher   ports.PasswordHasher
	Screen   ports.PasswordScreen
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
	Policy   user.PasswordPolicy
}
