package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

type planRow struct {
	ID    string     `gorm:"primaryKey"`
	Terms storedPlan `gorm:"serializer:json"`
}

func (planRow) TableName() string { return "known_plans" }

// storedPlan also reads the rows of earlier releases, where a plan with one price has it among its own fields.
type storedPlan struct {
	billing.Plan
	PriceID, Interval string `json:",omitempty"`
	Amount            int64  `json:",omitempty"`
	// Explicit is unset in those rows, where what a plan left out was unlimited.
	Explicit bool
}

func (r planRow) domain() billing.Plan {
	if old := r.Terms; len(old.Prices) == 0 && old.Interval != "" {
		return old.WithPrices(billing.Price{ID: old.PriceID, Interval: old.Interval, Amount: old.Amount})
	}
	return r.Terms.Plan
}

func (r tenants) SavePlans(ctx context.Context, plans billing.Catalog) error {
	for _, plan := range plans {
		if err := upsert(r.write(ctx), planRow{ID: plan.ID, Terms: storedPlan{Plan: plan, Explicit: true}}); err != nil {
			return err
		}
	}
	return nil
}

func (r liveReads) Plans(ctx context.Context) (plans billing.Catalog, err error) {
	var rows []planRow
	err = done(r.read(ctx).Order("id").Find(&rows))
	for _, row := range rows {
		plans = append(plans, row.domain())
	}
	for i, row := range rows {
		if !row.Terms.Explicit {
			plans[i] = plans.Complete(plans[i], billing.Unlimited)
		}
	}
	return plans, err
}

func (r tenants) SetFreePlan(ctx context.Context, planID string) error {
	return done(present(r.write(ctx).Table("tenants"), realm.Platform).
		Where("free_plan_id <> ? AND standing NOT IN ('suspended', 'archived')", planID).Update("free_plan_id", planID))
}

func (r tenants) ClosedWithoutFreePlan(ctx context.Context, limit int) ([]tenant.Tenant, error) {
	const closed = "realm = 'platform' AND free_plan_id = '' AND standing IN ('suspended', 'archived') AND deleted_at IS NULL"
	return many[tenantRow](r.read(ctx).Where(closed).Order("id").Limit(limit))
}

func (r tenants) RunningByMode(ctx context.Context) (map[billing.Mode]int, error) {
	var groups []struct {
		Mode  billing.Mode
		Total int
	}
	err := done(present(r.read(ctx).Table("tenants"), realm.Platform).Select("mode, count(*) AS total").
		Where("mode <> '' AND provider_id <> '' AND standing <> 'archived'").Group("mode").Scan(&groups))
	counts := map[billing.Mode]int{}
	for _, g := range groups {
		counts[g.Mode] = g.Total
	}
	return counts, err
}

func (r tenants) InMode(ctx context.Context, mode billing.Mode, limit int) ([]tenant.Tenant, error) {
	return many[tenantRow](present(r.read(ctx), realm.Platform).Where("mode = ?", mode).Order("id").Limit(limit))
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
