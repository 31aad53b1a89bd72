// Package testdb opens real databases for the tests of the adapters that use one.
package testdb

import (
	"log/slog"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
)

// Open opens and migrates a database, and closes it when the test ends.
func Open(t testing.TB, url string) *gormstore.Database {
	t.Helper()
	db, err := gormstore.Open(t.Context(), url)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	require.NoError(t, db.Migrate(t.Context()))
	return db
}

// Store gives the store of a database, and the queue into which it puts jobs.
func Store(t testing.TB, db *gormstore.Database) (*gormstore.Store, *jobs.Queue) {
	t.Helper()
	queue, err := jobs.NewQueue(db, slog.New(slog.DiscardHandler))
	require.NoError(t, err)
	store, err := gormstore.New(db, queue)
	require.NoError(t, err)
	return store, queue
}
