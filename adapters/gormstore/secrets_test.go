package gormstore

import (
	"log/slog"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
)

func TestEveryEncryptedColumnIsCoveredByKeyRotation(t *testing.T) {
	db, err := database.Open(t.Context(), "sqlite:"+filepath.Join(t.TempDir(), "foyer.db"))
	require.NoError(t, err)
	defer db.Close()
	require.NoError(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)))
	stored, err := database.Column(t.Context(), db.SQL(), `SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c
WHERE t.type = 'table' AND (c.name LIKE '%sealed%' OR c.name = 'answer')`)
	require.NoError(t, err)
	var listed []string
	for _, c := range sealedColumns {
		listed = append(listed, c.table+"."+c.column)
	}
	assert.ElementsMatch(t, stored, listed, "add the column to sealedColumns")
}
