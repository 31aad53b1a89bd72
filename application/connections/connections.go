// Package connections holds an organization's own single sign-on: its domains, the connection to its
// identity provider, and signing in through that.
package connections

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/staff"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the use cases. Those of members take an organization's id, or access.Current.
type Service struct {
	Store    ports.Store
	Gate     *access.Gate
	SignIn   *signin.Service
	MFA      *mfa.Service
	Accounts *account.Service
	Teams    *teams.Service
	Staff    *staff.Service
	Journal  *journal.Journal
	Proofs   *proofs.Proofs
	Throttle *throttle.Throttle
	DNS      ports.DNS
	SAML     ports.SAML
	OIDC     ports.OIDCClient
	Keyring  ports.Keyring
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
}

// Enter admits a member who may look after the organization's single sign-on.
func (s *Service) Enter(ctx context.Context, a access.Actor, orgID string) (access.Org, error) {
	return s.Gate.Enter(ctx, a, orgID, membership.SSOManage)
}

// Change runs a change to a way in behind a step-up, with the actor and the organization locked.
func (s *Service) Change(ctx context.Context, a access.Actor, orgID string, proof mfa.Proof, change func(ports.Repos, access.Org) error) error {
	if _, err := s.Enter(ctx, a, orgID); err != nil {
		return err
	}
	return s.MFA.GuardedUnlessFresh(ctx, a, proof, func(tx ports.Repos, _ user.User) error {
		org, err := s.Gate.LockOrg(ctx, tx, a, orgID, membership.SSOManage)
		if err != nil {
			return err
		}
		return change(tx, org)
	})
}

// NeedPlan refuses to set something up that the organization's plan lacks. What is set up goes on working without it.
func (s *Service) NeedPlan(ctx context.Context, repos ports.Repos, org tenant.Tenant) error {
	plan, err := s.Gate.Plan(ctx, repos, org)
	if err == nil && s.Gate.KnownPlans().HasFeature(enterprise.Feature) && !plan.Has(enterprise.Feature) {
		return billing.ErrFeatureNotInPlan
	}
	return err
}

// RoleMap gives the organization's. Without a connection, everybody gets the least role.
func (s *Service) RoleMap(ctx context.Context, repos ports.Repos, orgID string) (enterprise.RoleMap, error) {
	c, err := repos.Connections().Of(ctx, orgID)
	return s.rolesOf(c), fault.Replace(err, nil)
}

// rolesOf stands in for a default that has left the table of roles.
func (s *Service) rolesOf(c enterprise.Connection) enterprise.RoleMap {
	if _, gone := s.Gate.Roles.Parse(string(c.Roles.Default)); gone != nil {
		c.Roles.Default = enterprise.Least(s.Gate.Roles)
	}
	return c.Roles
}

// Report tells the owners of a failure or a test. Call it outside the transaction that failed.
func (s *Service) Report(ctx context.Context, r enterprise.Report) error {
	r.ID, r.At, r.Cause = s.Random.ID(), s.Clock.Now(), text.SalvageLine(r.Cause, 600)
	return s.Store.Reports().Add(ctx, r)
}

// Reports lists the recent ones of some kinds, the newest first.
func (s *Service) Reports(ctx context.Context, a access.Actor, orgID string, p page.Request, kinds ...enterprise.Kind) (page.Of[enterprise.Report], error) {
	org, err := s.Enter(ctx, a, orgID)
	if err != nil {
		return page.Of[enterprise.Report]{}, err
	}
	return s.Store.Reports().List(ctx, org.ID, p, kinds...)
}

// enforce applies a locked organization's connection and domains as they are now: it writes the rule that follows from
// them, and ends the logins for which the provider no longer speaks.
func (s *Service) enforce(ctx context.Context, tx ports.Repos, org tenant.Tenant) error {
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
	if err := tx.Connections().EndLogins(ctx, org.ID, c.Covers(domains), s.Clock.Now()); err != nil {
		return err
	}
	org.RequiredSSO = c.Rule(domains)
	return tx.Tenants().Update(ctx, org)
}

// TellOwners mails the owners a sentence on their single sign-on or their directory.
func (s *Service) TellOwners(ctx context.Context, tx ports.Repos, org tenant.Tenant, sentence string) error {
	owners, err := founding.OtherOwners(ctx, tx, membership.Membership{OrgID: org.ID})
	for _, owner := range owners {
		l := letter.Letter{Template: letter.SSONotice, To: owner.Email, Org: org.Name, Detail: sentence, Link: s.settingsOf(org.ID)}
		if err := s.Journal.Mail(ctx, tx, s.Site.Platform(), l); err != nil {
			return err
		}
	}
	return err
}

func (s *Service) settingsOf(orgID string) string {
	return s.Site.Link(s.Site.Platform(), "/settings/sso?org="+orgID)
}
