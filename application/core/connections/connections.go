// Package connections holds what SSO and SCIM share: an organization's domains, its identity provider and its role mapping.
package connections

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service changes an organization's SSO settings.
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
func New(
	store store.Store, gate *access.Gate, stepUp *stepup.Service, outbox *outbox.Outbox, members *members.Service, limits *ratelimit.Limits,
	audit *audit.Log, keyring ports.Keyring, clock ports.Clock, random ports.Random, roles membership.Roles, site site.Site,
) *Service {
	return &Service{store, gate, stepUp, outbox, members, limits, audit, keyring, clock, random, roles, site}
}

// Enter authorizes a member to manage the organization's SSO.
func (s *Service) Enter(ctx context.Context, a access.Actor, orgID string) (access.Org, error) {
	return s.gate.Enter(ctx, a, orgID, membership.SSOManage)
}

// Change runs a change to SSO or SCIM settings after a step-up, with the actor and the organization locked.
func (s *Service) Change(
	ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials, change func(store.Repos, access.Org) error,
) error {
	if _, err := s.Enter(ctx, a, orgID); err != nil {
		return err
	}
	return s.stepUp.GuardedUnlessFresh(ctx, a, stepUp, func(tx store.Repos, _ user.User) error {
		org, err := s.gate.LockOrg(ctx, tx, a, orgID, membership.SSOManage)
		if err != nil {
			return err
		}
		return change(tx, org)
	})
}

// NeedPlan refuses new setup if the organization's plan lacks SSO. An existing setup keeps working.
func (s *Service) NeedPlan(ctx context.Context, repos store.Common, org tenant.Tenant) error {
	plan, err := s.gate.Plan(ctx, repos, org)
	if err == nil && s.gate.KnownPlans().HasFeature(enterprise.Feature) && !plan.Has(enterprise.Feature) {
		return billing.ErrFeatureNotInPlan
	}
	return err
}

// RoleMap returns the organization's role mapping. Without a connection, everybody gets the lowest role.
func (s *Service) RoleMap(ctx context.Context, repos store.Enterprise, orgID string) (enterprise.RoleMap, error) {
	c, err := repos.Connections().Of(ctx, orgID)
	return s.RolesOf(c), fault.Replace(err, nil)
}

// RolesOf returns a connection's role mapping, with the lowest role as the default if its own no longer exists.
func (s *Service) RolesOf(c enterprise.Connection) enterprise.RoleMap {
	if _, gone := s.roles.Parse(string(c.Roles.Default)); gone != nil {
		c.Roles.Default = enterprise.Least(s.roles)
	}
	return c.Roles
}

// Report stores a failure or a test result for the owners to read. Call it outside the transaction that failed.
func (s *Service) Report(ctx context.Context, r enterprise.Report) error {
	r.ID, r.At, r.Cause = s.random.ID(), s.clock.Now(), text.SalvageLine(r.Cause, 600)
	return s.store.Reports().Add(ctx, r)
}

// Enforce updates a locked organization's SSO rule from its connection and domains, and ends the SSO sessions that they no longer
// cover.
func (s *Service) Enforce(ctx context.Context, tx store.Repos, org tenant.Tenant) error {
	c, err := tx.Connections().Of(ctx, org.ID)
	if fault.Replace(err, nil) != nil {
		return err
	}
	domains, err := tx.Domains().Of(ctx, org.ID)
	if err != nil {
		return err
	}
	if c.Enforce && len(domains.Verified()) == 0 {
		return enterprise.ErrNothingToEnforce
	}
	if err := tx.Connections().EndLogins(ctx, org.ID, c.Covers(domains), s.clock.Now()); err != nil {
		return err
	}
	org.RequiredSSO = c.Rule(domains)
	return tx.Tenants().Update(ctx, org)
}

// TellOwners emails the owners a one-sentence notice about SSO or SCIM.
func (s *Service) TellOwners(ctx context.Context, tx store.Organizations, org tenant.Tenant, sentence string) error {
	owners, err := orgs.OtherOwners(ctx, tx, membership.Membership{OrgID: org.ID})
	for _, owner := range owners {
		l := email.Message{Template: email.SSONotice, To: owner.Email, Org: org.Name, Detail: sentence, Link: s.SettingsOf(org.ID)}
		if err := s.outbox.Mail(ctx, tx, s.site.Platform(), l); err != nil {
			return err
		}
	}
	return err
}

// SettingsOf is the address of an organization's SSO settings.
func (s *Service) SettingsOf(orgID string) string {
	return s.site.Link(s.site.Platform(), "/settings/sso?org="+orgID)
}
