package scim

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errToken = fault.New(fault.KindUnauthorized, fault.ErrUnauthorized.Code,
	"Send the organization's SCIM token as a bearer token. A newer one may have replaced it.")

// Sync is one request of an organization's provider.
type Sync struct {
	s             *Service
	orgID, digest string
	by            event.Origin
	// about is the address that the request concerns, for a failure report.
	about user.Email
}

// Admit finds the directory whose token a request has.
func (s *Service) Admit(ctx context.Context, c access.Caller, token string) (*Sync, error) {
	refund, err := s.limits.Lookup(ctx, c.IP)
	if err != nil {
		return nil, err
	}
	d, err := s.store.Directories().ByDigest(ctx, challenges.Digest(token))
	if refund.Unless(err, fault.ErrNotFound); err != nil {
		return nil, fault.Replace(err, errToken)
	}
	if err := s.limits.Directory(ctx, d.OrgID); err != nil {
		return nil, err
	}
	if now := s.clock.Now(); d.Due(now) {
		// Ignore a failure: the next request writes it again.
		_ = s.store.Directories().Touch(ctx, d.OrgID, now)
	}
	return &Sync{s: s, orgID: d.OrgID, digest: d.Digest, by: event.Origin{ActorEmail: connections.DirectoryActor, IP: c.IP}}, nil
}

// Report tells the owners why the request failed. The cause names no person.
func (sy *Sync) Report(ctx context.Context, cause string) error {
	return sy.s.connections.Report(ctx, enterprise.Report{OrgID: sy.orgID, Kind: enterprise.FailedSync, Email: sy.about, Cause: cause})
}

// lock locks the organization and rechecks the token, which changes only under that lock.
func (sy *Sync) lock(ctx context.Context, tx store.Repos) (org tenant.Tenant, d directory.Directory, err error) {
	if org, err = tx.Tenants().Lock(ctx, realm.Platform, sy.orgID); err == nil {
		d, err = tx.Directories().ByDigest(ctx, sy.digest)
	}
	return org, d, fault.Replace(err, errToken)
}

// Person reads one entry.
func (sy *Sync) Person(ctx context.Context, id string) (directory.Person, error) {
	p, err := sy.s.store.Directories().Person(ctx, sy.orgID, id)
	return p, fault.Replace(err, directory.ErrNoPerson)
}

// People searches the entries, active or not.
func (sy *Sync) People(ctx context.Context, q directory.Query) (directory.Found[directory.Person], error) {
	return sy.s.store.Directories().People(ctx, sy.orgID, q)
}

// Group reads one group.
func (sy *Sync) Group(ctx context.Context, id string) (directory.Group, error) {
	g, err := sy.s.store.Directories().Group(ctx, sy.orgID, id)
	return g, fault.Replace(err, directory.ErrNoGroup)
}

// Groups searches the groups.
func (sy *Sync) Groups(ctx context.Context, q directory.Query) (directory.Found[directory.Group], error) {
	return sy.s.store.Directories().Groups(ctx, sy.orgID, q)
}

// Members gives the ids of the people in a group that this Sync has read.
func (sy *Sync) Members(ctx context.Context, g directory.Group) ([]string, error) {
	return sy.s.store.Directories().Members(ctx, g.ID)
}
