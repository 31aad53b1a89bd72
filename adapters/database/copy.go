package database

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
)

// unfinishedCopy is a table that exists from the start of a copy until its last commit. It lists
// the other schemas that the copy has made so far, which a second try may therefore replace.
const unfinishedCopy = "foyer_unfinished_copy"

var errCopyWhileServed = errors.New(
	"a server is running on this database: stop it first, or what it writes from now on would be missing in the copy")

// Copy is the move of a SQLite installation to PostgreSQL, while it is under way.
type Copy struct {
	source *sql.Tx
	target *Database
	schema string
}

// CopyTo fills an empty PostgreSQL installation from this SQLite one. Foyer's own tables arrive in one
// transaction, after first has copied what lies beside them. After a failure it can be called again.
func (d *Database) CopyTo(ctx context.Context, target *Database, first func(*Copy) error) ([]Copied, error) {
	if d.engine != SQLite || target.engine != Postgres {
		return nil, errors.New("this copies from SQLite to PostgreSQL only; between PostgreSQL servers use pg_dump")
	}
	unlock, err := target.lockMigrations(ctx)
	if err != nil {
		return nil, fmt.Errorf("connect to the target: %w", err)
	}
	defer unlock()
	c := &Copy{target: target, schema: target.site.found.Load().Schema}
	if err := target.borrow(ctx, func(conn *pgx.Conn) error { return c.checkEmpty(ctx, conn) }); err != nil {
		return nil, err
	}
	if served, err := d.Served(ctx); err != nil || served {
		return nil, cmp.Or(err, errCopyWhileServed)
	}
	if err := d.Migrate(ctx, slog.New(slog.DiscardHandler)); err != nil {
		return nil, err
	}
	// The transaction only reads, but it keeps writers out.
	if c.source, err = d.writer.BeginTx(ctx, nil); err != nil {
		return nil, err
	}
	defer func() { _ = c.source.Rollback() }()

	if err := c.begin(ctx); err != nil {
		return nil, fmt.Errorf("prepare the target: %w", err)
	}
	if err := first(c); err != nil {
		return nil, err
	}
	return c.finish(ctx)
}

// Source is the state of the installation that is being copied.
func (c *Copy) Source() *sql.Tx { return c.source }

// CreateSchema makes another schema of the copy, in a transaction that commits if fill succeeds. One
// transaction for all would run out of locks at a few hundred organizations.
func (c *Copy) CreateSchema(ctx context.Context, name string, fill func(tx *pgx.Conn) error) error {
	return c.target.Isolated(ctx, func(tx *pgx.Conn) error {
		if _, err := tx.Exec(ctx, "CREATE SCHEMA "+quoted(name)+"; SET LOCAL search_path TO "+quoted(name)); err != nil {
			return err
		}
		if _, err := tx.Exec(ctx, "INSERT INTO "+quoted(c.schema, unfinishedCopy)+" VALUES ($1)", name); err != nil {
			return err
		}
		return fill(tx)
	})
}

// copiedTable leaves out what goose, River and the log of changes know of one database, and of the processes on it.
func copiedTable(name string) bool {
	return name == "river_job" ||
		!slices.Contains([]string{versionTable, "oldest_release", "live_changes"}, name) && !strings.HasPrefix(name, "river_")
}

func (c *Copy) checkEmpty(ctx context.Context, tx *pgx.Conn) error {
	if err := checkRoom(ctx, tx, c.schema); err != nil {
		return err
	}
	tables, err := ownTables(ctx, tx, c.schema)
	if err != nil {
		return err
	}
	for _, table := range tables {
		var filled bool
		if err := tx.QueryRow(ctx, "SELECT EXISTS (SELECT FROM "+quoted(c.schema, table)+")").Scan(&filled); err != nil {
			return err
		}
		if filled && copiedTable(table) {
			return fmt.Errorf("the target has data already, in %s.%s, and a copy overwrites nothing: name a database that Foyer has not run on",
				c.schema, table)
		}
	}
	return nil
}

// begin migrates the target, and clears away what an earlier try left, as the source may have changed since.
func (c *Copy) begin(ctx context.Context) error {
	if err := c.target.migrate(ctx); err != nil {
		return err
	}
	pool := c.target.writer
	if _, err := pool.ExecContext(ctx, "CREATE TABLE IF NOT EXISTS "+unfinishedCopy+" (made text PRIMARY KEY)"); err != nil {
		return err
	}
	left, err := Column(ctx, pool, "SELECT made FROM "+unfinishedCopy)
	if err != nil {
		return err
	}
	for _, schema := range left {
		if _, err := pool.ExecContext(ctx, "DROP SCHEMA IF EXISTS "+quoted(schema)+" CASCADE"); err != nil {
			return err
		}
	}
	_, err = pool.ExecContext(ctx, "DELETE FROM "+unfinishedCopy)
	return err
}

func (c *Copy) finish(ctx context.Context) (copied []Copied, err error) {
	err = c.target.Isolated(ctx, func(tx *pgx.Conn) error {
		if copied, err = CopyTables(ctx, c.source, tx, c.schema, copiedTable); err != nil {
			return err
		}
		_, err = tx.Exec(ctx, "DROP TABLE "+quoted(c.schema, unfinishedCopy))
		return err
	})
	return copied, err
}

// checkFinished keeps a server from starting, empty, where users expect their accounts.
func (d *Database) checkFinished(ctx context.Context) error {
	if d.engine == SQLite {
		return nil
	}
	if unfinished, err := d.hasTable(ctx, unfinishedCopy); err != nil || !unfinished {
		return err
	}
	return fmt.Errorf("a copy into this database did not finish: run foyer copy again, or to start empty run DROP TABLE %s",
		quoted(d.site.found.Load().Schema, unfinishedCopy))
}
