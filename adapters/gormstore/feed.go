package gormstore

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
)

// placeBatch keeps a transaction short where nobody has read the feed for long.
const placeBatch = 1000

// Rows commit in a different order than they are inserted, so a reader going by insert order would skip an event whose transaction
// was still open. An event therefore gets its feed position only after it commits, from one transaction at a time. Changes to one
// row hold its lock, and so arrive in commit order.
const placeQuery = `UPDATE event_feed SET place = waiting.turn + (SELECT coalesce(max(place), 0) FROM event_feed WHERE place IS NOT NULL)
FROM (SELECT arrival, row_number() OVER (ORDER BY arrival) AS turn
	FROM (SELECT arrival FROM event_feed WHERE place IS NULL ORDER BY arrival LIMIT ?) oldest) waiting
WHERE event_feed.arrival = waiting.arrival`

func (r events) Feed(ctx context.Context, p page.Request) (page.Of[event.Event], error) {
	if err := r.Place(ctx); err != nil {
		return page.Of[event.Event]{}, err
	}
	var after struct{ Place int64 }
	if p.After != "" {
		if err := done(r.read(ctx).Table("event_feed").Select("place").Where("event_id = ? AND place IS NOT NULL", p.After).
			Take(&after)); err != nil {
			return page.Of[event.Event]{}, err
		}
	}
	found, err := many[eventRow](r.read(ctx).Joins("JOIN event_feed ON event_id = events.id").
		Where("place IS NOT NULL AND place > ?", after.Place).Order("place").Limit(p.Limit + 1))
	return page.Cut(found, p, eventID), err
}

func (r events) Place(ctx context.Context) error {
	for more := true; more; {
		// The order keeps PostgreSQL on the index where its statistics still count many rows as waiting.
		waiting, err := exists(r.read(ctx).Table("event_feed").Where("place IS NULL").Order("arrival"))
		if err != nil || !waiting {
			return err
		}
		err = r.atomically(ctx, func(tx *repos) error {
			if err := tx.AdvisoryLock(ctx, "feed"); err != nil {
				return err
			}
			placed := tx.write(ctx).Exec(placeQuery, placeBatch)
			more = placed.RowsAffected == placeBatch
			return done(placed)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
