package database_test

import (
	"crypto/rand"
	"database/sql"
	"log/slog"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

const (
	schemasInUse = `SELECT DISTINCT schemaname FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`
	hostTables   = `CREATE TABLE users (name text); INSERT INTO users VALUES ('host'); CREATE TABLE events (n int);
CREATE TABLE goose_db_version (version_id bigint); INSERT INTO goose_db_version VALUES (99); CREATE TABLE river_job (n int)`
	// The first release stopped here where the host app had a table called events.
	stoppedHalfway = `CREATE TABLE foyer_migrations (id serial, version_id bigint, is_applied boolean, tstamp timestamp);
INSERT INTO foyer_migrations (version_id, is_applied) SELECT generate_series(0, 5), true`
)

func with(t *testing.T, address, parameter, value string) string {
	u, err := url.Parse(address)
	require.NoError(t, err)
	query := u.Query()
	query.Set(parameter, value)
	u.RawQuery = strings.ReplaceAll(query.Encode(), "+", "%20")
	return u.String()
}

// released gives a database of the first release, which has its tables in public.
func released(t *testing.T) (address string, plain *sql.DB) {
	dump, err := os.ReadFile("../../test/resilience/testdata/schema-1/postgres.sql")
	require.NoError(t, err)
	address = need.Postgres(t)
	plain = testdb.Plain(t, address)
	testdb.Exec(t, plain, string(dump)+"RESET ALL")
	return address, plain
}

func open(t *testing.T, address, schema string) *database.Database {
	db, err := database.OpenSchema(t.Context(), address, schema)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, db.Close()) })
	return db
}

// migrated gives the schema in which Foyer then works, and how many users it sees there.
func migrated(t *testing.T, address, schema string) string {
	db := open(t, address, schema)
	require.NoError(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)))
	return testdb.Column(t, db.SQL(), "SELECT current_schema() || ' ' || count(external_id) FROM users")[0]
}

func problems(t *testing.T, db *database.Database) (text string) {
	for _, f := range db.Inspect(t.Context(), ports.Expectations{}) {
		text += f.Problem + f.Remedy
	}
	return text
}

func directAndPooled(t *testing.T, test func(t *testing.T, through func(address string) string)) {
	t.Run("direct", func(t *testing.T) { test(t, func(address string) string { return address }) })
	t.Run("pgbouncer", func(t *testing.T) { test(t, func(address string) string { return need.PgBouncer(t, address) }) })
}

func TestANewInstallationLeavesTheHostAppsTablesAlone(t *testing.T) {
	directAndPooled(t, func(t *testing.T, through func(string) string) {
		address := through(need.Postgres(t))
		plain := testdb.Plain(t, address)
		testdb.Exec(t, plain, hostTables)
		assert.ErrorContains(t, open(t, address, "public").Migrate(t.Context(), slog.New(slog.DiscardHandler)),
			"not Foyer's, under names that Foyer needs (events, river_job, users)")

		testdb.Exec(t, plain, stoppedHalfway)
		const inPublic = `SELECT table_name || '.' || column_name FROM information_schema.columns WHERE table_schema = 'public'
UNION ALL SELECT typname FROM pg_type WHERE typnamespace = 'public'::regnamespace UNION ALL SELECT name FROM users ORDER BY 1`
		before := testdb.Column(t, plain, inPublic)
		for range 2 {
			assert.Equal(t, "foyer 0", migrated(t, address, ""))
		}
		assert.Equal(t, before, testdb.Column(t, plain, inPublic))
		assert.Equal(t, []string{"foyer", "public"}, testdb.Column(t, plain, schemasInUse))
		assert.Empty(t, testdb.Column(t, plain, "SELECT kind FROM foyer.river_job"))
	})
}

func TestAReleasedInstallationStaysInPublic(t *testing.T) {
	directAndPooled(t, func(t *testing.T, through func(string) string) {
		address, plain := released(t)
		address, users := through(address), testdb.Column(t, plain, "SELECT count(*) FROM users")[0]
		assert.ErrorContains(t, open(t, address, "foyer").Migrate(t.Context(), slog.New(slog.DiscardHandler)),
			"is in the schema public and stays there")
		assert.Equal(t, "public "+users, migrated(t, address, ""))
		assert.Equal(t, "public "+users, migrated(t, address, "public"))
		assert.Equal(t, []string{"public"}, testdb.Column(t, plain, schemasInUse))

		testdb.Exec(t, plain, "CREATE SCHEMA foyer")
		assert.Equal(t, "foyer 0", migrated(t, address, "foyer"))
		assert.Equal(t, "public "+users, migrated(t, address, ""))
	})
}

func TestASearchPathStillChoosesTheSchema(t *testing.T) {
	address, plain := released(t)
	users := testdb.Column(t, plain, "SELECT count(*) FROM users")[0]
	testdb.Exec(t, plain, `ALTER SCHEMA public RENAME TO "Sign-In"; CREATE SCHEMA public; CREATE SCHEMA fresh; `+hostTables)
	assert.Equal(t, "Sign-In "+users, migrated(t, with(t, address, "search_path", `"Sign-In",public`), ""))
	assert.Equal(t, "Sign-In "+users, migrated(t, with(t, address, "options", `-c search_path="Sign-In"`), ""))
	assert.Equal(t, "fresh 0", migrated(t, with(t, address, "search_path", "fresh,public"), ""))
	assert.Empty(t, testdb.Column(t, plain, "SELECT kind FROM fresh.river_job"), "it has a queue of its own")
	assert.ErrorContains(t, open(t, with(t, address, "search_path", "absent"), "").Migrate(t.Context(), slog.New(slog.DiscardHandler)),
		"names no schema")

	name := testdb.Column(t, plain, "SELECT current_database()")[0]
	testdb.Exec(t, plain, `ALTER DATABASE `+name+` SET search_path TO "Sign-In"`)
	assert.Equal(t, "Sign-In "+users, migrated(t, need.PgBouncer(t, address), ""))
}

func TestAReleasedInstallationKeepsAQueueThatItFoundFurtherDownItsSearchPath(t *testing.T) {
	address, plain := released(t)
	testdb.Exec(t, plain, "CREATE SCHEMA auth")
	for _, table := range testdb.Column(t, plain,
		"SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT LIKE 'river%'") {
		testdb.Exec(t, plain, "ALTER TABLE "+table+" SET SCHEMA auth")
	}
	db := testdb.Open(t, with(t, address, "search_path", "auth,public"))
	assert.Contains(t, testdb.Column(t, db.SQL(), "SELECT kind FROM river_job WHERE finalized_at IS NULL"), "send_mail")
}

func TestAForgottenSchemaSettingStartsNoEmptyInstallation(t *testing.T) {
	address := need.Postgres(t)
	assert.Equal(t, "user 0", migrated(t, address, "user"))
	assert.ErrorContains(t, open(t, address, "").Migrate(t.Context(), slog.New(slog.DiscardHandler)), "set DATABASE_SCHEMA=user")
	assert.Equal(t, "foyer 0", migrated(t, address, "foyer"))
}

func TestABadSchemaNameOrPoolModeIsRefused(t *testing.T) {
	for name, want := range map[string]string{
		"Foyer": "lower-case", "my-app": "lower-case", "1st": "no digit first", "a,b": "no schema name", `a"; --`: "no schema name",
		strings.Repeat("a", 41): "up to 40", "pg_foyer": "reserved", "information_schema": "reserved",
	} {
		_, err := database.OpenSchema(t.Context(), "postgres://127.0.0.1/unused", name)
		assert.ErrorContains(t, err, want, name)
	}
	_, err := database.Open(t.Context(), "postgres://127.0.0.1/unused?pool_mode=statement")
	assert.ErrorContains(t, err, "session or transaction")
}

func TestARoleThatMayCreateNoSchemaIsToldWhatToAskFor(t *testing.T) {
	address := need.Postgres(t)
	plain, role := testdb.Plain(t, address), "foyer_test_"+strings.ToLower(rand.Text())
	testdb.Exec(t, plain, "CREATE ROLE "+role+"; GRANT "+role+" TO current_user")
	t.Cleanup(func() { testdb.Exec(t, plain, "DROP OWNED BY "+role+"; DROP ROLE "+role) })
	db := open(t, with(t, address, "role", role), "")

	remedy := "CREATE SCHEMA IF NOT EXISTS foyer; GRANT ALL ON SCHEMA foyer TO " + role
	assert.ErrorContains(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)), remedy)
	assert.Contains(t, problems(t, db), remedy)
	testdb.Exec(t, plain, remedy)
	require.NoError(t, db.Migrate(t.Context(), slog.New(slog.DiscardHandler)))
	assert.Empty(t, problems(t, db))

	testdb.Exec(t, plain, "REVOKE INSERT ON foyer.mails FROM "+role)
	assert.Contains(t, problems(t, db), "may not read and write these tables: mails.")
}

func TestTheDoctorWarnsOfTablesThatSupabaseWouldPublish(t *testing.T) {
	// Roles belong to the whole server, so this one may be there already, and stays.
	const supabase = `DO $$ BEGIN CREATE ROLE anon; EXCEPTION WHEN duplicate_object OR unique_violation THEN END $$;
GRANT ALL ON ALL TABLES IN SCHEMA public TO anon; ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon`
	fresh := need.Postgres(t)
	testdb.Exec(t, testdb.Plain(t, fresh), hostTables+"; "+supabase)
	assert.Empty(t, problems(t, testdb.Open(t, fresh)))

	address, plain := released(t)
	testdb.Exec(t, plain, "CREATE TABLE posts (n int); "+supabase)
	db := testdb.Open(t, address)
	findings := db.Inspect(t.Context(), ports.Expectations{})
	warning := findings[len(findings)-1]
	assert.True(t, warning.Warning)
	assert.Contains(t, warning.Problem, "open to these roles: anon.")

	testdb.Exec(t, plain, warning.Remedy[strings.Index(warning.Remedy, "REVOKE"):])
	assert.Empty(t, problems(t, db))
	assert.Equal(t, []string{"posts"}, testdb.Column(t, plain,
		"SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND has_table_privilege('anon', format('%I.%I', schemaname, "+
			"tablename), 'SELECT')"))
}
