package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"time"

	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/foyer-project/foyer/migrations"
)

// migrationPatience is how long a migration goes on trying for its locks.
const migrationPatience = 10 * time.Minute

// Migrate brings Foyer's tables and the job queue's up to date. Processes that start together take turns.
// It returns ErrTooOld for a database that needs a later release.
func (d *Database) Migrate(ctx context.Context, log *slog.Logger) error {
	unlock, err := d.lockMigrations(ctx)
	if err != nil {
		return fmt.Errorf("connect to the database to migrate it: %w", err)
	}
	defer unlock()

	if err := d.checkFinished(ctx); err != nil {
		return err
	}
	if err := d.checkMayMigrate(ctx); err != nil {
		return err
	}
	for began, wait := time.Now(), lockPatience; ; wait = min(2*wait, 5*time.Second) {
		err := d.migrate(ctx)
		if err == nil {
			break
		}
		if !hasCode(err, lockTimeout) && !hasCode(err, deadlock) || time.Since(began) > migrationPatience {
			return err
		}
		log.WarnContext(ctx, "a migration could not get its locks, and tries again", "error", err)
		if err := pause(ctx, wait); err != nil {
			return err
		}
	}
	if d.engine == Postgres {
		d.gate.prepareToWrite(d.site.found.Load().Schema)
	}
	return nil
}

// checkMayMigrate refuses a database that is too new, and one whose servers could not go on after a migration.
func (d *Database) checkMayMigrate(ctx context.Context) error {
	version, gated, err := d.checkKnown(ctx)
	if err != nil || version == 0 || version >= migrations.Newest() || gated && d.engine == Postgres {
		return err
	}
	if served, err := d.Served(ctx); err != nil || !served {
		return err
	}
	return errors.New("an earlier release of Foyer is running on this database, and could not serve it after the migration: " +
		"stop every server of that release first")
}

// checkKnown is CheckRelease for a database in any state, also an empty one or one from before the gate.
func (d *Database) checkKnown(ctx context.Context) (version int64, gated bool, err error) {
	if found, err := d.hasTable(ctx, versionTable); err != nil || !found {
		return 0, false, err
	}
	if version, err = d.version(ctx); err != nil {
		return 0, false, err
	}
	if gated, err = d.hasTable(ctx, "oldest_release"); err != nil || !gated {
		return version, false, err
	}
	return version, true, d.CheckRelease(ctx)
}

// version is the number of the last migration that was applied.
func (d *Database) version(ctx context.Context) (version int64, err error) {
	err = d.reader.QueryRowContext(ctx, "SELECT coalesce(max(version_id), 0) FROM "+versionTable).Scan(&version)
	return version, err
}

func (d *Database) migrate(ctx context.Context) error {
	if d.engine == Postgres {
		if err := d.prepareSchema(ctx); err != nil {
			return err
		}
		d.gate.prepareToMigrate(d.site.found.Load().Schema)
		ctx = withPurpose(ctx, migrating)
	}
	tables, err := d.tableMigrator()
	if err != nil {
		return err
	}
	// The queue comes after the tables that show the schema to be Foyer's, and before the version that
	// marks an installation. So an installation never lacks a queue, and takes nobody else's for its own.
	if _, err := tables.UpTo(ctx, installedVersion-1); err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	if err := d.migrateQueue(ctx); err != nil {
		return fmt.Errorf("migrate the job queue: %w", err)
	}
	if _, err := tables.Up(ctx); err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	return nil
}

// RiverDriver returns a driver for the job queue that shares the store's connections, so that a job
// can be inserted in the store's transaction.
func (d *Database) RiverDriver() riverdriver.Driver[*sql.Tx] {
	if d.engine == SQLite {
		return riversqlite.New(d.writer)
	}
	return riverdatabasesql.NewWithPgxListener(d.writer, d.listener)
}

// lockMigrations is used in place of goose's locker, which covers neither SQLite nor River's migrations.
func (d *Database) lockMigrations(ctx context.Context) (unlock func(), err error) {
	if d.engine == SQLite {
		return lockSQLite(ctx, d.path)
	}
	return d.lockPostgres(ctx)
}

func (d *Database) tableMigrator() (*goose.Provider, error) {
	files, err := fs.Sub(migrations.Files, string(d.engine))
	if err != nil {
		return nil, err
	}
	dialect := goose.DialectPostgres
	if d.engine == SQLite {
		dialect = goose.DialectSQLite3
	}
	return goose.NewProvider(dialect, d.writer, files, goose.WithTableName(versionTable), goose.WithDisableGlobalRegistry(true))
}

func (d *Database) migrateQueue(ctx context.Context) error {
	migrator, err := rivermigrate.New(d.RiverDriver(), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}
