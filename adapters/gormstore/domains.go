package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports/store"
)

type domainRow struct {
	ID         string `gorm:"primaryKey"`
	OrgID      string
	Name       string
	Token      string
	JoinRole   membership.Role
	CreatedAt  time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	VerifiedAt time.Time `gorm:"serializer:foyer_time"`
}

func (domainRow) TableName() string           { return "domains" }
func (r domainRow) domain() enterprise.Domain { return enterprise.Domain(r) }

type domains struct{ *repos }

func (r *repos) Domains() store.Domains { return domains{r} }

func (r domains) Create(ctx context.Context, d enterprise.Domain) error {
	return insertUnlessTaken(r.write(ctx), domainRow(d), enterprise.ErrDomainListed)
}

func (r domains) Update(ctx context.Context, d enterprise.Domain) error {
	err := r.survivable(ctx, func() error { return overwrite(r.write(ctx).Where("id = ?", d.ID), domainRow(d)) })
	if uniqueViolation(err) {
		return enterprise.ErrDomainTaken
	}
	return err
}

func (r domains) Delete(ctx context.Context, id string) error {
	return touched(r.write(ctx).Exec("DELETE FROM domains WHERE id = ?", id))
}

func (r domains) Of(ctx context.Context, orgID string) (enterprise.Domains, error) {
	return many[domainRow](r.read(ctx).Where("org_id = ?", orgID).Order("id"))
}

func (r domains) verified(ctx context.Context, name string) *gorm.DB {
	return r.read(ctx).Where("name = ? AND verified_at IS NOT NULL", name)
}

func (r domains) Verified(ctx context.Context, name string) (enterprise.Domain, error) {
	return one[domainRow](r.verified(ctx, name))
}

func (r domains) Offered(ctx context.Context, name, userID string) (enterprise.Domain, error) {
	return one[domainRow](r.verified(ctx, name).Where(`join_role <> ''
AND org_id NOT IN (SELECT org_id FROM memberships WHERE user_id = ? UNION ALL SELECT org_id FROM partings WHERE user_id = ?)`,
		userID, userID))
}

func (r domains) Part(ctx context.Context, orgID, userID string) error {
	return done(r.write(ctx).Exec("INSERT INTO partings (org_id, user_id) VALUES (?, ?) ON CONFLICT DO NOTHING", orgID, userID))
}

func (r domains) Partings(ctx context.Context, userID string) (orgIDs []string, err error) {
	err = done(r.read(ctx).Table("partings").Where("user_id = ?", userID).Order("org_id").Pluck("org_id", &orgIDs))
	return orgIDs, err
}
