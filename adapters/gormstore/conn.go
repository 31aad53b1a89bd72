package gormstore

import (
	"context"
	"database/sql"
	"reflect"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
)

// conn is a pool or a transaction that gives every argument a form which both engines treat alike.
type conn struct{ gorm.ConnPool }

func (c conn) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	return c.ConnPool.ExecContext(ctx, query, portable(args)...)
}

func (c conn) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	return c.ConnPool.QueryContext(ctx, query, portable(args)...)
}

func (c conn) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	return c.ConnPool.QueryRowContext(ctx, query, portable(args)...)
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
