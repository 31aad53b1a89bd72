package database

import (
	"context"
	"database/sql/driver"
	"errors"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
)

// endTimeout bounds a COMMIT or ROLLBACK, which is sent even where the caller has given up.
const endTimeout = 30 * time.Second

// stdlibConn lets postgresConn embed the type and keep its method Conn.
type stdlibConn = stdlib.Conn

// postgresConn makes every write pass the gate first, whoever sends it: a repository, the rate limiter or the job queue.
//
// Behind a pooler, each transaction may get another server connection that the host app uses too. So nothing is set for
// the session there: every statement runs in a transaction, its own if need be, that sets the search path.
type postgresConn struct {
	*stdlibConn
	gate *gate
	// setPath is empty unless the connection is to a pooler.
	setPath string
}

// readsOnly errs on the safe side: a query that begins in any other way counts as a write.
var readsOnly = regexp.MustCompile(`^\s*(?i:select)\b`)

func (c *postgresConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if options != (driver.TxOptions{}) {
		return nil, errors.New("the gate needs a transaction that sees what others have committed, so it takes no options")
	}
	if err := c.gate.err(ctx); err != nil {
		return nil, err
	}
	if err := c.begin(ctx, c.gate.entry(ctx, true)); err != nil {
		return nil, err
	}
	return postgresTx{ctx, c}, nil
}

func (c *postgresConn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	// River's daily REINDEX cannot run in a transaction, and names its schema.
	if c.inTransaction() || strings.HasPrefix(query, "REINDEX ") {
		return c.stdlibConn.ExecContext(ctx, query, args)
	}
	return alone(ctx, c, func() (driver.Result, error) {
		entry := c.gate.entry(ctx, false)
		switch {
		case c.setPath == "" && entry == "":
			return c.stdlibConn.ExecContext(ctx, query, args)
		case c.setPath == "" && len(args) > 0:
			return c.execAfter(ctx, entry, query, args)
		}
		if err := c.begin(ctx, entry); err != nil {
			return nil, err
		}
		result, err := c.stdlibConn.ExecContext(ctx, query, args)
		return result, c.end(ctx, err)
	})
}

// execAfter sends two statements as one batch, which is one transaction and one round trip.
func (c *postgresConn) execAfter(ctx context.Context, first, query string, args []driver.NamedValue) (driver.Result, error) {
	values := make([]any, len(args))
	for i, arg := range args {
		values[i] = arg.Value
	}
	var batch pgx.Batch
	var rows driver.RowsAffected
	batch.Queue(first)
	batch.Queue(query, values...).Exec(func(tag pgconn.CommandTag) error {
		rows = driver.RowsAffected(tag.RowsAffected())
		return nil
	})
	err := c.Conn().SendBatch(ctx, &batch).Close()
	return rows, c.gate.notice(asBadConn(err))
}

func (c *postgresConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	if c.inTransaction() {
		return c.stdlibConn.QueryContext(ctx, query, args)
	}
	return alone(ctx, c, func() (driver.Rows, error) {
		entry := ""
		if !readsOnly.MatchString(query) {
			entry = c.gate.entry(ctx, false)
		}
		if c.setPath == "" && entry == "" {
			return c.stdlibConn.QueryContext(ctx, query, args)
		}
		if err := c.begin(ctx, entry); err != nil {
			return nil, err
		}
		rows, err := c.stdlibConn.QueryContext(ctx, query, args)
		if err != nil {
			return nil, c.end(ctx, err)
		}
		return &committingRows{Rows: rows.(*stdlib.Rows), end: func(failure error) error { return c.end(ctx, failure) }}, nil
	})
}

// alone runs a statement that is a transaction by itself. One that lost a deadlock, as a read can against a migration,
// has done nothing, and is sent again.
func alone[T any](ctx context.Context, c *postgresConn, run func() (T, error)) (result T, err error) {
	if err := c.gate.err(ctx); err != nil {
		return result, err
	}
	for range 3 {
		if result, err = run(); !hasCode(err, deadlock) {
			break
		}
	}
	return result, err
}

func (c *postgresConn) PrepareContext(context.Context, string) (driver.Stmt, error) {
	return nil, errors.New("a statement that is prepared by hand would bypass the gate, and a pooler keeps none")
}

func (c *postgresConn) inTransaction() bool { return c.Conn().PgConn().TxStatus() != 'I' }

// begin takes one round trip, with the search path and the entry to the gate.
func (c *postgresConn) begin(ctx context.Context, entry string) error {
	if c.Conn().IsClosed() {
		return driver.ErrBadConn
	}
	if err := c.Conn().PgConn().Exec(ctx, "BEGIN;"+c.setPath+";"+entry).Close(); err != nil {
		return c.gate.notice(c.end(ctx, asBadConn(err)))
	}
	return nil
}

// asBadConn has database/sql take another connection, where nothing was sent on this one.
func asBadConn(err error) error {
	if err != nil && pgconn.SafeToRetry(err) && !errors.Is(err, context.Canceled) && !errors.Is(err, context.DeadlineExceeded) {
		return driver.ErrBadConn
	}
	return err
}

// end commits unless there was a failure, and returns the first error.
func (c *postgresConn) end(ctx context.Context, failure error) error {
	if failure != nil {
		// If this fails the connection is lost, which ends the transaction too.
		_ = postgresTx{ctx, c}.Rollback()
		return failure
	}
	return postgresTx{ctx, c}.Commit()
}

type postgresTx struct {
	ctx  context.Context
	conn *postgresConn
}

func (t postgresTx) Commit() error   { return t.finish("COMMIT") }
func (t postgresTx) Rollback() error { return t.finish("ROLLBACK") }

func (t postgresTx) finish(command string) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(t.ctx), endTimeout)
	defer cancel()
	tag, err := t.conn.Conn().Exec(ctx, command)
	if err == nil && tag.String() != command {
		return pgx.ErrTxCommitRollback
	}
	return err
}

// committingRows ends its query's transaction with the last row, so that the reader hears of a failed commit.
type committingRows struct {
	*stdlib.Rows
	end func(failure error) error
}

func (r *committingRows) Next(row []driver.Value) error {
	err := r.Rows.Next(row)
	if errors.Is(err, io.EOF) {
		if failure := r.Close(); failure != nil {
			return failure
		}
	}
	return err
}

func (r *committingRows) Close() error {
	end := r.end
	if end == nil {
		return nil
	}
	r.end = nil
	return end(r.Rows.Close())
}
