// Package backup writes all that Foyer keeps on a machine to one zip file, and puts it back.
package backup

import (
	"archive/zip"
	"compress/flate"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/files/blob"
)

const (
	format       = 1
	manifestName = "manifest.json"
	databaseName = "foyer.db"
	blobsFolder  = "blobs"
	// storageFolder holds a SQLite file for each organization.
	storageFolder = "tenants"
)

// devFiles are what dev mode keeps beside the database.
var devFiles = []string{"dev-secret", "mailbox.json", "sandbox-payments.json", "demo-provider.pem"}

// Place is where an installation keeps its files.
type Place struct {
	DataDir string
	// Database is the SQLite file, or empty on PostgreSQL.
	Database string
}

// Contents says what a backup holds.
type Contents struct {
	Database          bool
	Avatars, Storages int
}

func (c *Contents) count(name string) {
	switch folder, _, _ := strings.Cut(name, "/"); folder {
	case databaseName:
		c.Database = true
	case blobsFolder:
		c.Avatars++
	case storageFolder:
		c.Storages++
	}
}

// manifest is the last entry. Zip has a checksum for the content of each entry, and this list guards their names.
type manifest struct {
	Format int      `json:"format"`
	Files  []string `json:"files"`
}

// Write saves an installation that may be running. The file appears only once it is whole and on disk.
func Write(ctx context.Context, from Place, path string) (c Contents, err error) {
	if _, err := os.Lstat(path); err == nil {
		return c, fmt.Errorf("%s exists, and a backup overwrites nothing; name another file", path)
	}
	scratch, err := os.MkdirTemp(filepath.Dir(path), filepath.Base(path)+".partial-*")
	if err != nil {
		return c, fmt.Errorf("write to the folder %s: %w", filepath.Dir(path), errors.Unwrap(err))
	}
	defer os.RemoveAll(scratch)
	partial, err := os.OpenFile(filepath.Join(scratch, "backup.zip"), os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return c, err
	}
	defer partial.Close()

	w := &writer{zip: zip.NewWriter(partial), scratch: scratch}
	w.zip.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, flate.BestSpeed) })
	if err := w.addAll(ctx, from); err != nil {
		return c, err
	}
	if err := errors.Join(w.zip.Close(), partial.Sync()); err != nil {
		return c, err
	}
	for _, name := range w.names {
		c.count(name)
	}
	return c, errors.Join(os.Rename(partial.Name(), path), syncPath(filepath.Dir(path)))
}

type writer struct {
	zip     *zip.Writer
	scratch string
	names   []string
}

// addAll takes the database first. All that it names exists by then, and nothing is deleted until it has been saved.
func (w *writer) addAll(ctx context.Context, from Place) error {
	release, err := blob.NewDisk(filepath.Join(from.DataDir, blobsFolder)).Hold(ctx)
	if err != nil {
		return err
	}
	defer release()
	if from.Database != "" {
		if err := w.addDatabase(ctx, databaseName, from.Database); err != nil {
			return err
		}
	}
	if err := w.addFolder(ctx, from.DataDir, blobsFolder, "", w.addFile); err != nil {
		return err
	}
	release()
	if err := w.addFolder(ctx, from.DataDir, storageFolder, ".db", w.addDatabase); err != nil {
		return err
	}
	for _, name := range devFiles {
		if err := w.addFile(ctx, name, filepath.Join(from.DataDir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	entry, err := w.zip.Create(manifestName)
	if err != nil {
		return err
	}
	return json.NewEncoder(entry).Encode(manifest{Format: format, Files: w.names})
}

func (w *writer) addFolder(ctx context.Context, dataDir, folder, suffix string, add func(context.Context, string, string) error) error {
	entries, err := os.ReadDir(filepath.Join(dataDir, folder))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, entry := range entries {
		// A name with a dot in front is a file that is still being written.
		if name := entry.Name(); !entry.IsDir() && !strings.HasPrefix(name, ".") && strings.HasSuffix(name, suffix) {
			if err := add(ctx, folder+"/"+name, filepath.Join(dataDir, folder, name)); err != nil {
				return err
			}
		}
	}
	return err
}

func (w *writer) addDatabase(ctx context.Context, name, path string) error {
	snapshot := filepath.Join(w.scratch, "snapshot.db")
	defer os.Remove(snapshot)
	if err := database.Snapshot(ctx, path, snapshot); err != nil {
		return fmt.Errorf("copy %s: %w", path, err)
	}
	if name == databaseName {
		if err := database.Verify(ctx, snapshot); err != nil {
			return fmt.Errorf("a backup of %s could not be restored, so none was written: %w", path, err)
		}
	}
	return w.addFile(ctx, name, snapshot)
}

func (w *writer) addFile(ctx context.Context, name, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
	header.SetMode(0o600)
	entry, err := w.zip.CreateHeader(header)
	if err != nil {
		return err
	}
	w.names = append(w.names, name)
	_, err = io.Copy(entry, file)
	return errors.Join(err, ctx.Err())
}

// syncPath makes a file's content, or a folder's names, survive a power cut.
func syncPath(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(file.Sync(), file.Close())
}
