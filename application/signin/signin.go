// Package signin opens, renews and ends sessions. Every way in ends in Finish.
package signin

import (
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the session use cases.
type Service struct {
	Settings      session.Settings
	Outbox        *outbox.Outbox
	Roles         membership.Roles
	Store         ports.Store
	Gate          *access.Gate
	Journal       *journal.Log
	Proofs        *proofs.Service
	Throttle      *throttle.Limits
	Hasher        ports.PasswordHasher
	AccessTokens  ports.AccessTokens
	SessionTokens ports.SessionTokens
	Agents        ports.AgentParser
	Clock         ports.Clock
	Random        ports.Random
	Site          site.Site
	Policy        session.Policy
}
