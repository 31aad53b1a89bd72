package database

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Exists refuses the URL of a SQLite file that is not there, where Open would create it. A command
// that only reads would otherwise succeed, in the wrong folder, on an empty database.
func Exists(url string) error {
	path, isSQLite := strings.CutPrefix(url, "sqlite:")
	if !isSQLite {
		return nil
	}
	path = strings.TrimPrefix(path, "//")
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no database at %s; set DATA_DIR or DATABASE_URL as for the server", path)
	}
	return nil
}

// Backup writes one consistent state of a SQLite database to a new file, and holds up no writer.
// The file appears only once it is whole and on disk.
func (d *Database) Backup(ctx context.Context, to string) error {
	if d.engine != SQLite {
		return errors.New("this backs up SQLite only; for PostgreSQL use pg_dump")
	}
	if _, err := os.Lstat(to); err == nil {
		return fmt.Errorf("%s exists, and a backup overwrites nothing; name another file", to)
	}
	partial, err := os.CreateTemp(filepath.Dir(to), filepath.Base(to)+".partial-*")
	if err != nil {
		return fmt.Errorf("write to the folder %s: %w", filepath.Dir(to), errors.Unwrap(err))
	}
	defer os.Remove(partial.Name())
	defer partial.Close()
	// The readers refuse VACUUM, and the one writer is better left free.
	pool, err := sqlitePool(d.path, sqliteOptions, 1)
	if err != nil {
		return err
	}
	defer pool.Close()
	if _, err := pool.ExecContext(ctx, "VACUUM INTO ?", partial.Name()); err != nil {
		return fmt.Errorf("copy the database: %w", err)
	}
	if err := partial.Sync(); err != nil {
		return err
	}
	return os.Rename(partial.Name(), to)
}
