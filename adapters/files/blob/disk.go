package blob

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"github.com/foyer-project/foyer/adapters/internal/atomicfile"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Disk implements ports.BlobStore with a file for each key. A file's first line is its content
// type, so that type and data are replaced together.
type Disk struct{ dir string }

// NewDisk uses a folder, which it makes when the first blob is put.
func NewDisk(dir string) *Disk { return &Disk{dir} }

// Put stores or replaces a blob.
func (d *Disk) Put(_ context.Context, key string, b ports.Blob) error {
	if !valid(key) {
		return fault.ErrNotFound
	}
	return unavailable(atomicfile.Write(filepath.Join(d.dir, key), append([]byte(b.ContentType+"\n"), b.Data...)))
}

// Get reads a blob.
func (d *Disk) Get(_ context.Context, key string) (ports.Blob, error) {
	if !valid(key) {
		return ports.Blob{}, fault.ErrNotFound
	}
	content, err := os.ReadFile(filepath.Join(d.dir, key))
	if errors.Is(err, fs.ErrNotExist) {
		return ports.Blob{}, fault.ErrNotFound
	}
	contentType, data, _ := bytes.Cut(content, []byte("\n"))
	return ports.Blob{ContentType: string(contentType), Data: data}, unavailable(err)
}

// Delete removes a blob.
func (d *Disk) Delete(ctx context.Context, key string) error {
	if !valid(key) {
		return nil
	}
	release, err := d.lock(ctx, (*flock.Flock).TryRLockContext)
	if err != nil {
		return unavailable(err)
	}
	defer release()
	if err := os.Remove(filepath.Join(d.dir, key)); !errors.Is(err, fs.ErrNotExist) {
		return unavailable(err)
	}
	return nil
}

// CopyTo puts every blob into another store, and keeps its own.
func (d *Disk) CopyTo(ctx context.Context, store ports.BlobStore) (copied int, err error) {
	entries, err := os.ReadDir(d.dir)
	if errors.Is(err, fs.ErrNotExist) {
		return 0, nil
	}
	for _, entry := range entries {
		if entry.IsDir() || !valid(entry.Name()) {
			continue
		}
		b, err := d.Get(ctx, entry.Name())
		if err == nil {
			err = store.Put(ctx, entry.Name(), b)
		}
		if err != nil {
			return copied, fmt.Errorf("copy the file %s: %w", entry.Name(), err)
		}
		copied++
	}
	return copied, err
}

// Hold blocks deletions in every process until release is called, so that a backup finds each blob that its database names.
func (d *Disk) Hold(ctx context.Context) (release func(), err error) {
	return d.lock(ctx, (*flock.Flock).TryLockContext)
}

// lock locks the folder itself. A lock file that a backup made as root would keep the server out.
func (d *Disk) lock(ctx context.Context, take func(*flock.Flock, context.Context, time.Duration) (bool, error)) (func(), error) {
	folder := flock.New(d.dir, flock.SetFlag(os.O_RDONLY))
	if _, err := take(folder, ctx, 50*time.Millisecond); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return func() { _ = folder.Close() }, nil
}
