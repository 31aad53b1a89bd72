package database

import (
	"context"
	"database/sql"
	"fmt"
	"io/fs"
	"log/slog"

	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/foyer-project/foyer/migrations"
)

// Migrate brings Foyer's tables and the job queue's up to date. Processes that start together take turns.
func (d *Database) Migrate(ctx context.Context) error {
	unlock, err := d.lockMigrations(ctx)
	if err != nil {
		return fmt.Errorf("connect to the database to migrate it: %w", err)
	}
	defer unlock()

	if err := d.checkFinished(ctx); err != nil {
		return err
	}
	return d.migrate(ctx)
}

func (d *Database) migrate(ctx context.Context) error {
	if d.engine == Postgres {
		if err := d.prepareSchema(ctx); err != nil {
			return err
		}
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
