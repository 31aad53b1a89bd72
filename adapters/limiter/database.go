package limiter

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
)

// takeQuery changes no row where the rule is used up, so a flood of refused attempts writes nothing.
// SQLite numbers $n by first appearance, so the parameters must appear in order.
const (
	fresh     = `(r.attempts = 0 OR r.ends_at <= $5)`
	takeQuery = `INSERT INTO rate_limits AS r (id, attempts, window_ends_at, ends_at, held, held_until) VALUES ($1, 1, $2, $2, $3, $4)
ON CONFLICT (id) DO UPDATE SET
	attempts = CASE WHEN ` + fresh + ` THEN 1 ELSE r.attempts + 1 END,
	window_ends_at = CASE WHEN ` + fresh + ` THEN excluded.ends_at ELSE r.window_ends_at END,
	ends_at = CASE WHEN ` + fresh + ` OR ($6 AND r.attempts + 1 = $7) THEN excluded.ends_at ELSE r.ends_at END,
	held = CASE WHEN ` + fresh + ` OR r.held_until <= $5 THEN excluded.held ELSE r.held + excluded.held END,
	held_until = excluded.held_until
WHERE ` + fresh + ` OR r.attempts < $7`
	readQuery   = `SELECT attempts, ends_at, held, held_until FROM rate_limits WHERE id = $1`
	oneLessHeld = `held = CASE WHEN held > 0 THEN held - 1 ELSE 0 END`
	keepQuery   = `UPDATE rate_limits SET ` + oneLessHeld + ` WHERE id = $1`
	refundQuery = `UPDATE rate_limits SET attempts = attempts - 1, ends_at = window_ends_at, ` + oneLessHeld +
		` WHERE id = $1 AND attempts > 0`
)

// Database counts fixed windows in a table that every replica shares. Call it outside the store's
// transactions: on SQLite it needs the one connection that they hold.
type Database struct{ pool *sql.DB }

var _ ports.Limiter = (*Database)(nil)

// NewDatabase makes a limiter on a database, which must be migrated before the first call.
func NewDatabase(db *database.Database) *Database { return &Database{pool: db.SQL()} }

// Take implements ports.Limiter.
func (d *Database) Take(ctx context.Context, key string, rule ports.Rule, now time.Time) (time.Duration, error) {
	refusal, err := d.count(ctx, key, rule, now, 0)
	return refusal.Wait, err
}

// Hold implements ports.Limiter.
func (d *Database) Hold(ctx context.Context, key string, rule ports.Rule, now time.Time) (ports.Refusal, error) {
	return d.count(ctx, key, rule, now, 1)
}

func (d *Database) count(ctx context.Context, key string, rule ports.Rule, now time.Time, held int) (ports.Refusal, error) {
	if rule.Limit < 1 {
		return ports.Refusal{Wait: rule.Window}, nil
	}
	id, now := digest(key), database.Instant(now)
	result, err := d.pool.ExecContext(ctx, takeQuery, id, now.Add(rule.Window), held, now.Add(ports.HoldLifetime), now,
		rule.Lockout, rule.Limit)
	if err != nil {
		return ports.Refusal{}, database.Translate(err)
	}
	if counted, err := result.RowsAffected(); err != nil || counted > 0 {
		return ports.Refusal{}, database.Translate(err)
	}
	refusal, err := d.refusal(ctx, id, rule, now)
	if err == nil && refusal.Wait == 0 {
		// An attempt was given back since the counter refused.
		return ports.Refusal{Wait: time.Microsecond, Unsettled: true}, nil
	}
	return refusal, err
}

func (d *Database) refusal(ctx context.Context, id string, rule ports.Rule, now time.Time) (ports.Refusal, error) {
	var (
		c         counter
		heldUntil sql.NullTime
	)
	if err := d.pool.QueryRowContext(ctx, readQuery, id).Scan(&c.attempts, &c.endsAt, &c.held, &heldUntil); errors.Is(err, sql.ErrNoRows) {
		return ports.Refusal{}, nil
	} else if err != nil {
		return ports.Refusal{}, database.Translate(err)
	}
	c.heldUntil = heldUntil.Time
	return c.refusal(rule, now), nil
}

// Settle implements ports.Limiter.
func (d *Database) Settle(ctx context.Context, key string, rule ports.Rule, now time.Time, keep bool) (ports.Refusal, error) {
	if !keep {
		return ports.Refusal{}, d.Refund(ctx, key)
	}
	if _, err := d.pool.ExecContext(ctx, keepQuery, digest(key)); err != nil {
		return ports.Refusal{}, database.Translate(err)
	}
	return d.refusal(ctx, digest(key), rule, database.Instant(now))
}

// Refund implements ports.Limiter.
func (d *Database) Refund(ctx context.Context, key string) error {
	_, err := d.pool.ExecContext(ctx, refundQuery, digest(key))
	return database.Translate(err)
}
