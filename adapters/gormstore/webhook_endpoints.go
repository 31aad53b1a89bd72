package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports/store"
)

type endpointRow struct {
	ID                string `gorm:"primaryKey"`
	URL               string
	Events            webhook.Filter `gorm:"serializer:json"`
	Sealed            string
	OverlapUntil      time.Time `gorm:"serializer:foyer_time"`
	CreatedAt         time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	FailingSince      time.Time `gorm:"serializer:foyer_time"`
	LastError         string
	ProbeAt           time.Time `gorm:"serializer:foyer_time"`
	BusyUntil, WakeAt time.Time `gorm:"serializer:foyer_time"`
}

func (endpointRow) TableName() string          { return "webhook_endpoints" }
func (r endpointRow) domain() webhook.Endpoint { return webhook.Endpoint(r) }

type endpoints struct{ *repos }

func (r *repos) Endpoints() store.Endpoints { return endpoints{r} }

func (r endpoints) Create(ctx context.Context, e webhook.Endpoint) error {
	return insertUnlessTaken(r.write(ctx), endpointRow(e), nil)
}

func (r endpoints) ByID(ctx context.Context, id string) (webhook.Endpoint, error) {
	return one[endpointRow](r.read(ctx).Where("id = ?", id))
}

func (r endpoints) Lock(ctx context.Context, id string) (webhook.Endpoint, error) {
	return one[endpointRow](locked(r.read(ctx)).Where("id = ?", id))
}

func (r endpoints) All(ctx context.Context) ([]webhook.Endpoint, error) {
	return many[endpointRow](r.read(ctx).Order("id"))
}

func (r endpoints) Update(ctx context.Context, e webhook.Endpoint) error {
	return overwrite(r.write(ctx).Where("id = ?", e.ID), endpointRow(e))
}

func (r endpoints) Delete(ctx context.Context, id string) error {
	return done(r.write(ctx).Exec("DELETE FROM webhook_endpoints WHERE id = ?", id))
}
