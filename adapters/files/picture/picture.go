// Package picture turns an upload into an avatar that is safe to show.
package picture

import (
	"bytes"
	"context"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"net/http"

	"github.com/bep/imagemeta"
	"github.com/disintegration/imaging"
	"golang.org/x/image/webp"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	avatarSide = 256
	maxPixels  = 40_000_000
	// maxSide is JPEG's own limit. Scaling takes memory by the length of a side, too.
	maxSide = 65_535
)

var (
	errFormat  = fault.Invalid("file", "Use a JPEG, PNG, WebP or GIF image.")
	errDamaged = fault.Invalid("file", "That image is damaged or cannot be read. Save it again as a JPEG, PNG, WebP or GIF.")
	errPixels  = fault.Invalid("file", "Use an image of at most 40 megapixels, and 65,535 pixels a side.")
)

type format struct {
	measure func(io.Reader) (image.Config, error)
	decode  func(io.Reader) (image.Image, error)
	exif    imagemeta.ImageFormat
}

// formats is a list of its own because image.Decode takes whatever any package has registered.
var formats = map[string]format{
	"image/jpeg": {jpeg.DecodeConfig, jpeg.Decode, imagemeta.JPEG},
	"image/png":  {png.DecodeConfig, png.Decode, imagemeta.PNG},
	"image/webp": {webp.DecodeConfig, webp.Decode, imagemeta.WebP},
	"image/gif":  {gif.DecodeConfig, gif.Decode, imagemeta.GIF},
}

// Pictures implements ports.Pictures.
type Pictures struct{ turn chan struct{} }

// New decodes one picture at a time: the largest takes some hundred MiB.
func New() *Pictures { return &Pictures{turn: make(chan struct{}, 1)} }

// Avatar gives a PNG of at most 256 pixels a side, in the upload's proportions.
func (p *Pictures) Avatar(ctx context.Context, upload []byte) (ports.Blob, error) {
	f, err := recognize(upload)
	if err != nil {
		return ports.Blob{}, err
	}
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
		return ports.Blob{}, fault.Unavailable("Image processing", ctx.Err())
	}
	decoded, err := f.decode(bytes.NewReader(upload))
	if err != nil {
		return ports.Blob{}, errDamaged.Because(err)
	}
	// Turning comes after scaling, when it no longer needs a second copy of a large picture.
	avatar := upright(imaging.Fit(decoded, avatarSide, avatarSide, imaging.CatmullRom), orientation(upload, f.exif))
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, avatar); err != nil {
		return ports.Blob{}, err
	}
	return ports.Blob{ContentType: "image/png", Data: encoded.Bytes()}, nil
}

// recognize checks an upload by its header, before any pixel is decoded.
func recognize(upload []byte) (format, error) {
	if len(upload) > ports.MaxPictureBytes {
		return format{}, ports.ErrPictureTooLarge
	}
	f, known := formats[http.DetectContentType(upload)]
	if !known {
		return format{}, errFormat
	}
	switch size, err := f.measure(bytes.NewReader(upload)); {
	case err != nil || size.Width < 1 || size.Height < 1:
		return format{}, errDamaged.Because(err)
	case max(size.Width, size.Height) > maxSide || int64(size.Width)*int64(size.Height) > maxPixels:
		return format{}, errPixels
	}
	return f, nil
}
