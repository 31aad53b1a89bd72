// Package database opens, migrates, backs up and copies SQLite and PostgreSQL. It owns the connections, which the repositories,
// the job queue, the rate limiter and tenant storage borrow.
package database

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"strings"

	"github.com/jackc/pgx/v5/pgxpool"
)

// Engine names a kind of database.
type Engine string

// The engines that Foyer runs on.
const (
	SQLite   Engine = "sqlite"
	Postgres Engine = "postgres"
)

// Database is an open database.
type Database struct {
	engine Engine
	// On PostgreSQL, writer and reader are one pool.
	writer, reader *sql.DB
	// path is set on SQLite, and site and listener on PostgreSQL.
	path     string
	site     *site
	listener *pgxpool.Pool
	gate     *gate
}

// Open takes `sqlite:PATH` or `postgres://…`. It creates a missing SQLite file and its folder;
// PostgreSQL is not contacted until first use.
func Open(ctx context.Context, url string) (*Database, error) { return OpenSchema(ctx, url, "") }

// OpenSchema is Open with the PostgreSQL schema of the installation, which SQLite ignores. Without one,
// an installation that exists stays where it is, and a new one gets the schema foyer.
func OpenSchema(ctx context.Context, url, schema string) (*Database, error) {
	switch scheme, rest, _ := strings.Cut(url, ":"); scheme {
	case "sqlite":
		return openSQLite(ctx, rest)
	case "postgres", "postgresql":
		return openPostgres(ctx, url, schema)
	default:
		return nil, errors.New("the database URL must start with postgres:// or sqlite:, as in sqlite:data/foyer.db")
	}
}

// Engine tells which kind of database this is.
func (d *Database) Engine() Engine { return d.engine }

// Placement connects, if need be, to find where the installation lives. On SQLite it is empty.
func (d *Database) Placement(ctx context.Context) (Placement, error) {
	if d.engine == SQLite {
		return Placement{}, nil
	}
	return d.site.place(ctx)
}

// SQL returns the pool that can write. On SQLite it has one connection, so whoever holds a
// transaction on it must not ask it for another.
func (d *Database) SQL() *sql.DB { return d.writer }

// Reader returns the pool for reading. On PostgreSQL that is the same as SQL.
func (d *Database) Reader() *sql.DB { return d.reader }

// Ping reports whether the database answers.
func (d *Database) Ping(ctx context.Context) error {
	var one int
	return Translate(cmp.Or(d.gate.err(ctx), d.reader.QueryRowContext(ctx, "SELECT 1").Scan(&one)))
}

// Close releases every connection. Stop whatever borrowed them first.
func (d *Database) Close() error {
	if d.listener != nil {
		d.listener.Close()
	}
	// The writer goes last, so that SQLite folds its write-ahead log into the main file.
	return errors.Join(d.reader.Close(), d.writer.Close())
}
