// Package scim lets an organization's own directory decide who its members are, by SCIM.
package scim

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the use cases of an organization's owners. Sync holds those of its provider.
type Service struct {
	store       store.Store
	connections *connections.Service
	members     *members.Service
	staff       *staff.Service
	orgs        *orgs.Service
	audit       *audit.Log
	limits      *ratelimit.Limits
	clock       ports.Clock
	random      ports.Random
	roles       membership.Roles
	site        site.Site
}

// New returns a Service.
func New(
	store store.Store, connections *connections.Service, members *members.Service, staff *staff.Service, orgs *orgs.Service, audit *audit.Log,
	limits *ratelimit.Limits, clock ports.Clock, random ports.Random, roles membership.Roles, site site.Site,
) *Service {
	return &Service{store, connections, members, staff, orgs, audit, limits, clock, random, roles, site}
}

// Status is a directory as its owners see it.
type Status struct {
	directory.Directory
	BaseURL string
	// Domains lists the verified domains. People can be added only on those.
	Domains        []string
	People, Groups int
	// InPlan is set where a token can be made.
	InPlan bool
}

// BaseURL is what a provider is given. The token says which organization calls.
func (s *Service) BaseURL() string { return s.site.URL + directory.BasePath }

// Status reads an organization's directory, which may never have been connected.
func (s *Service) Status(ctx context.Context, a access.Actor, orgID string) (Status, error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return Status{}, err
	}
	d, err := s.store.Directories().Of(ctx, org.ID)
	domains, domainsErr := s.store.Domains().Of(ctx, org.ID)
	people, peopleErr := s.store.Directories().
		People(ctx, org.ID, directory.Query{Any: [][]directory.Term{{{Field: directory.ByActive, Value: "true"}}}})
	groups, groupsErr := s.store.Directories().Groups(ctx, org.ID, directory.Query{})
	return Status{
		Directory: d, BaseURL: s.BaseURL(), Domains: domains.Verified(), People: people.Total, Groups: groups.Total,
		InPlan: s.connections.NeedPlan(ctx, s.store, org.Tenant) == nil,
	}, cmp.Or(fault.Replace(err, nil), domainsErr, peopleErr, groupsErr)
}

// IssueToken makes the organization's token, replacing any earlier one. It is shown only this once.
func (s *Service) IssueToken(ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials) (string, error) {
	token := directory.TokenPrefix + s.random.Token()
	err := s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		d, err := tx.Directories().Of(ctx, org.ID)
		if fault.Replace(err, nil) != nil {
			return err
		}
		// A token that leaked can be replaced on any plan.
		if err := s.connections.NeedPlan(ctx, tx, org.Tenant); err != nil && !d.Connected() {
			return err
		}
		d = directory.Directory{
			OrgID: org.ID, Digest: challenges.Digest(token), Hint: token[len(token)-4:], Added: d.Added, CreatedAt: s.clock.Now(),
			MakerID: a.User.ID, ByOwner: org.Role == membership.Owner,
		}
		if err := s.save(ctx, tx, a, org, d, event.DirectoryConnected); err != nil {
			return err
		}
		return s.connections.TellOwners(ctx, tx, org.Tenant,
			string(a.User.Email)+" made a SCIM token, with which a directory adds and removes members.")
	})
	if err != nil {
		return "", err
	}
	return token, nil
}

// DeleteToken ends the token from the next request. Members stay.
func (s *Service) DeleteToken(ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials) error {
	return s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		d, err := tx.Directories().Of(ctx, org.ID)
		if err != nil || !d.Connected() {
			return cmp.Or[error](fault.Replace(err, nil), directory.ErrNoToken)
		}
		d.Digest, d.Hint, d.Paused = "", "", false
		return s.save(ctx, tx, a, org, d, event.DirectoryDisconnected)
	})
}

func (s *Service) save(
	ctx context.Context, tx store.Enterprise, a access.Actor, org access.Org, d directory.Directory, what event.Type,
) error {
	if err := tx.Directories().Save(ctx, d); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, a.Origin(), event.OfOrg(what, org.Tenant, s.clock.Now()))
}
