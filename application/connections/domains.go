package connections

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

// Domains lists an organization's.
func (s *Service) Domains(ctx context.Context, a access.Actor, orgID string) (enterprise.Domains, error) {
	org, err := s.Enter(ctx, a, orgID)
	if err != nil {
		return nil, err
	}
	return s.Store.Domains().Of(ctx, org.ID)
}

// AddDomain lists a domain, which counts for nothing until it is verified. joinRole may be empty.
func (s *Service) AddDomain(ctx context.Context, a access.Actor, orgID, rawName, joinRole string, proof mfa.Proof) (d enterprise.Domain, err error) {
	org, err := s.Enter(ctx, a, orgID)
	if err := cmp.Or(err, s.NeedPlan(ctx, s.Store, org.Tenant)); err != nil {
		return d, err
	}
	d = enterprise.Domain{ID: s.Random.ID(), OrgID: org.ID, Token: s.Random.Token(), CreatedAt: s.Clock.Now()}
	wrong := fault.Fields{}
	d.Name, err = enterprise.ParseDomain(rawName)
	wrong.Check("domain", err)
	d.JoinRole, err = s.joinRole(org, joinRole)
	wrong.Check("joinRole", err)
	if err := wrong.Err(); err != nil {
		return d, err
	}
	return d, s.Change(ctx, a, org.ID, proof, func(tx ports.Repos, org access.Org) error {
		if others, err := tx.Domains().Of(ctx, org.ID); err != nil || len(others) >= enterprise.MaxDomains {
			return cmp.Or[error](err, enterprise.ErrTooManyDomains)
		}
		if err := tx.Domains().Create(ctx, d); err != nil {
			return err
		}
		return s.Journal.Record(ctx, tx, a.Origin(), event.OfDomain(event.DomainAdded, org.Tenant, d, d.CreatedAt))
	})
}

func (s *Service) joinRole(org access.Org, raw string) (membership.Role, error) {
	if raw == "" {
		return "", nil
	}
	return enterprise.ParseRole(s.Gate.Roles, org.Role, "joinRole", raw)
}

// SetJoinRole changes what people on a domain are offered. Nothing ends the offer.
func (s *Service) SetJoinRole(ctx context.Context, a access.Actor, orgID, id, joinRole string, proof mfa.Proof) (d enterprise.Domain, err error) {
	err = s.Change(ctx, a, orgID, proof, func(tx ports.Repos, org access.Org) error {
		if d, err = domainOf(ctx, tx, org.ID, id); err != nil {
			return err
		}
		if d.JoinRole, err = s.joinRole(org, joinRole); err == nil && d.JoinRole != "" {
			err = s.NeedPlan(ctx, tx, org.Tenant)
		}
		if err != nil {
			return err
		}
		if err := tx.Domains().Update(ctx, d); err != nil {
			return err
		}
		return s.Journal.Record(ctx, tx, a.Origin(), event.OfDomain(event.DomainUpdated, org.Tenant, d, s.Clock.Now()))
	})
	return d, err
}

func domainOf(ctx context.Context, repos ports.Repos, orgID, id string) (enterprise.Domain, error) {
	all, err := repos.Domains().Of(ctx, orgID)
	if i := slices.IndexFunc(all, func(d enterprise.Domain) bool { return d.ID == id }); i >= 0 {
		return all[i], nil
	}
	return enterprise.Domain{}, cmp.Or[error](err, enterprise.ErrNoDomain)
}

// VerifyDomain looks for the record. It takes no step-up: adding the domain did, and the record is the proof.
func (s *Service) VerifyDomain(ctx context.Context, a access.Actor, orgID, id string) (enterprise.Domain, error) {
	org, err := s.Enter(ctx, a, orgID)
	if err != nil {
		return enterprise.Domain{}, err
	}
	d, err := domainOf(ctx, s.Store, org.ID, id)
	if err != nil || d.Verified() {
		return d, err
	}
	if err := cmp.Or(s.NeedPlan(ctx, s.Store, org.Tenant), s.Throttle.Poll(ctx, org.ID)); err != nil {
		return d, err
	}
	if found, err := s.DNS.HasTXT(ctx, d.RecordName(), d.RecordValue()); err != nil {
		return d, err
	} else if !found {
		return d, fault.New(fault.KindConflict, "DOMAIN_NOT_PROVED", d.RecordName()+" has no TXT record with that value yet. A new record can take an hour to show.")
	}
	err = s.Gate.Change(ctx, a, org.ID, membership.SSOManage, func(tx ports.Repos, org access.Org) error {
		d, err = s.Prove(ctx, tx, a.Origin(), org.Tenant, id)
		return err
	})
	return d, err
}

// Prove verifies a domain of a locked organization, on the caller's word.
func (s *Service) Prove(ctx context.Context, tx ports.Repos, by event.Origin, org tenant.Tenant, id string) (enterprise.Domain, error) {
	d, err := domainOf(ctx, tx, org.ID, id)
	if err != nil || d.Verified() {
		return d, err
	}
	d.VerifiedAt = s.Clock.Now()
	if err := tx.Domains().Update(ctx, d); err != nil {
		return d, err
	}
	if err := s.enforce(ctx, tx, org); err != nil {
		return d, err
	}
	return d, s.Journal.Record(ctx, tx, by, event.OfDomain(event.DomainVerified, org, d, d.VerifiedAt))
}

// RemoveDomain gives a domain up. Members on it stay, and sign in as anybody does.
func (s *Service) RemoveDomain(ctx context.Context, a access.Actor, orgID, id string, proof mfa.Proof) error {
	return s.Change(ctx, a, orgID, proof, func(tx ports.Repos, org access.Org) error {
		if last, err := holdsUpRule(ctx, tx, org.Tenant, id); err != nil || last {
			return cmp.Or[error](err, enterprise.ErrLastDomain)
		}
		return s.Drop(ctx, tx, a.Origin(), org.Tenant, id)
	})
}

// holdsUpRule reports whether single sign-on is required on this domain and on no other.
func holdsUpRule(ctx context.Context, tx ports.Repos, org tenant.Tenant, id string) (bool, error) {
	d, err := domainOf(ctx, tx, org.ID, id)
	return err == nil && org.RequiredSSO != nil && slices.Equal(org.RequiredSSO.Domains, []string{d.Name}), err
}

// Drop takes a domain from a locked organization. With the last one, single sign-on is no longer required, and the owners are told.
func (s *Service) Drop(ctx context.Context, tx ports.Repos, by event.Origin, org tenant.Tenant, id string) error {
	d, err := domainOf(ctx, tx, org.ID, id)
	if err != nil {
		return err
	}
	last, err := holdsUpRule(ctx, tx, org, id)
	if err == nil && last {
		err = s.stopRequiring(ctx, tx, by, org, d)
	}
	if err != nil {
		return err
	}
	if err := tx.Domains().Delete(ctx, id); err != nil {
		return err
	}
	if err := s.enforce(ctx, tx, org); err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, by, event.OfDomain(event.DomainRemoved, org, d, s.Clock.Now()))
}

func (s *Service) stopRequiring(ctx context.Context, tx ports.Repos, by event.Origin, org tenant.Tenant, last enterprise.Domain) error {
	c, err := tx.Connections().Of(ctx, org.ID)
	if err != nil {
		return err
	}
	c.Enforce = false
	if err := tx.Connections().Save(ctx, c); err != nil {
		return err
	}
	if err := s.Journal.Record(ctx, tx, by, event.OfConnection(event.ConnectionUpdated, org, c, s.Clock.Now())); err != nil {
		return err
	}
	return s.TellOwners(ctx, tx, org, "Support removed your last verified domain, "+last.Name+", so single sign-on is no longer required.")
}
