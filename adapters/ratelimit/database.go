package ratelimit

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/ports"
)

// takeQuery changes no row where the rule is used up, so a flood of refused attempts writes nothing.
// SQLite numbers $n by first appearance, so the parameters must appear in order.
const (
	fresh     = `(r.attempts = 0 OR r.ends_at <= $3)`
	takeQuery = `INSERT INTO rate_limits AS r (id, attempts, window_ends_at, ends_at) VALUES ($1, 1, $2, $2)
ON CONFLICT (id) DO UPDATE SET
	attempts = CASE WHEN ` + fresh + ` THEN 1 ELSE r.attempts + 1 END,
	window_ends_at = CASE WHEN ` + fresh + ` THEN excluded.ends_at ELSE r.window_ends_at END,
	ends_at = CASE WHEN ` + fresh + ` OR ($4 AND r.attempts + 1 = $5) THEN excluded.ends_at ELSE r.ends_at END
WHERE ` + fresh + ` OR r.attempts < $5`
	endQuery    = `SELECT ends_at FROM rate_limits WHERE id = $1`
	refundQuery = `UPDATE rate_limits SET attempts = attempts - 1, ends_at = window_ends_at WHERE id = $1 AND attempts > 0`
)

// Database counts fixed windows in a table that every replica shares. Call it outside the store's
// transactions: on SQLite it needs the one connection that they hold.
type Database struct{ pool *sql.DB }

var _ ports.Limiter = (*Database)(nil)

// NewDatabase makes a limiter on a database, which must be migrated before the first call.
func NewDatabase(db *gormstore.Database) *Database { return &Database{pool: db.SQL()} }

// Take implements ports.Limiter.
func (d *Database) Take(ctx context.Context, key string, rule ports.Rule, now time.Time) (time.Duration, error) {
	if rule.Limit < 1 {
		return rule.Window, nil
	}
	id, now := digest(key), gormstore.Instant(now)
	result, err := d.pool.ExecContext(ctx, takeQuery, id, now.Add(rule.Window), now, rule.Lockout, rule.Limit)
	if err != nil {
		return 0, gormstore.Translate(err)
	}
	if counted, err := result.RowsAffected(); err != nil || counted > 0 {
		return 0, gormstore.Translate(err)
	}

	var end time.Time
	if err := d.pool.QueryRowContext(ctx, endQuery, id).Scan(&end); err != nil && !errors.Is(err, sql.ErrNoRows) {
		return 0, gormstore.Translate(err)
	}
	// The counter may have changed since it refused, but a refusal must never read as zero.
	return max(end.Sub(now), time.Microsecond), nil
}

// Refund implements ports.Limiter.
func (d *Database) Refund(ctx context.Context, key string) error {
	_, err := d.pool.ExecContext(ctx, refundQuery, digest(key))
	return gormstore.Translate(err)
}
