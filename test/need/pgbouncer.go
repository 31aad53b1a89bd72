package need

import (
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/require"
)

// The server connections are few and taken in turn, so that whatever leans on a session fails at once.
const pgbouncerConfig = `[databases]
pooled = host=%s port=%d dbname=%s user=%s %s
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
log_connections = 0
log_disconnections = 0
`

// PgBouncer starts a pooler in transaction mode before a database, and returns a plain URL that leads through it.
func PgBouncer(t testing.TB, databaseURL string) string {
	t.Helper()
	path := program(t, "FOYER_TEST_PGBOUNCER", "install PgBouncer", "pgbouncer")
	server, err := pgconn.ParseConfig(databaseURL)
	require.NoError(t, err)
	password := ""
	if server.Password != "" {
		password = "password='" + strings.ReplaceAll(server.Password, "'", "''") + "'"
	}
	port, config := FreePort(t), filepath.Join(t.TempDir(), "pgbouncer.ini")
	require.NoError(t, os.WriteFile(config,
		fmt.Appendf(nil, pgbouncerConfig, server.Host, server.Port, server.Database, server.User, password, port), 0o600))
	args := []string{config}
	if os.Geteuid() == 0 {
		// It refuses to run as root, and changes user once it has read its settings.
		args = []string{"-u", "nobody", config}
	}
	serve(t, exec.Command(path, args...), port)
	return (&url.URL{Scheme: "postgres", User: url.User(server.User), Host: "127.0.0.1:" + port, Path: "/pooled"}).String()
}

// EachConnection is EachDatabase with a third subtest, pgbouncer, which reaches PostgreSQL through a pooler.
func EachConnection(t *testing.T, test func(t *testing.T, databaseURL string)) {
	t.Helper()
	EachDatabase(t, test)
	t.Run("pgbouncer", func(t *testing.T) { test(t, PgBouncer(t, Postgres(t))) })
}
