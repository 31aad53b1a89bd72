package database

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
)

// defaultPoolSize lets several replicas fit in PostgreSQL's default of 100 connections.
// The URL parameter pool_max_conns overrides it.
const defaultPoolSize = 16

// minPoolSize leaves a connection to migrate on beside the one that holds the lock.
const minPoolSize = 2

func openPostgres(ctx context.Context, address, schema string) (*Database, error) {
	config, err := parsePostgres(address)
	if err != nil {
		return nil, err
	}
	site, err := newSite(config.ConnConfig, schema)
	if err != nil {
		return nil, err
	}
	size := defaultPoolSize
	if strings.Contains(address, "pool_max_conns=") {
		size = max(minPoolSize, int(config.MaxConns))
	}

	config.MinConns, config.MinIdleConns, config.MaxConns = 0, 0, 1
	// River names its channels after the connection's schema.
	config.AfterConnect = site.enter
	listener, err := pgxpool.NewWithConfig(context.WithoutCancel(ctx), config)
	if err != nil {
		return nil, err
	}
	gate := &gate{}
	pool := sql.OpenDB(connector{site, gate})
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	pool.SetConnMaxIdleTime(5 * time.Minute)
	return &Database{engine: Postgres, writer: pool, reader: pool, site: site, listener: listener, gate: gate}, nil
}

func parsePostgres(address string) (*pgxpool.Config, error) {
	if _, err := url.Parse(address); err != nil {
		return nil, errors.New("the PostgreSQL URL is malformed; percent-encode any special character in its password")
	}
	config, err := pgxpool.ParseConfig(address)
	if err != nil {
		// The outer message quotes the URL, and cannot always tell which part is the password.
		if failure, ok := errors.AsType[*pgconn.ParseConfigError](err); ok {
			failure.ConnString = "postgres://…"
		}
		return nil, fmt.Errorf("the PostgreSQL URL is not valid: %w", err)
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 5 * time.Second
	}
	// After a failover the old primary still answers, so only a new connection finds the new one.
	survives := config.ConnConfig.OnPgError
	config.ConnConfig.OnPgError = func(conn *pgconn.PgConn, failure *pgconn.PgError) bool {
		return failure.Code != readOnly && survives(conn, failure)
	}
	return config, nil
}

// connector makes connections on which a table's bare name means Foyer's table.
type connector struct {
	site *site
	gate *gate
}

func (connector) Driver() driver.Driver { return stdlib.GetDefaultDriver() }

func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	place, err := c.site.place(ctx)
	if err != nil {
		return nil, err
	}
	config := *c.site.config
	// Otherwise pgx prepares each statement once per connection, so a query takes one round trip.
	if place.Pooled && config.DefaultQueryExecMode == pgx.QueryExecModeCacheStatement {
		config.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	opened, err := stdlib.GetConnector(config).Connect(ctx)
	if err != nil {
		return nil, err
	}
	conn := opened.(*stdlib.Conn)
	if place.Pooled {
		return &postgresConn{stdlibConn: conn, gate: c.gate, setPath: "SET LOCAL search_path TO " + place.searchPath()}, nil
	}
	if err := c.site.enter(ctx, conn.Conn()); err != nil {
		return nil, errors.Join(err, conn.Close())
	}
	return &postgresConn{stdlibConn: conn, gate: c.gate}, nil
}

// Isolated runs work in a transaction on PostgreSQL, and commits unless work fails. Whatever work does to the
// session reaches nobody else, as the connection is closed afterwards. Work must name its schema or set its own.
func (d *Database) Isolated(ctx context.Context, work func(tx *pgx.Conn) error) error {
	borrowed, err := d.writer.Conn(ctx)
	if err != nil {
		return err
	}
	defer borrowed.Close()
	// Raw hands back the error that makes it discard the connection.
	_ = borrowed.Raw(func(raw any) error {
		err = isolated(ctx, raw.(interface{ Conn() *pgx.Conn }).Conn(), work)
		return driver.ErrBadConn
	})
	return err
}

func isolated(ctx context.Context, conn *pgx.Conn, work func(tx *pgx.Conn) error) error {
	if _, err := conn.Exec(ctx, "BEGIN"); err != nil {
		return err
	}
	if err := work(conn); err != nil {
		return err
	}
	// A pooler does not reuse a server connection that its client left in the middle of a transaction.
	_, err := conn.Exec(ctx, "COMMIT AND CHAIN")
	return err
}

// lockPostgres holds a lock for the length of a transaction, which is the only kind that a pooler keeps.
// Those who wait ask again and again, so that they do not take up the connections which the holder needs.
func (d *Database) lockPostgres(ctx context.Context) (unlock func(), err error) {
	for {
		tx, err := d.writer.BeginTx(withPurpose(ctx, holdingLock), nil)
		if err != nil {
			return nil, err
		}
		unlock = func() { _ = tx.Rollback() }
		var locked bool
		err = tx.QueryRowContext(ctx, `SELECT pg_try_advisory_xact_lock(hashtext('foyer'), hashtext($1)),
set_config('idle_in_transaction_session_timeout', '0', true)`, d.site.found.Load().Schema).Scan(&locked, new(string))
		if err == nil && locked {
			return unlock, nil
		}
		if unlock(); err != nil {
			return nil, err
		}
		if err := pause(ctx, 100*time.Millisecond); err != nil {
			return nil, err
		}
	}
}
