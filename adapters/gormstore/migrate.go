package gormstore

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

	if err := d.migrateTables(ctx); err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	if err := d.migrateQueue(ctx); err != nil {
		return fmt.Errorf("migrate the job queue: %w", err)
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
	return lockPostgres(ctx, d.writer)
}

func (d *Database) migrateTables(ctx context.Context) error {
	files, err := fs.Sub(migrations.Files, string(d.engine))
	if err != nil {
		return err
	}
	dialect := goose.DialectPostgres
	if d.engine == SQLite {
		dialect = goose.DialectSQLite3
	}
	// A host app that embeds Foyer may use goose too, so neither its table nor its registry is shared.
	provider, err := goose.NewProvider(dialect, d.writer, files,
		goose.WithTableName("foyer_migrations"), goose.WithDisableGlobalRegistry(true))
	if err != nil {
		return err
	}
	_, err = provider.Up(ctx)
	return err
}

func (d *Database) migrateQueue(ctx context.Context) error {
	migrator, err := rivermigrate.New(d.RiverDriver(), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}
