package tenantdb

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/event"
)

var errDialect = errors.New("the files in TENANT_SCHEMA_DIR must run on PostgreSQL")

// Copy turns each file of tenant storage into a schema of the copy. The SQL files make the tables, as far as
// that storage has had them, and the rows are the file's. Foyer never deletes storage, so a deleted organization's comes too.
func Copy(ctx context.Context, c *database.Copy, config Config) (storages int, rows int64, err error) {
	dir, err := filepath.Abs(filepath.Join(config.DataDir, "tenants"))
	if err != nil {
		return 0, 0, err
	}
	names, err := storedNames(dir)
	if err != nil {
		return 0, 0, err
	}
	if config.SchemaDir == "" {
		if len(names) > 0 {
			err = fmt.Errorf("%s holds tenant storage: set TENANT_SCHEMA_DIR, whose files make its tables on PostgreSQL", dir)
		}
		return 0, 0, err
	}
	if err := checkComplete(ctx, c.Source(), dir, names); err != nil {
		return 0, 0, err
	}
	files, err := load(config.SchemaDir, true)
	if err != nil {
		return 0, 0, fmt.Errorf("%w: %w", errDialect, err)
	}
	for _, name := range names {
		err := inFile(ctx, filepath.Join(dir, name+".db"), func(from *sql.Tx) error {
			return c.CreateSchema(ctx, name, func(to *pgx.Conn) error {
				copied, err := copyStorage(ctx, from, to, name, files)
				for _, table := range copied {
					rows += table.Rows
				}
				return err
			})
		})
		if err != nil {
			return 0, 0, fmt.Errorf("copy %s: %w", name, err)
		}
	}
	return len(names), rows, nil
}

func storedNames(dir string) (names []string, err error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".db"); ok && storageName.MatchString(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names, err
}

// checkComplete keeps a wrong DATA_DIR from passing for an installation without storage.
func checkComplete(ctx context.Context, source *sql.Tx, dir string, names []string) error {
	made, err := database.Column(ctx, source, `SELECT storage_name FROM tenants t WHERE storage_name <> '' AND deleted_at IS NULL
AND EXISTS (SELECT 1 FROM events WHERE org_id = t.id AND type = ?)`, string(event.OrgStorageReady))
	for _, name := range made {
		if _, found := slices.BinarySearch(names, name); !found {
			return fmt.Errorf("an organization's storage is not at %s: set DATA_DIR as for the server, or run foyer migrate to make it anew",
				filepath.Join(dir, name+".db"))
		}
	}
	return err
}

func copyStorage(ctx context.Context, from *sql.Tx, to *pgx.Conn, name string, files folder) ([]database.Copied, error) {
	applied, err := database.Column(ctx, from, "SELECT name FROM "+ledgerTable+" ORDER BY rowid")
	if err != nil {
		return nil, err
	}
	all := slices.AppendSeq(slices.Clone(files.schema), maps.Values(files.seeds))
	var scripts []script
	for _, file := range applied {
		// A file that is gone matters only if it made a table or a column, which the copy then misses and names.
		if i := slices.IndexFunc(all, func(s script) bool { return s.name == file }); i >= 0 {
			scripts = append(scripts, all[i])
		}
	}
	tx, ledger := postgresTx{to}, name+"."+ledgerTable
	if err := createLedger(ctx, tx, ledger); err != nil {
		return nil, err
	}
	if err := run(ctx, tx, ledger, scripts); err != nil {
		return nil, fmt.Errorf("%w: %w", errDialect, err)
	}
	// The rows that the files put in may since have been changed or deleted.
	tables, err := tx.column(ctx, "SELECT format('%I.%I', schemaname, tablename) FROM pg_tables WHERE schemaname = '"+name+"'")
	if err != nil {
		return nil, err
	}
	if err := tx.exec(ctx, "SET CONSTRAINTS ALL IMMEDIATE; TRUNCATE "+strings.Join(tables, ", ")); err != nil {
		return nil, err
	}
	return database.CopyTables(ctx, from, to, name, func(string) bool { return true })
}
