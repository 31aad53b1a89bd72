package gormstore

import (
	"context"
	"database/sql"
	"reflect"
	"strings"
	"time"

	"gorm.io/gorm"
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
			args[i] = Instant(value)
		case string:
			args[i] = Text(value)
		default:
			if named := reflect.ValueOf(arg); named.Kind() == reflect.String {
				args[i] = Text(named.String())
			}
		}
	}
	return args
}

// Instant is a time as it is stored. SQLite compares times as text, so all must share one zone.
func Instant(t time.Time) time.Time { return t.UTC().Truncate(time.Microsecond) }

// Text is a string as it is stored. PostgreSQL refuses NUL and invalid UTF-8, so each becomes U+FFFD:
// a lookup by such a value then finds nothing, and a log entry that quotes one is still written.
func Text(s string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(s, "\uFFFD"), "\x00", "\uFFFD")
}
