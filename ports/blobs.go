package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
)

// BlobStore keeps small files by key. A key is up to 200 lower-case letters, digits, dashes and dots, and
// starts with a letter or a digit; any other is not found. An outage is a fault of kind Unavailable.
type BlobStore interface {
	Put(ctx context.Context, key string, b Blob) error
	// Get returns a fault of kind NotFound for an unknown key.
	Get(ctx context.Context, key string) (Blob, error)
	// Delete does nothing for an unknown key.
	Delete(ctx context.Context, key string) error
}

// Blob is a file's content.
type Blob struct {
	ContentType string
	Data        []byte
}

// MaxPictureBytes bounds an upload.
const MaxPictureBytes = 5 << 20

// ErrPictureTooLarge refuses an upload beyond MaxPictureBytes.
var ErrPictureTooLarge = fault.New(fault.KindTooLarge, "PAYLOAD_TOO_LARGE", "Use an image of at most 5 MiB.").On("file")

// Pictures makes uploads safe to show.
type Pictures interface {
	// Avatar recognises JPEG, PNG, WebP and GIF by content, turns the picture upright, fits it
	// into a square of 256 pixels and encodes it anew as PNG, without metadata. Anything else, a
	// damaged file, or more than 40 megapixels is fault.Invalid on the field "file". Few run at a
	// time, since a large picture takes much memory.
	Avatar(ctx context.Context, upload []byte) (Blob, error)
}
