package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/mattn/go-sqlite3"
)

// database/sql never shares a connection between goroutines, so SQLite's own mutex is not needed.
// The driver's statement cache is per connection, so unlike GORM's it cannot deadlock a full pool.
const sqliteOptions = "_busy_timeout=10000&_mutex=no&_stmt_cache_size=64"

// An immediate transaction takes the write lock at once, which stands in for row locks. Secure
// deletion overwrites what an erasure removes.
const sqliteWriterOptions = sqliteOptions + "&_journal_mode=WAL&_synchronous=FULL&_foreign_keys=on&_txlock=immediate&_secure_delete=on"

const sqliteReaderOptions = sqliteOptions + "&_query_only=on"

func openSQLite(ctx context.Context, path string) (*Database, error) {
	path = strings.TrimPrefix(path, "//")
	if path == "" || path == ":memory:" {
		return nil, errors.New("the SQLite URL must name a file, as in sqlite:data/foyer.db")
	}
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	db := &Database{engine: SQLite, path: path, gate: &gate{}}
	if err := db.connectSQLite(ctx); err != nil {
		return nil, fmt.Errorf("open the SQLite database %s: %w", path, err)
	}
	return db, nil
}

func (d *Database) connectSQLite(ctx context.Context) (err error) {
	if err := createPrivately(d.path); err != nil {
		return err
	}
	if d.writer, err = sqlitePool(d.path, sqliteWriterOptions, 1); err != nil {
		return err
	}
	// The first connection switches the file to WAL, and SQLite does not wait its turn for that.
	if err := whileBusy(ctx, 10*time.Second, func() error { return d.writer.PingContext(ctx) }); err != nil {
		return errors.Join(err, d.writer.Close())
	}
	if d.reader, err = sqlitePool(d.path, sqliteReaderOptions, max(4, 2*runtime.GOMAXPROCS(0))); err != nil {
		return errors.Join(err, d.writer.Close())
	}
	return nil
}

// createPrivately makes a missing file readable by its owner alone; SQLite copies that mode to its side files.
// An existing file is never opened, because closing it would drop every lock that this process holds on it.
func createPrivately(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, os.ErrExist) {
		return nil
	}
	if err != nil {
		return err
	}
	return file.Close()
}

func sqlitePool(path, options string, size int) (*sql.DB, error) {
	address := url.URL{Scheme: "file", Path: filepath.ToSlash(path), RawQuery: options}
	pool, err := sql.Open("sqlite3", address.String())
	if err != nil {
		return nil, err
	}
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	return pool, nil
}

// lockSQLite holds a transaction on an empty side file: a lock that is portable and ends with its process.
func lockSQLite(ctx context.Context, path string) (unlock func(), err error) {
	pool, err := sqlitePool(path+"-lock", "_txlock=immediate&_busy_timeout=0&_journal_mode=OFF", 1)
	if err != nil {
		return nil, err
	}
	err = whileBusy(ctx, time.Hour, func() error {
		tx, err := pool.BeginTx(ctx, nil)
		unlock = func() { _, _ = tx.Rollback(), pool.Close() }
		return err
	})
	if err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	return unlock, nil
}

// whileBusy repeats attempt for as long as another connection is in its way.
func whileBusy(ctx context.Context, patience time.Duration, attempt func() error) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for {
		err := attempt()
		if failure, ok := errors.AsType[sqlite3.Error](err); !ok || failure.Code != sqlite3.ErrBusy {
			return err
		}
		if pause(ctx, 20*time.Millisecond) != nil {
			return err
		}
	}
}
