// Package apikeys lets members manage their organization's keys for the host's public API.
package apikeys

import (
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the key use cases.
type Service struct {
	gate   *access.Gate
	outbox *outbox.Outbox
	stepUp *stepup.Service
	keys   *keys.Service
	audit  *audit.Log
	clock  ports.Clock
	roles  membership.Roles
	site   site.Site
}

// New returns a Service.
func New(
	gate *access.Gate, outbox *outbox.Outbox, stepUp *stepup.Service, keys *keys.Service, audit *audit.Log, clock ports.Clock,
	roles membership.Roles, site site.Site,
) *Service {
	return &Service{gate, outbox, stepUp, keys, audit, clock, roles, site}
}
