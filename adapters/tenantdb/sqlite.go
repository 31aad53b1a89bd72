package tenantdb

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports"
)

// An immediate transaction makes a second caller wait before it reads the ledger.
const sqliteOptions = "_txlock=immediate&_busy_timeout=30000&_foreign_keys=on&_synchronous=FULL"

func (p *Provisioner) provisionFile(ctx context.Context, s ports.TenantStorage, files folder) error {
	path, err := filepath.Abs(filepath.Join(p.config.DataDir, "tenants", s.Name+".db"))
	if err != nil {
		return err
	}
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		if placed, err := createFile(ctx, path, files, s.Country); placed || err != nil {
			return err
		}
	}
	return updateFile(ctx, path, files, s.Country)
}

// createFile builds a draft and gives it its name only when it is whole. A link, unlike a rename,
// never replaces a file that a racing caller placed and the host app may already be using.
func createFile(ctx context.Context, path string, files folder, country string) (placed bool, err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return false, err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), ".draft-*")
	if err != nil {
		return false, err
	}
	defer os.Remove(draft.Name())
	if err := draft.Close(); err != nil {
		return false, err
	}
	if err := updateFile(ctx, draft.Name(), files, country); err != nil {
		return false, err
	}
	if placed = os.Link(draft.Name(), path) == nil; !placed {
		return false, nil
	}
	return true, syncDir(filepath.Dir(path))
}

// syncDir makes a new name survive a power cut.
func syncDir(path string) error {
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	defer dir.Close()
	return dir.Sync()
}

func updateFile(ctx context.Context, path string, files folder, country string) error {
	return inFile(ctx, path, func(tx *sql.Tx) error { return apply(ctx, sqliteTx{tx}, ledgerTable, files, country) })
}

// inFile runs work in a transaction that keeps other writers out, and commits unless work fails.
func inFile(ctx context.Context, path string, work func(*sql.Tx) error) error {
	address := url.URL{Scheme: "file", Path: filepath.ToSlash(path), RawQuery: sqliteOptions}
	db, err := sql.Open("sqlite3", address.String())
	if err != nil {
		return err
	}
	defer db.Close()

	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	if err := work(tx); err != nil {
		return err
	}
	return tx.Commit()
}

type sqliteTx struct{ tx *sql.Tx }

func (t sqliteTx) exec(ctx context.Context, statement string, args ...any) error {
	_, err := t.tx.ExecContext(ctx, statement, args...)
	return err
}

func (t sqliteTx) column(ctx context.Context, query string) ([]string, error) {
	return database.Column(ctx, t.tx, query)
}
