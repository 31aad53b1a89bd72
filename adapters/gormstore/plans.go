package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

type planRow struct {
	ID    string       `gorm:"primaryKey"`
	Terms billing.Plan `gorm:"serializer:json"`
}

func (planRow) TableName() string      { return "known_plans" }
func (r planRow) domain() billing.Plan { return r.Terms }

func (r tenants) SavePlans(ctx context.Context, plans billing.Catalog) error {
	for _, plan := range plans {
		if err := upsert(r.write(ctx), planRow{ID: plan.ID, Terms: plan}); err != nil {
			return err
		}
	}
	return nil
}

func (r tenants) Plans(ctx context.Context) (billing.Catalog, error) {
	return many[planRow](r.read(ctx).Order("id"))
}

func (r tenants) SetFreePlan(ctx context.Context, planID string) error {
	return done(present(r.write(ctx).Table("tenants"), realm.Platform).
		Where("free_plan_id <> ? AND (free_plan_id = '' OR standing NOT IN ('suspended', 'archived'))", planID).Update("free_plan_id", planID))
}

func (r tenants) GrantsOver(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error) {
	return many[tenantRow](r.read(ctx).Where("grant_ends_at <= ? AND deleted_at IS NULL", now).Order("grant_ends_at").Limit(limit))
}

func (r tenants) ToWarn(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error) {
	return many[tenantRow](r.read(ctx).Where("warn_at <= ? AND deleted_at IS NULL", now).Order("warn_at").Limit(limit))
}

func (r tenants) CountTrials(ctx context.Context, userID string) (int, error) {
	return count(r.read(ctx).Table("tenants").Where("trial_user_id = ? AND trial_user_id <> ''", userID))
}
