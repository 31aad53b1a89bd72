package gormstore

import (
	"cmp"
	"context"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
	"gorm.io/gorm"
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
	if !e.Type.Published() {
		return insert(r.write(ctx), eventRow(e))
	}
	return r.atomically(ctx, func(tx *repos) error {
		if err := insert(tx.write(ctx), eventRow(e)); err != nil {
			return err
		}
		return done(tx.write(ctx).Exec("INSERT INTO event_feed (event_id) VALUES (?)", e.ID))
	})
}

func (r events) ByID(ctx context.Context, id string) (event.Event, error) {
	return one[eventRow](r.read(ctx).Where("id = ?", id))
}

func (r events) List(ctx context.Context, f store.EventFilter, p page.Request) (page.Of[event.Event], error) {
	query := r.read(ctx)
	if f.Realm != "" {
		query = query.Where("realm = ?", f.Realm)
	}
	if f.OrgID != "" {
		query = query.Where("org_id = ?", f.OrgID)
	}
	if f.UserID != "" {
		query = query.Where("user_id = ?", f.UserID)
	}
	if f.OnOthersBy != "" {
		query = query.Where("actor_id = ? AND actor_id <> '' AND actor_id <> coalesce(user_id, '')", f.OnOthersBy)
	}
	if f.Address != "" {
		query = query.Where(eventAddress[r.db.Engine()]+" = ? AND user_id IS NULL", f.Address)
	}
	if len(f.Topics) > 0 {
		anyOf := r.read(ctx)
		for _, topic := range f.Topics {
			anyOf = anyOf.Or("type LIKE ?", topic+"%")
		}
		query = query.Where(anyOf)
	}
	if f.MembersOf != "" {
		return r.ofMembers(ctx, query, f.MembersOf, p)
	}
	return paged[eventRow](query, newestFirst, p, eventID)
}

// ofMembers costs time in proportion to the members, not their history. A page holds events of at most as many members as it has
// rows, so it finds the members with the newest events and reads a page of each.
func (r events) ofMembers(ctx context.Context, filter *gorm.DB, orgID string, p page.Request) (page.Of[event.Event], error) {
	rows := cmp.Or(max(p.Limit, 0), page.MaxLimit) + 1
	filter = filter.Table("events").Where("user_id = m.user_id AND user_id IS NOT NULL AND coalesce(org_id, '') = ''").Order("id DESC")
	if p.After != "" {
		filter = filter.Where("id < ?", p.After)
	}
	newest := func(n int) *gorm.DB { return filter.Session(&gorm.Session{}).Select("id").Limit(n) }
	latest := r.read(ctx).Table("memberships m").Select("m.user_id, (?) AS newest", newest(1)).Where("m.org_id = ?", orgID).
		Order("newest DESC NULLS LAST").Limit(rows)
	ids := r.read(ctx).Table("(?) m, LATERAL (?) e", latest, newest(rows))
	if r.db.Engine() == database.SQLite {
		ids = r.read(ctx).Table("(?) m CROSS JOIN events e ON e.id IN (?)", latest, newest(rows))
	}
	return paged[eventRow](r.read(ctx).Where("id IN (?)", ids.Select("e.id").Order("e.id DESC").Limit(rows)), newestFirst, p, eventID)
}

// eventAddress is spelt as the index on it is.
var eventAddress = map[database.Engine]string{
	database.Postgres: `substring(detail from '"email":"([^"]*)"') COLLATE "C"`, database.SQLite: `json_extract(detail, '$.email')`,
}

func eventID(e event.Event) string { return e.ID }

// Purge walks the ids, which are in order of time, since the time has no index. It keeps the feed's last event, which is the cursor
// of every up-to-date reader.
func (r events) Purge(ctx context.Context, before time.Time) error {
	const last = "SELECT event_id FROM event_feed WHERE place = (SELECT max(place) FROM event_feed WHERE place IS NOT NULL)"
	const oldest = `SELECT id FROM events e
WHERE NOT EXISTS (SELECT 1 FROM webhook_deliveries d WHERE d.event_id = e.id AND d.state <> 'delivered')
AND id NOT IN (SELECT coalesce(args->>'subject', '') FROM river_job WHERE kind = 'send_event' AND state <> 'completed') ORDER BY id LIMIT ?`
	if err := r.Place(ctx); err != nil {
		return err
	}
	for {
		purged := r.write(ctx).
			Exec("DELETE FROM events WHERE id IN ("+oldest+") AND created_at < ? AND id NOT IN ("+last+")",
				purgeBatch, before)
		if purged.Error != nil || purged.RowsAffected == 0 {
			return done(purged)
		}
	}
}
