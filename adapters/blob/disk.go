package blob

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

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
func (d *Disk) Delete(_ context.Context, key string) error {
	if !valid(key) {
		return nil
	}
	if err := os.Remove(filepath.Join(d.dir, key)); !errors.Is(err, fs.ErrNotExist) {
		return unavailable(err)
	}
	return nil
}
