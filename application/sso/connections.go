// Package sso holds an organization's own single sign-on: its domains, the connection to its
// identity provider, and signing in through that.
package sso

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the use cases. Those of members take an organization's id, or access.Current.
type Service struct {
	Users       *users.Service
	Connections *connections.Service
	Roles       membership.Roles
	Team        *members.Service
	Store       store.Store
	Gate        *access.Gate
	SignIn      *login.Service
	Staff       *staff.Service
	Journal     *audit.Log
	Proofs      *challenges.Service
	Throttle    *ratelimit.Limits
	DNS         ports.DNS
	SAML        ports.SAML
	OIDC        ports.OIDCClient
	Keyring     ports.Keyring
	Clock       ports.Clock
	Random      ports.Random
	Site        site.Site
}

// Reports lists the recent ones of some kinds, the newest first.
func (s *Service) Reports(ctx context.Context, a access.Actor, orgID string, p page.Request, kinds ...enterprise.Kind) (page.Of[enterprise.Report], error) {
	org, err := s.Connections.Enter(ctx, a, orgID)
	if err != nil {
		return page.Of[enterprise.Report]{}, err
	}
	return s.Store.Reports().List(ctx, org.ID, p, kinds...)
}
