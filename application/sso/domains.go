package sso

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports/store"
)

// Domains lists an organization's domains.
func (s *Service) Domains(ctx context.Context, a access.Actor, orgID string) (enterprise.Domains, error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return nil, err
	}
	return s.store.Domains().Of(ctx, org.ID)
}

// AddDomain lists a domain, which counts for nothing until it is verified. joinRole may be empty.
func (s *Service) AddDomain(
	ctx context.Context, a access.Actor, orgID, rawName, joinRole string, stepUp stepup.Credentials,
) (d enterprise.Domain, err error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err := cmp.Or(err, s.connections.NeedPlan(ctx, s.store, org.Tenant)); err != nil {
		return d, err
	}
	d = enterprise.Domain{ID: s.random.ID(), OrgID: org.ID, Token: s.random.Token(), CreatedAt: s.clock.Now()}
	wrong := fault.Fields{}
	d.Name, err = enterprise.ParseDomain(rawName)
	wrong.Check("domain", err)
	d.JoinRole, err = s.joinRole(org, joinRole)
	wrong.Check("joinRole", err)
	if err := wrong.Err(); err != nil {
		return d, err
	}
	return d, s.connections.Change(ctx, a, org.ID, stepUp, func(tx store.Repos, org access.Org) error {
		if others, err := tx.Domains().Of(ctx, org.ID); err != nil || len(others) >= enterprise.MaxDomains {
			return cmp.Or[error](err, enterprise.ErrTooManyDomains)
		}
		if err := tx.Domains().Create(ctx, d); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, a.Origin(), event.OfDomain(event.DomainAdded, org.Tenant, d, d.CreatedAt))
	})
}

func (s *Service) joinRole(org access.Org, raw string) (membership.Role, error) {
	if raw == "" {
		return "", nil
	}
	return enterprise.ParseRole(s.roles, org.Role, "joinRole", raw)
}

// SetJoinRole changes the role offered to people on a domain. An empty role ends the offer.
func (s *Service) SetJoinRole(
	ctx context.Context, a access.Actor, orgID, id, joinRole string, stepUp stepup.Credentials,
) (d enterprise.Domain, err error) {
	err = s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		if d, err = connections.DomainOf(ctx, tx, org.ID, id); err != nil {
			return err
		}
		if d.JoinRole, err = s.joinRole(org, joinRole); err == nil && d.JoinRole != "" {
			err = s.connections.NeedPlan(ctx, tx, org.Tenant)
		}
		if err != nil {
			return err
		}
		if err := tx.Domains().Update(ctx, d); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, a.Origin(), event.OfDomain(event.DomainUpdated, org.Tenant, d, s.clock.Now()))
	})
	return d, err
}

// VerifyDomain looks for the record. It takes no step-up: adding the domain did, and the record is the proof.
func (s *Service) VerifyDomain(ctx context.Context, a access.Actor, orgID, id string) (enterprise.Domain, error) {
	org, err := s.connections.Enter(ctx, a, orgID)
	if err != nil {
		return enterprise.Domain{}, err
	}
	d, err := connections.DomainOf(ctx, s.store, org.ID, id)
	if err != nil || d.Verified() {
		return d, err
	}
	if err := cmp.Or(s.connections.NeedPlan(ctx, s.store, org.Tenant), s.limits.Poll(ctx, org.ID)); err != nil {
		return d, err
	}
	if found, err := s.dns.HasTXT(ctx, d.RecordName(), d.RecordValue()); err != nil {
		return d, err
	} else if !found {
		return d, fault.New(fault.KindConflict, "DOMAIN_NOT_PROVED",
			d.RecordName()+" has no TXT record with that value yet. A new record can take an hour to show.")
	}
	err = s.gate.Change(ctx, a, org.ID, membership.SSOManage, func(tx store.Repos, org access.Org) error {
		d, err = s.connections.VerifyDomain(ctx, tx, a.Origin(), org.Tenant, id)
		return err
	})
	return d, err
}

// RemoveDomain gives a domain up. Members on it stay, and log in as anybody does.
func (s *Service) RemoveDomain(ctx context.Context, a access.Actor, orgID, id string, stepUp stepup.Credentials) error {
	return s.connections.Change(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org) error {
		if last, err := connections.HoldsUpRule(ctx, tx, org.Tenant, id); err != nil || last {
			return cmp.Or[error](err, enterprise.ErrLastDomain)
		}
		return s.connections.RemoveDomain(ctx, tx, a.Origin(), org.Tenant, id)
	})
}
