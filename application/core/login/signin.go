// Package login opens, renews and ends sessions. Every way in ends in Finish.
package login

import (
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the session use cases.
type Service struct {
	Settings      session.Settings
	Outbox        *outbox.Outbox
	Roles         membership.Roles
	Store         store.Store
	Gate          *access.Gate
	Journal       *audit.Log
	Proofs        *challenges.Service
	Throttle      *ratelimit.Limits
	Hasher        ports.PasswordHasher
	AccessTokens  ports.AccessTokens
	SessionTokens ports.SessionTokens
	Agents        ports.AgentParser
	Clock         ports.Clock
	Random        ports.Random
	Site          site.Site
	Policy        session.Policy
}
