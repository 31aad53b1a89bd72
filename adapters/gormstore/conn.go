package gormstore

import (
	"context"
	"database/sql"
	"reflect"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/tracing/spans"
)

// conn is a pool or a transaction that gives every argument a form which both engines treat alike, and traces each statement.
type conn struct{ gorm.ConnPool }

func (c conn) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	span := spans.Query(ctx, query)
	result, err := c.ConnPool.ExecContext(ctx, query, portable(args)...)
	span.End(err)
	return result, err
}

func (c conn) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	span := spans.Query(ctx, query)
	rows, err := c.ConnPool.QueryContext(ctx, query, portable(args)...)
	span.End(err)
	return rows, err
}

func (c conn) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	span := spans.Query(ctx, query)
	row := c.ConnPool.QueryRowContext(ctx, query, portable(args)...)
	span.End(row.Err())
	return row
}

func portable(args []any) []any {
	for i, arg := range args {
		switch value := arg.(type) {
		case int64:
		case time.Time:
			args[i] = database.Instant(value)
		case string:
			args[i] = database.Text(value)
		default:
			if named := reflect.ValueOf(arg); named.Kind() == reflect.String {
				args[i] = database.Text(named.String())
			}
		}
	}
	return args
}
