// Package testdb opens real databases for the tests of the adapters that use one.
package testdb

import (
	"database/sql"
	"log/slog"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
)

// Open opens and migrates a database, and closes it when the test ends.
func Open(t testing.TB, url string) *database.Database {
	t.Helper()
	db, err := database.Open(t.Context(), url)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	require.NoError(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)))
	return db
}

// Store gives the store of a database, and the queue into which it puts jobs.
func Store(t testing.TB, db *database.Database) (*gormstore.Store, *jobs.Queue) {
	t.Helper()
	queue, err := jobs.NewQueue(db, slog.New(slog.DiscardHandler))
	require.NoError(t, err)
	store, err := gormstore.New(db, queue)
	require.NoError(t, err)
	return store, queue
}

// Plain connects to PostgreSQL as a host app would, with nothing of Foyer's in between. It works through a pooler too.
func Plain(t testing.TB, url string) *sql.DB {
	t.Helper()
	config, err := pgx.ParseConfig(url)
	require.NoError(t, err)
	config.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	db := stdlib.OpenDB(*config)
	db.SetMaxOpenConns(3)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	return db
}

// Exec runs statements that must succeed.
func Exec(t testing.TB, db *sql.DB, statements string) {
	t.Helper()
	_, err := db.Exec(statements)
	require.NoError(t, err)
}

// Column reads a query's one column as text.
func Column(t testing.TB, db *sql.DB, query string) []string {
	t.Helper()
	values, err := database.Column(t.Context(), db, query)
	require.NoError(t, err)
	return values
}
