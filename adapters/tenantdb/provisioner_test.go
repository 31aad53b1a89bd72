package tenantdb_test

import (
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/tenantdb"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/provisionertest"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

// fixture is a provisioner on a copy of the documented example, which a test may change.
type fixture struct {
	*tenantdb.Provisioner
	url    string
	db     *database.Database
	config tenantdb.Config
}

func eachEngine(t *testing.T, test func(t *testing.T, f fixture)) {
	need.EachConnection(t, func(t *testing.T, url string) {
		f := fixture{url: url, db: testdb.Open(t, url), config: tenantdb.Config{SchemaDir: t.TempDir(), DataDir: t.TempDir()}}
		require.NoError(t, os.CopyFS(f.config.SchemaDir, os.DirFS("../../docs/examples/tenant-schema")))
		var err error
		f.Provisioner, err = tenantdb.New(f.db, f.config)
		require.NoError(t, err)
		test(t, f)
	})
}

func (f fixture) write(t *testing.T, name, content string) {
	require.NoError(t, os.WriteFile(filepath.Join(f.config.SchemaDir, name), []byte(content), 0o600))
}

// contents lists a storage's tables and then its accounts, read as a host app would.
func (f fixture) contents(t *testing.T, s ports.TenantStorage) []string {
	if f.db.Engine() == database.Postgres {
		if testdb.Column(t, f.db.SQL(), "SELECT nspname FROM pg_namespace WHERE nspname = '"+s.Name+"'") == nil {
			return nil
		}
		return append(testdb.Column(t, f.db.SQL(), "SELECT tablename FROM pg_tables WHERE schemaname = '"+s.Name+"' ORDER BY 1"),
			testdb.Column(t, f.db.SQL(), "SELECT name FROM "+s.Name+".accounts ORDER BY code")...)
	}
	path := filepath.Join(f.config.DataDir, "tenants", s.Name+".db")
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	file, err := sql.Open("sqlite3", path)
	require.NoError(t, err)
	defer file.Close()
	return append(testdb.Column(t, file, "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1"),
		testdb.Column(t, file, "SELECT name FROM accounts ORDER BY code")...)
}

func (f fixture) provisioned(t *testing.T, s ports.TenantStorage) []string {
	require.NoError(t, f.Provision(t.Context(), s))
	return f.contents(t, s)
}

func TestTheProvisionerKeepsItsContract(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		provisionertest.Run(t, provisionertest.Subject{Provisioner: f, Country: "US", Contents: f.contents})
	})
}

func TestStorageIsSeededOnceForItsCountry(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		s := provisionertest.NewStorage("FR")
		assert.Equal(t, []string{"accounts", "foyer_applied_files", "journal_entries", "journal_lines"}, f.provisioned(t, s))
		s.Country = "DE"
		german := f.provisioned(t, s)
		assert.Contains(t, german, "Erlöse 19 % USt")
		s.Country = "US"
		assert.Equal(t, german, f.provisioned(t, s))
		assert.Contains(t, f.provisioned(t, provisionertest.NewStorage("US")), "Owner's equity")
	})
}

func TestALaterFileIsAppliedByALaterCall(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		s := provisionertest.NewStorage("US")
		before := f.provisioned(t, s)
		f.write(t, "003_taxes.sql", "\uFEFFCREATE TABLE taxes (rate integer);\r\nINSERT INTO taxes VALUES (19)")
		assert.ElementsMatch(t, append(before, "taxes"), f.provisioned(t, s))
	})
}

func TestABrokenFileIsNamedWithItsLineAndLeavesNothingHalfMade(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		existing, fresh := provisionertest.NewStorage("US"), provisionertest.NewStorage("US")
		before := f.provisioned(t, existing)
		const good = "CREATE TABLE taxes (rate integer NOT NULL);\n-- a comment\n"

		for _, broken := range []string{
			"CREATE TABEL oops;", "INSERT INTO taxes VALUES (NULL);", "SELECT 'unclosed;", "COMMIT;", "DELETE FROM users;",
		} {
			f.write(t, "003_taxes.sql", good+broken)
			assert.ErrorContains(t, f.Provision(t.Context(), existing), "003_taxes.sql:3: ")
			assert.ErrorContains(t, f.Provision(t.Context(), fresh), "003_taxes.sql:3: ")
			assert.Equal(t, before, f.contents(t, existing))
			assert.Empty(t, f.contents(t, fresh))
		}
		f.write(t, "003_taxes.sql", good)
		assert.Contains(t, f.provisioned(t, fresh), "taxes")
	})
}

func TestAFilesSettingsReachNoOtherConnection(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		setting := map[database.Engine]string{database.Postgres: "SET search_path TO nowhere", database.SQLite: "PRAGMA cache_size = 1"}
		f.write(t, "003_setting.sql", setting[f.db.Engine()])
		f.db.SQL().SetMaxOpenConns(1)
		f.provisioned(t, provisionertest.NewStorage(""))
		assert.Equal(t, []string{"0"}, testdb.Column(t, f.db.SQL(), "SELECT count(*) FROM users"))
		if f.db.Engine() == database.Postgres {
			// A pooler would pass the setting on to the host app, on one of its few connections.
			host := testdb.Plain(t, f.url)
			for range 8 {
				assert.Equal(t, []string{"public"}, testdb.Column(t, host, "SELECT coalesce(current_schema(), 'none')"))
			}
		}
	})
}

func TestAFolderOrNameThatCannotWorkIsRefused(t *testing.T) {
	eachEngine(t, func(t *testing.T, f fixture) {
		assert.ErrorIs(t, f.Provision(t.Context(), ports.TenantStorage{Name: "../public"}), ports.ErrPermanent)

		f.write(t, "seeds/germany.sql", "")
		for dir, want := range map[string]string{
			f.config.SchemaDir:                   "seeds/germany.sql: name a seed",
			t.TempDir():                          "holds no .sql file",
			filepath.Join(t.TempDir(), "absent"): "absent: no such file",
		} {
			_, err := tenantdb.New(f.db, tenantdb.Config{SchemaDir: dir})
			assert.ErrorContains(t, err, want)
		}
	})
}
