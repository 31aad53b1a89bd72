package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"hash/fnv"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/foyer-project/foyer/migrations"
)

const (
	// lockPatience is how long a migration waits for a lock. Requests queue behind it meanwhile.
	lockPatience = 300 * time.Millisecond
	watchEvery   = time.Second
)

// ErrTooOld is why a release may not use a database that a later one has migrated.
var ErrTooOld = errors.New("this release of Foyer is too old for the database")

// gate keeps a release from using a schema that it does not know well enough. On PostgreSQL each write
// holds a shared lock, and a migration takes the same lock for itself.
type gate struct {
	// enterToWrite is empty until the database is migrated, since only then has it the function to call.
	enterToWrite, enterToMigrate atomic.Pointer[string]
	// shut is set for good once this release is too old.
	shut atomic.Bool
}

// purpose tells the connection that a transaction is no ordinary write.
type purpose int

const (
	writing purpose = iota
	migrating
	// holdingLock is the transaction that only holds the lock of those who migrate.
	holdingLock
	// askingGate is the one read that still works once the gate is shut.
	askingGate
)

type purposeKey struct{}

func withPurpose(ctx context.Context, p purpose) context.Context {
	return context.WithValue(ctx, purposeKey{}, p)
}

// entry gives the statement that a write begins with, or nothing. A migrator's statements outside a transaction only look around.
func (g *gate) entry(ctx context.Context, transaction bool) string {
	var statement *string
	switch p, _ := ctx.Value(purposeKey{}).(purpose); {
	case p == writing:
		statement = g.enterToWrite.Load()
	case p == migrating && transaction:
		statement = g.enterToMigrate.Load()
	}
	if statement == nil {
		return ""
	}
	return *statement
}

func (g *gate) prepareToMigrate(schema string) {
	g.enterToMigrate.Store(new(fmt.Sprintf("SET LOCAL lock_timeout TO %d; SELECT pg_advisory_xact_lock(%d)",
		lockPatience.Milliseconds(), lockID(schema))))
}

func (g *gate) prepareToWrite(schema string) {
	g.enterToWrite.Store(new(fmt.Sprintf("SELECT admit_writer(%d, %d)", lockID(schema), migrations.Newest())))
}

// lockID must stay the same in every release.
func lockID(schema string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte("foyer writers " + schema))
	return hash.Sum64() >> 1
}

func (g *gate) err(ctx context.Context) error {
	if g.shut.Load() && ctx.Value(purposeKey{}) != askingGate {
		return ErrTooOld
	}
	return nil
}

// notice passes an error on, and shuts the gate if that is the database's refusal.
func (g *gate) notice(err error) error {
	if hasCode(err, tooOld) {
		g.shut.Store(true)
		return ErrTooOld
	}
	return err
}

// CheckRelease returns ErrTooOld, with the release that is needed, where this one may not use the migrated database.
// On PostgreSQL every later statement then fails too.
func (d *Database) CheckRelease(ctx context.Context) error {
	var migration int64
	var name string
	err := d.reader.QueryRowContext(withPurpose(ctx, askingGate),
		"SELECT migration, name FROM oldest_release WHERE migration > $1 ORDER BY migration DESC LIMIT 1",
		migrations.Newest()).Scan(&migration, &name)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil
	case err != nil:
		return err
	}
	d.gate.shut.Store(true)
	return fmt.Errorf("%w, which needs release %s or later since migration %d: upgrade Foyer, or restore a backup from before that",
		ErrTooOld, name, migration)
}

// Watch returns ErrTooOld once a later release has shut this one out, and nil when the context ends.
// It logs each migration of a later release that this one can serve.
func (d *Database) Watch(ctx context.Context, log *slog.Logger) error {
	for logged := migrations.Newest(); ; {
		// An outage is for the requests to report.
		version, _ := d.version(ctx)
		if err := d.CheckRelease(ctx); errors.Is(err, ErrTooOld) {
			return err
		} else if err == nil && version > logged {
			logged = version
			log.WarnContext(ctx, "a later release has migrated the database, and this one can go on serving it", "migration", version)
		}
		if pause(ctx, watchEvery) != nil {
			return nil //nolint:nilerr // The end of the context is the way to stop.
		}
	}
}

func pause(ctx context.Context, length time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(length):
		return nil
	}
}
