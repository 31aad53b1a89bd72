package admin

import (
	"context"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// Domains lists the organization's domains.
func (t ManagedOrg) Domains(ctx context.Context) (enterprise.Domains, error) {
	return t.c.s.store.Domains().Of(ctx, t.Org.ID)
}

// Connection gives the organization's connection, or nil.
func (t ManagedOrg) Connection(ctx context.Context) (*enterprise.Connection, error) {
	c, err := t.c.s.store.Connections().Of(ctx, t.Org.ID)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	return &c, nil
}

// Failures lists what went wrong of late with its provider and its directory.
func (t ManagedOrg) Failures(ctx context.Context, p page.Request) (page.Of[enterprise.Report], error) {
	return t.c.s.store.Reports().List(ctx, t.Org.ID, p, enterprise.FailedSignIn, enterprise.FailedSync)
}

// VerifyDomain takes the admin's word in place of a DNS record. The organization's provider can then sign in as anybody on the domain.
func (t ManagedOrg) VerifyDomain(ctx context.Context, id string) (d enterprise.Domain, err error) {
	err = t.locked(ctx, func(tx store.Repos, org tenant.Tenant) error {
		d, err = t.c.s.connections.VerifyDomain(ctx, tx, t.c.by, org, id)
		return err
	})
	return d, err
}

// RemoveDomain takes a domain away, such as one that has changed hands.
func (t ManagedOrg) RemoveDomain(ctx context.Context, id string) error {
	return t.locked(ctx, func(tx store.Repos, org tenant.Tenant) error {
		return t.c.s.connections.RemoveDomain(ctx, tx, t.c.by, org, id)
	})
}

func (t ManagedOrg) locked(ctx context.Context, change func(store.Repos, tenant.Tenant) error) error {
	return t.c.s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, t.Realm.ID, t.Org.ID)
		if err != nil {
			return fault.Replace(err, tenant.ErrNotFound)
		}
		return change(tx, org)
	})
}
