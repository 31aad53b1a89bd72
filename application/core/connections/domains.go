package connections

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// DomainOf finds one of an organization's domains.
func DomainOf(ctx context.Context, repos store.Enterprise, orgID, id string) (enterprise.Domain, error) {
	all, err := repos.Domains().Of(ctx, orgID)
	if i := slices.IndexFunc(all, func(d enterprise.Domain) bool { return d.ID == id }); i >= 0 {
		return all[i], nil
	}
	return enterprise.Domain{}, cmp.Or[error](err, enterprise.ErrNoDomain)
}

// VerifyDomain marks a locked organization's domain as verified. It does not check DNS.
func (s *Service) VerifyDomain(
	ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, id string,
) (enterprise.Domain, error) {
	d, err := DomainOf(ctx, tx, org.ID, id)
	if err != nil || d.Verified() {
		return d, err
	}
	d.VerifiedAt = s.clock.Now()
	if err := tx.Domains().Update(ctx, d); err != nil {
		return d, err
	}
	if err := s.Enforce(ctx, tx, org); err != nil {
		return d, err
	}
	return d, s.audit.Record(ctx, tx, by, event.OfDomain(event.DomainVerified, org, d, d.VerifiedAt))
}

// HoldsUpRule reports whether this is the only domain on which SSO is required.
func HoldsUpRule(ctx context.Context, tx store.Enterprise, org tenant.Tenant, id string) (bool, error) {
	d, err := DomainOf(ctx, tx, org.ID, id)
	return err == nil && org.RequiredSSO != nil && slices.Equal(org.RequiredSSO.Domains, []string{d.Name}), err
}

// RemoveDomain takes a domain from a locked organization. With the last one, single sign-on is no longer required, and the owners are told.
func (s *Service) RemoveDomain(ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, id string) error {
	d, err := DomainOf(ctx, tx, org.ID, id)
	if err != nil {
		return err
	}
	last, err := HoldsUpRule(ctx, tx, org, id)
	if err == nil && last {
		err = s.stopRequiring(ctx, tx, by, org, d)
	}
	if err != nil {
		return err
	}
	if err := tx.Domains().Delete(ctx, id); err != nil {
		return err
	}
	if err := s.Enforce(ctx, tx, org); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfDomain(event.DomainRemoved, org, d, s.clock.Now()))
}

func (s *Service) stopRequiring(ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, last enterprise.Domain) error {
	c, err := tx.Connections().Of(ctx, org.ID)
	if err != nil {
		return err
	}
	c.Enforce = false
	if err := tx.Connections().Save(ctx, c); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, by, event.OfConnection(event.ConnectionUpdated, org, c, s.clock.Now())); err != nil {
		return err
	}
	return s.TellOwners(ctx, tx, org, "Support removed your last verified domain, "+last.Name+", so single sign-on is no longer required.")
}
