package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/ports/store"
)

type lockoutRow struct {
	ID          string    `gorm:"primaryKey"`
	LockedUntil time.Time `gorm:"serializer:foyer_time"`
	LiftedAt    time.Time `gorm:"serializer:foyer_time"`
	ExpiresAt   time.Time `gorm:"serializer:foyer_time"`
}

func (lockoutRow) TableName() string       { return "lockouts" }
func (r lockoutRow) domain() store.Lockout { return store.Lockout(r) }

type lockouts struct{ *repos }

func (r *repos) Lockouts() store.Lockouts { return lockouts{r} }

func (r lockouts) ByID(ctx context.Context, id string) (store.Lockout, error) {
	return one[lockoutRow](r.read(ctx).Where("id = ?", id))
}

func (r lockouts) Lock(ctx context.Context, id string, until, expiresAt time.Time) error {
	return insert(r.write(ctx).Clauses(clause.OnConflict{
		Columns: columns([]string{"id"}), DoUpdates: clause.AssignmentColumns([]string{"locked_until", "expires_at"}),
		Where: clause.Where{Exprs: []clause.Expression{gorm.Expr("(lockouts.locked_until IS NULL OR lockouts.locked_until < ?)", until)}},
	}), lockoutRow{ID: id, LockedUntil: until, ExpiresAt: expiresAt})
}

func (r lockouts) Lift(ctx context.Context, id string, at, expiresAt time.Time) error {
	return upsert(r.write(ctx), lockoutRow{ID: id, LiftedAt: at, ExpiresAt: expiresAt})
}
