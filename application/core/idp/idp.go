package idp

import (
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
)

// Service holds them.
type Service struct {
	StepUp   *stepup.Service
	Roles    membership.Roles
	Outbox   *outbox.Outbox
	Team     *members.Service
	Store    ports.Store
	Gate     *access.Gate
	Throttle *throttle.Limits
	Keyring  ports.Keyring
	Clock    ports.Clock
	Journal  *journal.Log
	Random   ports.Random
	Site     site.Site
}
