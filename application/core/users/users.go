package users

import (
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/seats"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Service holds them.
type Service struct {
	Outbox   *outbox.Outbox
	Roles    membership.Roles
	Seats    *seats.Service
	SignIn   *signin.Service
	Founder  *founding.Service
	Journal  *journal.Log
	Proofs   *proofs.Service
	Throttle *throttle.Limits
	Hasher   ports.PasswordHasher
	Screen   ports.PasswordScreen
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
	Policy   user.PasswordPolicy
}
