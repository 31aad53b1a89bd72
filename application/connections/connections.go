// Package connections holds an organization's own single sign-on: its domains, the connection to its
// identity provider, and signing in through that.
package connections

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/idp"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/staff"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the use cases. Those of members take an organization's id, or access.Current.
type Service struct {
	Users       *users.Service
	Connections *idp.Service
	Roles       membership.Roles
	Team        *members.Service
	Store       ports.Store
	Gate        *access.Gate
	SignIn      *signin.Service
	Staff       *staff.Service
	Journal     *journal.Log
	Proofs      *proofs.Service
	Throttle    *throttle.Limits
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
