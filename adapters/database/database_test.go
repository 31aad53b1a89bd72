package database_test

import (
	"bytes"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/migrations"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func TestProcessesThatStartTogetherMigrateOnce(t *testing.T) {
	need.EachConnection(t, func(t *testing.T, url string) {
		var group sync.WaitGroup
		// They are more than the pooler has server connections.
		for range 6 {
			group.Go(func() {
				if db, err := database.Open(t.Context(), url); assert.NoError(t, err) {
					assert.NoError(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)))
					assert.NoError(t, db.Close())
				}
			})
		}
		group.Wait()

		var applied, distinct int
		require.NoError(t, testdb.Open(t, url).SQL().
			QueryRow("SELECT count(*), count(DISTINCT version_id) FROM foyer_migrations").Scan(&applied, &distinct))
		assert.Equal(t, distinct, applied)
	})
}

func TestBothEnginesHaveTheSameMigrations(t *testing.T) {
	names := func(engine database.Engine) []string {
		folder, err := fs.Sub(migrations.Files, string(engine))
		require.NoError(t, err)
		found, err := fs.Glob(folder, "*.sql")
		require.NoError(t, err)
		return found
	}
	assert.Equal(t, names(database.Postgres), names(database.SQLite))
}

func TestSQLiteIsDurableAndPrivateWhateverItsPath(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new folder", "50% #1?.db")
	db := testdb.Open(t, "sqlite:"+path)

	for pragma, want := range map[string]string{"journal_mode": "wal", "synchronous": "2", "foreign_keys": "1"} {
		var got string
		require.NoError(t, db.SQL().QueryRow("PRAGMA "+pragma).Scan(&got))
		assert.Equal(t, want, got, pragma)
	}
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.FileExists(t, path+"-wal")
	assert.Equal(t, fs.FileMode(0o600), info.Mode().Perm())
}

func TestABadURLIsExplainedWithoutItsPassword(t *testing.T) {
	notADatabase := filepath.Join(t.TempDir(), "notes.txt")
	require.NoError(t, os.WriteFile(notADatabase, bytes.Repeat([]byte("text "), 100), 0o600))

	for url, want := range map[string]string{
		"mysql://u:hunter2@127.0.0.1/db":      "must start with postgres:// or sqlite:",
		"sqlite:":                             "must name a file",
		"sqlite::memory:":                     "must name a file",
		"sqlite:" + notADatabase:              "not a database",
		"postgres://u:hunter2/x@127.0.0.1/db": "percent-encode",
		"postgres://u@127.0.0.1/db?password=hunter2&sslmode=odd": "sslmode",
	} {
		_, err := database.Open(t.Context(), url)
		require.ErrorContains(t, err, want)
		assert.NotContains(t, err.Error(), "hunter2")
	}
}

func TestThePoolSizeFollowsTheURL(t *testing.T) {
	db, err := database.Open(t.Context(), "postgres://127.0.0.1/unused?pool_max_conns=7")
	require.NoError(t, err)
	assert.Equal(t, 7, db.SQL().Stats().MaxOpenConnections)
	assert.NoError(t, db.Close())
}
