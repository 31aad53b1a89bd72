package gormstore

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
)

const (
	// defaultPoolSize lets several replicas fit in PostgreSQL's default of 100 connections.
	// The URL parameter pool_max_conns overrides it.
	defaultPoolSize = 16
	// minPoolSize leaves a connection to migrate on beside the one that holds the lock.
	minPoolSize = 2
	// migrationLock is "foyer" in ASCII.
	migrationLock = 0x666f796572
)

func openPostgres(ctx context.Context, address string) (*Database, error) {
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
	size := defaultPoolSize
	if strings.Contains(address, "pool_max_conns=") {
		size = max(minPoolSize, int(config.MaxConns))
	}

	config.MinConns, config.MinIdleConns, config.MaxConns = 0, 0, 1
	listener, err := pgxpool.NewWithConfig(context.WithoutCancel(ctx), config)
	if err != nil {
		return nil, err
	}
	// pgx prepares each statement once per connection, so a query takes one round trip.
	pool := stdlib.OpenDB(*config.ConnConfig)
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	pool.SetConnMaxIdleTime(5 * time.Minute)
	return &Database{engine: Postgres, writer: pool, reader: pool, listener: listener}, nil
}

func lockPostgres(ctx context.Context, pool *sql.DB) (unlock func(), err error) {
	conn, err := pool.Conn(ctx)
	if err != nil {
		return nil, err
	}
	// Discarding the connection frees the lock even when ctx is over, and keeps a locked one out of the pool.
	unlock = func() { _ = conn.Raw(func(any) error { return driver.ErrBadConn }) }
	if _, err := conn.ExecContext(ctx, "SELECT pg_advisory_lock($1)", migrationLock); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}
