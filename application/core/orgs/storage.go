package orgs

import (
	"context"
	"errors"
	"fmt"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

func (s *Service) storageName() string { return "tenant_" + s.random.Pick(lowerAlphanumeric, 12) }

// PrepareStorage brings an organization's storage up to date, where it has any.
func (s *Service) PrepareStorage(ctx context.Context, t tenant.Tenant) error {
	if s.provisioner == nil || t.StorageName == "" {
		return nil
	}
	return s.provisioner.Provision(ctx, ports.TenantStorage{OrgID: t.ID, Name: t.StorageName, Country: t.Country})
}

// ProvisionStorage prepares a new organization's storage and tells the host app.
func (s *Service) ProvisionStorage(ctx context.Context, orgID string) error {
	t, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if err := s.PrepareStorage(ctx, t); err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		return s.audit.Record(ctx, tx, event.Origin{}, event.OfOrg(event.OrgStorageReady, t, s.clock.Now()))
	})
}

// MigrateStorage brings every organization's storage up to date, and gives storage to those that
// are older than the setting. One that fails holds up no other.
func (s *Service) MigrateStorage(ctx context.Context) (done int, err error) {
	if s.provisioner == nil {
		return 0, nil
	}
	var failures []error
	err = page.Each(func(p page.Request) (page.Of[tenant.Tenant], error) {
		return s.store.Tenants().Search(ctx, realm.Platform, "", p)
	}, func(t tenant.Tenant) error {
		if err := s.migrate(ctx, t); err != nil {
			failures = append(failures, fmt.Errorf("storage of %s: %w", t.Slug, err))
		} else {
			done++
		}
		return ctx.Err()
	})
	return done, errors.Join(append(failures, err)...)
}

func (s *Service) migrate(ctx context.Context, t tenant.Tenant) error {
	if t.StorageName == "" {
		err := s.store.Tx(ctx, func(tx store.Repos) (err error) {
			t, err = tx.Tenants().Change(ctx, t.Realm, t.ID, func(t *tenant.Tenant) error {
				if t.StorageName != "" {
					return nil
				}
				t.StorageName = s.storageName()
				return s.QueueStorage(ctx, tx, *t)
			})
			return err
		})
		if err != nil {
			return err
		}
	}
	return s.PrepareStorage(ctx, t)
}

// QueueStorage has a job prepare an organization's storage, where it has any, and tell the host app.
func (s *Service) QueueStorage(ctx context.Context, tx store.Common, t tenant.Tenant) error {
	if t.StorageName == "" {
		return nil
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobProvisionStorage, Subject: t.ID})
}
