package backup

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/database"
)

// sqliteMagic begins the backups of earlier releases, which are the database alone.
const sqliteMagic = "SQLite format 3\x00"

// Restore verifies a backup in a folder of its own, lets finish work on it there, and only then moves it into a place that
// must be empty. A backup of an installation on PostgreSQL holds no database, and neither does the place that finish gets.
func Restore(ctx context.Context, path string, to Place, finish func(staged Place) error) (c Contents, err error) {
	if to.Database != "" {
		if err := needEmpty(to.Database, to.Database+"-wal"); err != nil {
			return c, err
		}
	}
	staged, discard, err := stage(to)
	defer discard()
	if err != nil {
		return c, err
	}
	if c, err = unpack(ctx, path, staged); err != nil {
		return c, err
	}
	if to.Database != "" && !c.Database {
		return c, errors.New("this is the backup of an installation on PostgreSQL: restore that database first, and set DATABASE_URL to it")
	}
	entries, err := os.ReadDir(staged.DataDir)
	if err != nil {
		return c, err
	}
	for _, entry := range entries {
		if err := needEmpty(filepath.Join(to.DataDir, entry.Name())); err != nil {
			return c, err
		}
	}
	if err := finish(staged); err != nil {
		return c, err
	}
	for _, entry := range entries {
		target := filepath.Join(to.DataDir, entry.Name())
		// All that can be in the way is an empty folder.
		_ = os.Remove(target)
		if err := os.Rename(filepath.Join(staged.DataDir, entry.Name()), target); err != nil {
			return c, err
		}
	}
	if err := syncPath(to.DataDir); err != nil || !c.Database {
		return c, err
	}
	// The database comes last, so that no server starts on a part of the backup.
	return c, errors.Join(os.Rename(staged.Database, to.Database), syncPath(filepath.Dir(to.Database)))
}

func needEmpty(paths ...string) error {
	for _, path := range paths {
		if inside, err := os.ReadDir(path); !errors.Is(err, fs.ErrNotExist) && (err != nil || len(inside) > 0) {
			return fmt.Errorf("%s exists, and a restore overwrites nothing: stop the server and move it away with all of DATA_DIR, "+
				"or name another DATA_DIR", path)
		}
	}
	return nil
}

// stage makes a folder beside each target, since a file can be moved only within its disk.
func stage(to Place) (staged Place, discard func(), err error) {
	var made []string
	discard = func() {
		for _, folder := range made {
			_ = os.RemoveAll(folder)
		}
	}
	within := func(parent string) (string, error) {
		if err := os.MkdirAll(parent, 0o700); err != nil {
			return "", err
		}
		folder, err := os.MkdirTemp(parent, ".restore-*")
		made = append(made, folder)
		return folder, err
	}
	if staged.DataDir, err = within(to.DataDir); err != nil || to.Database == "" {
		return staged, discard, err
	}
	folder, err := within(filepath.Dir(to.Database))
	staged.Database = filepath.Join(folder, databaseName)
	return staged, discard, err
}

func unpack(ctx context.Context, path string, staged Place) (c Contents, err error) {
	file, err := os.Open(path)
	if err != nil {
		return c, err
	}
	defer file.Close()
	files, err := filesOf(file)
	if err != nil {
		return c, damaged(path, err)
	}
	for _, f := range files {
		target := filepath.Join(staged.DataDir, f.name)
		if c.count(f.name); f.name == databaseName {
			if target = staged.Database; target == "" {
				return c, errors.New("this backup holds a SQLite database: restore it without DATABASE_URL, and then move it with foyer copy")
			}
		}
		if err := errors.Join(extract(f, target), ctx.Err()); err != nil {
			// A full disk says nothing about the backup.
			if _, onDisk := errors.AsType[*fs.PathError](err); onDisk || ctx.Err() != nil {
				return c, err
			}
			return c, damaged(path, fmt.Errorf("%s: %w", f.name, err))
		}
	}
	if c.Database {
		if err := database.Verify(ctx, staged.Database); err != nil {
			return c, damaged(path, err)
		}
	}
	return c, nil
}

func damaged(path string, cause error) error {
	return fmt.Errorf("%s is damaged or is no backup that this release can read, so nothing was restored: %w", path, cause)
}

type savedFile struct {
	name string
	open func() (io.ReadCloser, error)
}

func filesOf(file *os.File) (files []savedFile, err error) {
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	head := make([]byte, len(sqliteMagic))
	if _, err := file.ReadAt(head, 0); err == nil && bytes.Equal(head, []byte(sqliteMagic)) {
		return []savedFile{{databaseName, func() (io.ReadCloser, error) { return io.NopCloser(file), nil }}}, nil
	}
	archive, err := zip.NewReader(file, info.Size())
	if err != nil {
		return nil, err
	}
	var listed manifest
	text, err := fs.ReadFile(archive, manifestName)
	if err == nil {
		err = json.Unmarshal(text, &listed)
	}
	if err != nil {
		return nil, err
	}
	if listed.Format != format {
		return nil, fmt.Errorf("it has the format %d of a later release", listed.Format)
	}
	for _, name := range listed.Files {
		folder, _, nested := strings.Cut(name, "/")
		known := name == databaseName || slices.Contains(devFiles, name) || nested && (folder == blobsFolder || folder == storageFolder)
		if _, err := fs.Stat(archive, name); err != nil || !known {
			return nil, fmt.Errorf("it lists %q, which it lacks or which is no file of Foyer's", name)
		}
		files = append(files, savedFile{name, func() (io.ReadCloser, error) { return archive.Open(name) }})
	}
	return files, nil
}

func extract(f savedFile, target string) error {
	content, err := f.open()
	if err != nil {
		return errors.New(err.Error())
	}
	defer content.Close()
	if err := os.MkdirAll(filepath.Dir(target), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(target, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Sync(), file.Close())
}
