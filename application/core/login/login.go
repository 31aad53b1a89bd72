// Package login opens, renews and ends sessions. Every login method ends in Finish.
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
	store         store.Store
	gate          *access.Gate
	outbox        *outbox.Outbox
	audit         *audit.Log
	challenges    *challenges.Service
	limits        *ratelimit.Limits
	hasher        *ratelimit.Hasher
	accessTokens  ports.AccessTokens
	sessionTokens ports.SessionTokens
	agents        ports.AgentParser
	clock         ports.Clock
	random        ports.Random
	settings      session.Settings
	roles         membership.Roles
	site          site.Site
	policy        session.Policy
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, outbox *outbox.Outbox, audit *audit.Log, challenges *challenges.Service, limits *ratelimit.Limits,
	hasher *ratelimit.Hasher, accessTokens ports.AccessTokens, sessionTokens ports.SessionTokens, agents ports.AgentParser,
	clock ports.Clock, random ports.Random, settings session.Settings, roles membership.Roles, site site.Site, policy session.Policy,
) *Service {
	return &Service{
		store, gate, outbox, audit, challenges, limits, hasher, accessTokens, sessionTokens, agents, clock, random, settings, roles, site, policy,
	}
}
