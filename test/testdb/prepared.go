package testdb

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
)

// migrated holds an empty SQLite database of today's schema.
var migrated = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "foyer-prepared")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "foyer.db")
	db, err := database.Open(context.Background(), "sqlite:"+path)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(db.Migrate(context.Background(), slog.New(slog.DiscardHandler)), db.Close()); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
})

// Prepare puts a copy of a migrated database at a SQLite URL where there is no file yet, which is quicker than migrating one.
// It leaves any other database as it is.
func Prepare(t testing.TB, url string) {
	t.Helper()
	path, isSQLite := strings.CutPrefix(url, "sqlite:")
	if _, err := os.Stat(path); !isSQLite || err == nil {
		return
	}
	content, err := migrated()
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(path, content, 0o600))
}
