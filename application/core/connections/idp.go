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
	store   store.Store
	gate    *access.Gate
	stepUp  *stepup.Service
	outbox  *outbox.Outbox
	members *members.Service
	limits  *ratelimit.Limits
	audit   *audit.Log
	keyring ports.Keyring
	clock   ports.Clock
	random  ports.Random
	roles   membership.Roles
	site    site.Site
}

// New returns a Service.
func New(store store.Store, gate *access.Gate, stepUp *stepup.Service, outbox *outbox.Outbox, members *members.Service, limits *ratelimit.Limits, audit *audit.Log, keyring ports.Keyring, clock ports.Clock, random ports.Random, roles membership.Roles, site site.Site) *Service {
	return &Service{store, gate, stepUp, outbox, members, limits, audit, keyring, clock, random, roles, site}
}
