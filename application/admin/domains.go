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
func (m ManagedOrg) Domains(ctx context.Context) (enterprise.Domains, error) {
	return m.c.s.store.Domains().Of(ctx, m.Org.ID)
}

// Connection gives the organization's connection, or nil.
func (m ManagedOrg) Connection(ctx context.Context) (*enterprise.Connection, error) {
	c, err := m.c.s.store.Connections().Of(ctx, m.Org.ID)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	return &c, nil
}

// Failures lists the organization's recent SSO and SCIM failures.
func (m ManagedOrg) Failures(ctx context.Context, p page.Request) (page.Of[enterprise.Report], error) {
	return m.c.s.store.Reports().List(ctx, m.Org.ID, p, enterprise.FailedSignIn, enterprise.FailedSync)
}

// VerifyDomain takes the admin's word in place of a DNS record. The organization's provider can then log in as anybody on the domain.
func (m ManagedOrg) VerifyDomain(ctx context.Context, id string) (d enterprise.Domain, err error) {
	err = m.locked(ctx, func(tx store.Repos, org tenant.Tenant) error {
		d, err = m.c.s.connections.VerifyDomain(ctx, tx, m.c.by, org, id)
		return err
	})
	return d, err
}

// RemoveDomain takes a domain away, such as one that has changed hands.
func (m ManagedOrg) RemoveDomain(ctx context.Context, id string) error {
	return m.locked(ctx, func(tx store.Repos, org tenant.Tenant) error {
		return m.c.s.connections.RemoveDomain(ctx, tx, m.c.by, org, id)
	})
}

func (m ManagedOrg) locked(ctx context.Context, change func(store.Repos, tenant.Tenant) error) error {
	return m.c.s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, m.Realm.ID, m.Org.ID)
		if err != nil {
			return fault.Replace(err, tenant.ErrNotFound)
		}
		return change(tx, org)
	})
}
