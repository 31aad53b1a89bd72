package gormstore

import (
	"context"
	"database/sql"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type reportRow struct {
	ID    string `gorm:"primaryKey"`
	OrgID string
	Kind  enterprise.Kind
	Email user.Email
	Cause string
	Claim *enterprise.Claim `gorm:"serializer:json"`
	Role  membership.Role
	At    time.Time `gorm:"column:created_at;serializer:foyer_time"`
}

func (reportRow) TableName() string           { return "sso_reports" }
func (r reportRow) domain() enterprise.Report { return enterprise.Report(r) }

type reports struct{ *repos }

func (r *repos) Reports() store.Reports { return reports{r} }

func (r reports) Add(ctx context.Context, report enterprise.Report) error {
	return r.atomically(ctx, func(tx *repos) error {
		if err := insert(tx.write(ctx), reportRow(report)); err != nil {
			return err
		}
		const alike = "FROM sso_reports WHERE org_id = @org AND kind = @kind"
		return done(tx.write(ctx).Exec("DELETE "+alike+" AND id <= (SELECT id "+alike+" ORDER BY id DESC LIMIT 1 OFFSET @kept )",
			sql.Named("org", report.OrgID), sql.Named("kind", string(report.Kind)), sql.Named("kept", enterprise.MaxReports)))
	})
}

func (r reports) List(ctx context.Context, orgID string, p page.Request, kinds ...enterprise.Kind) (page.Of[enterprise.Report], error) {
	return paged[reportRow](r.read(ctx).Where("org_id = ? AND kind IN ?", orgID, kinds), newestFirst, p, func(r enterprise.Report) string {
		return r.ID
	})
}

func (r reports) About(ctx context.Context, email user.Email) ([]enterprise.Report, error) {
	return many[reportRow](r.read(ctx).Where("email = ?", email).Order("id"))
}

func (r reports) Purge(ctx context.Context, before time.Time) error {
	return database.Translate(r.purge(ctx, "sso_reports", "created_at < $1", before))
}
