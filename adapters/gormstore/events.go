package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

type eventRow struct {
	ID         string `gorm:"primaryKey"`
	Realm      realm.ID
	Type       event.Type
	ActorID    string
	ActorEmail string
	OrgID      string `gorm:"serializer:foyer_ref"`
	UserID     string `gorm:"serializer:foyer_ref"`
	IP         string
	Detail     event.Detail `gorm:"serializer:json"`
	At         time.Time    `gorm:"column:created_at;serializer:foyer_time"`
}

func (eventRow) TableName() string     { return "events" }
func (r eventRow) domain() event.Event { return event.Event(r) }

type events struct{ *repos }

func (r events) Append(ctx context.Context, e event.Event) error {
	return insert(r.write(ctx), eventRow(e))
}

func (r events) ByID(ctx context.Context, id string) (event.Event, error) {
	return one[eventRow](r.read(ctx).Where("id = ?", id))
}

func (r events) List(ctx context.Context, f ports.EventFilter, p page.Request) (page.Of[event.Event], error) {
	query := r.read(ctx)
	if f.OrgID != "" {
		query = query.Where("org_id = ?", f.OrgID)
	}
	if f.UserID != "" {
		query = query.Where("user_id = ?", f.UserID)
	}
	return paged[eventRow](query, newestFirst, p, func(e event.Event) string { return e.ID })
}
