package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

type counterRow struct {
	OrgID  string    `gorm:"primaryKey"`
	Meter  string    `gorm:"primaryKey"`
	Since  time.Time `gorm:"serializer:foyer_time"`
	Used   int64
	Told   billing.Notice
	ToldOf int64
}

func (counterRow) TableName() string         { return "usage_counters" }
func (r counterRow) domain() billing.Counter { return billing.Counter(r) }

type counters struct{ *repos }

func (r *repos) Counters() store.Counters { return counters{r} }

func (r counters) Lock(ctx context.Context, orgID, meter string) (billing.Counter, error) {
	lock := func() (billing.Counter, error) {
		return one[counterRow](locked(r.read(ctx)).Where("org_id = ? AND meter = ?", orgID, meter))
	}
	if c, err := lock(); !fault.Missing(err) {
		return c, err
	}
	// Where another transaction inserts it first, this one waits for that, and then locks its row.
	if err := insertUnlessTaken(r.write(ctx), counterRow{OrgID: orgID, Meter: meter}, nil); err != nil {
		return billing.Counter{}, err
	}
	return lock()
}

func (r counters) Update(ctx context.Context, c billing.Counter) error {
	return touched(r.write(ctx).Model(new(counterRow)).Where("org_id = ? AND meter = ?", c.OrgID, c.Meter).
		Select("since", "used", "told", "told_of").Updates(new(counterRow(c))))
}

func (r counters) Of(ctx context.Context, orgID string) ([]billing.Counter, error) {
	return many[counterRow](r.read(ctx).Where("org_id = ?", orgID).Order("meter"))
}

func (r counters) Purge(ctx context.Context) error {
	return done(r.write(ctx).
		Exec("DELETE FROM usage_counters WHERE EXISTS (SELECT 1 FROM tenants t WHERE t.id = org_id AND t.deleted_at IS NOT NULL)"))
}
