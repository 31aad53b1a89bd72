package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/mattn/go-sqlite3"
)

// SQLitePath gives the file that a URL names, or false for another engine.
func SQLitePath(url string) (string, bool) {
	path, isSQLite := strings.CutPrefix(url, "sqlite:")
	return strings.TrimPrefix(path, "//"), isSQLite
}

// Exists refuses the URL of a SQLite file that is not there, where Open would create it. A command
// that only reads would otherwise succeed, in the wrong folder, on an empty database.
func Exists(url string) error {
	if path, isSQLite := SQLitePath(url); isSQLite {
		if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("there is no database at %s; set DATA_DIR or DATABASE_URL as for the server", path)
		}
	}
	return nil
}

// Snapshot copies one consistent state of a SQLite file that is in use to a new file. It copies pages, and so needs none
// of the extensions that the file's tables may use.
func Snapshot(ctx context.Context, from, to string) error {
	return inSQLiteFile(ctx, from, "mode=rw", func(source *sqlite3.SQLiteConn) error {
		return inSQLiteFile(ctx, to, "mode=rwc", func(target *sqlite3.SQLiteConn) error {
			copying, err := target.Backup("main", source, "main")
			if err != nil {
				return err
			}
			finished, err := copying.Step(-1)
			if err == nil && !finished {
				err = errors.New("another program keeps it locked")
			}
			return errors.Join(err, copying.Finish())
		})
	})
}

func inSQLiteFile(ctx context.Context, path, mode string, work func(*sqlite3.SQLiteConn) error) error {
	pool, err := sqliteFile(path, mode)
	if err != nil {
		return err
	}
	defer pool.Close()
	conn, err := pool.Conn(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	return conn.Raw(func(raw any) error { return work(raw.(*sqlite3.SQLiteConn)) })
}

func sqliteFile(path, mode string) (*sql.DB, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	return sqlitePool(path, sqliteOptions+"&"+mode, 1)
}

// Verify checks that a SQLite file is whole, and is a database of Foyer's.
func Verify(ctx context.Context, path string) error {
	pool, err := sqliteFile(path, "mode=rw")
	if err != nil {
		return err
	}
	defer pool.Close()
	verdict, err := Column(ctx, pool, "PRAGMA integrity_check(1)")
	if err != nil {
		return err
	}
	if verdict[0] != "ok" {
		return errors.New(verdict[0])
	}
	if installed, err := (&Database{engine: SQLite, reader: pool}).Installed(ctx); err != nil || installed {
		return err
	}
	return errors.New("it holds no database of Foyer's")
}

// Installed reports whether Foyer has its tables in the database.
func (d *Database) Installed(ctx context.Context) (bool, error) { return d.hasTable(ctx, versionTable) }
