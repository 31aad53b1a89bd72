package gormstore

import (
	"cmp"
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

// tenants spells out each partial index's condition, since a planner cannot see it in a parameter.
type tenants struct{ *repos }

func (r tenants) Create(ctx context.Context, t tenant.Tenant) error {
	return externalIDTaken(insertUnlessTaken(r.write(ctx), newTenantRow(t), tenant.ErrSlugTaken, "realm", "slug"))
}

func (r tenants) Update(ctx context.Context, t tenant.Tenant) error {
	return externalIDTaken(overwrite(present(r.write(ctx), t.Realm).Where("id = ?", t.ID), newTenantRow(t)))
}

func (r tenants) ByID(ctx context.Context, in realm.ID, id string) (tenant.Tenant, error) {
	return one[tenantRow](present(r.read(ctx), in).Where("id = ?", id))
}

func (r tenants) BySlug(ctx context.Context, in realm.ID, slug string) (tenant.Tenant, error) {
	return one[tenantRow](present(r.read(ctx), in).Where("slug = ?", slug))
}

func (r tenants) BySubscription(ctx context.Context, providerID string) (tenant.Tenant, error) {
	return one[tenantRow](r.read(ctx).Where("provider_id = ? AND provider_id <> '' AND deleted_at IS NULL", providerID))
}

func (r tenants) ByCustomer(ctx context.Context, customerID string) (tenant.Tenant, error) {
	found, err := many[tenantRow](r.read(ctx).Where("customer_id = ? AND customer_id <> '' AND deleted_at IS NULL", customerID).Limit(2))
	if len(found) != 1 {
		return tenant.Tenant{}, cmp.Or(err, error(fault.ErrNotFound))
	}
	return found[0], nil
}

func (r tenants) Lock(ctx context.Context, in realm.ID, id string) (tenant.Tenant, error) {
	return one[tenantRow](present(locked(r.read(ctx)), in).Where("id = ?", id))
}

func (r tenants) Change(ctx context.Context, in realm.ID, id string, change func(*tenant.Tenant) error) (tenant.Tenant, error) {
	before, err := r.Lock(ctx, in, id)
	if err != nil {
		return before, err
	}
	after := before
	if err := change(&after); err != nil || after == before {
		return before, err
	}
	return after, r.Update(ctx, after)
}

func (r tenants) Search(ctx context.Context, in realm.ID, query string, p page.Request) (page.Of[tenant.Tenant], error) {
	return paged[tenantRow](containing(present(r.read(ctx), in), query), newestFirst, p, tenantID)
}

func (r tenants) Due(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error) {
	return many[tenantRow](r.read(ctx).Where("due_at <= ? AND deleted_at IS NULL", now).Order("due_at").Limit(limit))
}

func (r tenants) ToSync(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error) {
	running := r.read(ctx).Where("provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL")
	return many[tenantRow](running.Where("sync_at IS NULL OR sync_at < ?", now).Order("sync_at NULLS FIRST").Limit(limit))
}

func (r tenants) Dormant(ctx context.Context, before, paidSince time.Time, limit int) ([]tenant.Tenant, error) {
	query := r.read(ctx).Where("customer_id <> '' AND (provider_id = '' OR standing = 'archived') AND deleted_at IS NULL")
	if !paidSince.IsZero() {
		query = query.Where("current_period_end >= ?", paidSince)
	}
	return many[tenantRow](query.Where("synced_at IS NULL OR synced_at < ?", before).Order("synced_at NULLS FIRST").Limit(limit))
}

func (r tenants) unbilled(ctx context.Context) *gorm.DB {
	return present(r.read(ctx), realm.Platform).
		Where("standing = 'active' AND (provider_id = '' OR lost) AND grant_plan_id = '' AND NOT suspended_by_admin")
}

func (r tenants) Unbilled(ctx context.Context, p page.Request) (page.Of[tenant.Tenant], error) {
	return paged[tenantRow](r.unbilled(ctx), newestFirst, p, tenantID)
}

func (r tenants) CountUnbilled(ctx context.Context) (int, error) {
	return count(r.unbilled(ctx).Table("tenants"))
}

func tenantID(t tenant.Tenant) string { return t.ID }

func (r tenants) MarkImported(ctx context.Context, id string) error {
	return done(r.write(ctx).Exec("INSERT INTO imported_tenants (org_id) VALUES (?) ON CONFLICT DO NOTHING", id))
}

func (r tenants) Imported(ctx context.Context, id string) (bool, error) {
	return exists(r.read(ctx).Table("imported_tenants").Where("org_id = ?", id))
}
