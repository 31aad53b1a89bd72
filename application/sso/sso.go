// Package sso holds an organization's own single sign-on: its domains, the connection to its
// identity provider, and logging in through that.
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
	store       store.Store
	gate        *access.Gate
	users       *users.Service
	connections *connections.Service
	members     *members.Service
	login       *login.Service
	staff       *staff.Service
	audit       *audit.Log
	challenges  *challenges.Service
	limits      *ratelimit.Limits
	dns         ports.DNS
	saml        ports.SAML
	oidc        ports.OIDCClient
	keyring     ports.Keyring
	clock       ports.Clock
	random      ports.Random
	roles       membership.Roles
	site        site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, connections *connections.Service, members *members.Service,
	login *login.Service, staff *staff.Service, audit *audit.Log, challenges *challenges.Service, limits *ratelimit.Limits, dns ports.DNS,
	saml ports.SAML, oidc ports.OIDCClient, keyring ports.Keyring, clock ports.Clock, random ports.Random, roles membership.Roles,
	site site.Site,
) *Service {
	return &Service{
		store, gate, users, connections, members, login, staff, audit, challenges, limits, dns, saml, oidc, keyring, clock, random, roles, site,
	}
}

// Reports lists the recent reports of some kinds, the newest first.
func (s *Service) Reports(
	ctx context.Context, a access.Actor, orgID string, p page.Request, kinds ...enterprise.Kind,
) (page.Of[enterprise.Report], error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return page.Of[enterprise.Report]{}, err
	}
	return s.store.Reports().List(ctx, org.ID, p, kinds...)
}
