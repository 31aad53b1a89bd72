package database

import (
	"context"
	"database/sql/driver"
	"errors"
	"io"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/stdlib"
)

// endTimeout bounds a COMMIT or ROLLBACK, which is sent even where the caller has given up.
const endTimeout = 30 * time.Second

// stdlibConn lets pooledConn embed the type and keep its method Conn.
type stdlibConn = stdlib.Conn

// pooledConn is a connection to a pooler, where each transaction may get another server connection that
// the host app uses too. So nothing is set for the session: every statement runs in a transaction, its
// own if need be, that sets the search path for its own length.
type pooledConn struct {
	*stdlibConn
	enter string
}

func (c *pooledConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	tx, err := c.stdlibConn.BeginTx(ctx, options)
	if err != nil {
		return nil, err
	}
	if _, err := c.Conn().Exec(ctx, c.enter); err != nil {
		return nil, c.end(ctx, err)
	}
	return tx, nil
}

func (c *pooledConn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	// River's daily REINDEX cannot run in a transaction, and names its schema.
	if c.inTransaction() || strings.HasPrefix(query, "REINDEX ") {
		return c.stdlibConn.ExecContext(ctx, query, args)
	}
	if err := c.begin(ctx); err != nil {
		return nil, err
	}
	result, err := c.stdlibConn.ExecContext(ctx, query, args)
	return result, c.end(ctx, err)
}

func (c *pooledConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	if c.inTransaction() {
		return c.stdlibConn.QueryContext(ctx, query, args)
	}
	if err := c.begin(ctx); err != nil {
		return nil, err
	}
	rows, err := c.stdlibConn.QueryContext(ctx, query, args)
	if err != nil {
		return nil, c.end(ctx, err)
	}
	return &pooledRows{Rows: rows.(*stdlib.Rows), end: func(failure error) error { return c.end(ctx, failure) }}, nil
}

func (c *pooledConn) PrepareContext(context.Context, string) (driver.Stmt, error) {
	return nil, errors.New("a pooler keeps no prepared statement")
}

func (c *pooledConn) inTransaction() bool { return c.Conn().PgConn().TxStatus() != 'I' }

func (c *pooledConn) begin(ctx context.Context) error {
	if _, err := c.stdlibConn.ExecContext(ctx, "BEGIN; "+c.enter, nil); err != nil {
		return c.end(ctx, err)
	}
	return nil
}

// end commits unless there was a failure, and returns the first error.
func (c *pooledConn) end(ctx context.Context, failure error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), endTimeout)
	defer cancel()
	if failure != nil {
		// If this fails the connection is lost, which ends the transaction too.
		_, _ = c.Conn().Exec(ctx, "ROLLBACK")
		return failure
	}
	_, err := c.Conn().Exec(ctx, "COMMIT")
	return err
}

// pooledRows ends its query's transaction with the last row, so that the reader hears of a failed commit.
type pooledRows struct {
	*stdlib.Rows
	end func(failure error) error
}

func (r *pooledRows) Next(row []driver.Value) error {
	err := r.Rows.Next(row)
	if errors.Is(err, io.EOF) {
		if failure := r.Close(); failure != nil {
			return failure
		}
	}
	return err
}

func (r *pooledRows) Close() error {
	end := r.end
	if end == nil {
		return nil
	}
	r.end = nil
	return end(r.Rows.Close())
}
