// Package apikeys makes and deletes keys: an organization's own, for the host's public API, and the
// host's backend keys, for which the console calls it.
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
	Roles   membership.Roles
	Outbox  *outbox.Outbox
	StepUp  *stepup.Service
	Issuer  *keys.Service
	Gate    *access.Gate
	Journal *audit.Log
	Clock   ports.Clock
	Site    site.Site
}
