package gormstore

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports/store"
	"gorm.io/gorm"
)

type deliveryRow struct {
	ID                       string `gorm:"primaryKey"`
	EndpointID, EventID      string
	EventType                event.Type
	State                    webhook.State
	Attempts                 int
	LastError                string
	Trace                    string
	QueuedAt, DueAt, EndedAt time.Time `gorm:"serializer:foyer_time"`
}

func (deliveryRow) TableName() string          { return "webhook_deliveries" }
func (r deliveryRow) domain() webhook.Delivery { return webhook.Delivery(r) }

type deliveries struct{ *repos }

func (r *repos) Deliveries() store.Deliveries { return deliveries{r} }

func (r deliveries) Create(ctx context.Context, d webhook.Delivery) error {
	d.Trace = spans.Parent(ctx)
	return insertUnlessTaken(r.write(ctx), deliveryRow(d), nil)
}

func (r deliveries) ByID(ctx context.Context, endpointID, id string) (webhook.Delivery, error) {
	return one[deliveryRow](r.read(ctx).Where("id = ? AND endpoint_id = ?", id, endpointID))
}

func (r deliveries) List(ctx context.Context, f store.DeliveryFilter, p page.Request) (page.Of[webhook.Delivery], error) {
	query := r.read(ctx)
	if f.EndpointID != "" {
		query = query.Where("endpoint_id = ?", f.EndpointID)
	}
	if f.State != "" {
		query = query.Where("state = ?", f.State)
	}
	return paged[deliveryRow](query, newestFirst, p, func(d webhook.Delivery) string { return d.ID })
}

func (r deliveries) waiting(ctx context.Context, endpointID string) *gorm.DB {
	return r.read(ctx).Table("webhook_deliveries").Where("endpoint_id = ? AND due_at IS NOT NULL", endpointID)
}

func (r deliveries) Next(
	ctx context.Context, endpointID string, state webhook.State, except []string, limit int,
) ([]webhook.Delivery, error) {
	query := r.waiting(ctx, endpointID).Where("state = ?", state)
	if len(except) > 0 {
		query = query.Where("id NOT IN ?", except)
	}
	return many[deliveryRow](query.Order("due_at").Limit(limit))
}

func (r deliveries) Waiting(ctx context.Context, endpointID string) (int, error) {
	return count(r.waiting(ctx, endpointID))
}

func (r deliveries) Update(ctx context.Context, d webhook.Delivery) error {
	row := deliveryRow(d)
	return done(r.write(ctx).Model(&row).Select("State", "Attempts", "LastError", "DueAt", "EndedAt").Updates(&row))
}

func (r deliveries) Requeue(ctx context.Context, replay store.Replay, now time.Time) (total int, err error) {
	picked := r.read(ctx).Where("state IN ('retrying', 'failed')")
	if replay.DeliveryID != "" {
		picked = r.read(ctx).Where("id = ?", replay.DeliveryID)
	} else if !replay.DeliveredSince.IsZero() {
		picked = picked.Or("state = 'delivered' AND ended_at >= ?", replay.DeliveredSince)
	}
	// The walk goes by id, or it would meet again what a job has tried meanwhile.
	for after := ""; ; {
		var ids []string
		err := done(r.read(ctx).Table("webhook_deliveries").Where("endpoint_id = ? AND id > ?", replay.EndpointID, after).Where(picked).
			Order("id").Limit(purgeBatch).Pluck("id", &ids))
		if err != nil || len(ids) == 0 {
			return total, err
		}
		err = done(r.write(ctx).
			Exec("UPDATE webhook_deliveries SET state = 'queued', queued_at = ?, due_at = ?, ended_at = NULL WHERE id IN ?", now, now, ids))
		if err != nil {
			return total, err
		}
		total, after = total+len(ids), ids[len(ids)-1]
	}
}

func (r deliveries) DeleteOf(ctx context.Context, endpointID string) error {
	return r.inBatches(ctx, "DELETE FROM webhook_deliveries", "endpoint_id = @id", sql.Named("id", endpointID))
}

func (r deliveries) Purge(ctx context.Context, now time.Time) error {
	ago := func(d time.Duration) sql.NamedArg { return sql.Named("before", now.Add(-d)) }
	return errors.Join(
		r.inBatches(ctx, "UPDATE webhook_deliveries SET state = 'failed', due_at = NULL, ended_at = @now",
			"state = 'retrying' AND queued_at < @before", sql.Named("now", now), ago(webhook.GiveUpAfter)),
		r.inBatches(ctx, "DELETE FROM webhook_deliveries", "state = 'delivered' AND ended_at < @before", ago(webhook.KeepDelivered)),
		r.inBatches(ctx, "DELETE FROM webhook_deliveries", "state = 'failed' AND ended_at < @before", ago(webhook.KeepFailed)),
	)
}

// inBatches makes a change to the rows that meet a condition. It looks for them outside the write, which on SQLite all others wait for.
func (r deliveries) inBatches(ctx context.Context, change, condition string, args ...any) error {
	for {
		var ids []string
		err := done(r.read(ctx).Table("webhook_deliveries").Where(condition, args...).Limit(purgeBatch).Pluck("id", &ids))
		if err != nil || len(ids) == 0 {
			return err
		}
		if err := done(r.write(ctx).Exec(change+" WHERE id IN @ids AND "+condition, append(args, sql.Named("ids", ids))...)); err != nil {
			return err
		}
	}
}
