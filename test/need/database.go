package need

import (
	"context"
	"crypto/rand"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// EachDatabase runs test on an empty database of each engine, as the subtests sqlite and postgres.
func EachDatabase(t *testing.T, test func(t *testing.T, databaseURL string)) {
	t.Helper()
	t.Run("sqlite", func(t *testing.T) { test(t, SQLite(t)) })
	t.Run("postgres", func(t *testing.T) { test(t, Postgres(t)) })
}

// SQLite returns the URL of a database file that does not exist yet.
func SQLite(t testing.TB) string {
	t.Helper()
	return "sqlite:" + filepath.Join(t.TempDir(), "foyer.db")
}

// Postgres returns the URL of an empty database, which is dropped when the test ends.
// It is made on the server at FOYER_TEST_POSTGRES_URL, whose user must be allowed to create databases.
func Postgres(t testing.TB) string {
	t.Helper()
	server := setting(t, "PostgreSQL", "FOYER_TEST_POSTGRES_URL", "postgres://postgres@127.0.0.1:5432/postgres")
	address, err := url.Parse(server)
	require.True(t, err == nil && address.Scheme != "", "FOYER_TEST_POSTGRES_URL is not a URL")

	name := "foyer_test_" + strings.ToLower(rand.Text())
	require.NoError(t, administer(server, "CREATE DATABASE "+name))
	t.Cleanup(func() {
		require.NoError(t, administer(server, "DROP DATABASE "+name+" WITH (FORCE)"))
	})
	address.Path = "/" + name
	return address.String()
}

// administer connects for one statement, so that waiting tests hold none of the server's connections.
func administer(server, statement string) error {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	conn, err := pgx.Connect(ctx, server)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(ctx) }()
	_, err = conn.Exec(ctx, statement)
	return err
}
