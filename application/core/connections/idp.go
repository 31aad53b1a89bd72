package connections

import (
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds them.
type Service struct {
	StepUp   *stepup.Service
	Roles    membership.Roles
	Outbox   *outbox.Outbox
	Team     *members.Service
	Store    store.Store
	Gate     *access.Gate
	Throttle *ratelimit.Limits
	Keyring  ports.Keyring
	Clock    ports.Clock
	Journal  *audit.Log
	Random   ports.Random
	Site     site.Site
}
