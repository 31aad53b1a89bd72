package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

type seatUpdateRow struct {
	ID       string    `gorm:"primaryKey"`
	DueAt    time.Time `gorm:"serializer:foyer_time"`
	HasTurn  bool
	SentAt   time.Time `gorm:"serializer:foyer_time"`
	RestedAt time.Time `gorm:"serializer:foyer_time"`
}

func (seatUpdateRow) TableName() string            { return "seat_updates" }
func (r seatUpdateRow) domain() billing.SeatUpdate { return billing.SeatUpdate(r) }

type seatUpdates struct{ *repos }

func (r *repos) SeatUpdates() store.SeatUpdates { return seatUpdates{r} }

func (r seatUpdates) Get(ctx context.Context, id string) (billing.SeatUpdate, error) {
	update, err := one[seatUpdateRow](r.read(ctx).Where("id = ?", id))
	update.ID = id
	return update, fault.Replace(err, nil)
}

func (r seatUpdates) Lock(ctx context.Context, id string) (billing.SeatUpdate, error) {
	// Where another transaction inserts it first, this one waits for that, and then locks its row.
	for {
		if update, err := one[seatUpdateRow](locked(r.read(ctx)).Where("id = ?", id)); !fault.Missing(err) {
			return update, err
		}
		if err := insertUnlessTaken(r.write(ctx), seatUpdateRow{ID: id}, nil); err != nil {
			return billing.SeatUpdate{}, err
		}
	}
}

func (r seatUpdates) Update(ctx context.Context, u billing.SeatUpdate) error {
	return overwrite(r.write(ctx).Where("id = ?", u.ID), seatUpdateRow(u))
}
