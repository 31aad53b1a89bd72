package picture

import (
	"bytes"
	"image"

	"github.com/bep/imagemeta"
	"github.com/disintegration/imaging"
)

// upright undoes one of Exif's eight orientations.
func upright(picture *image.NRGBA, orientation uint16) *image.NRGBA {
	turn, needed := map[uint16]func(image.Image) *image.NRGBA{
		2: imaging.FlipH, 3: imaging.Rotate180, 4: imaging.FlipV, 5: imaging.Transpose,
		6: imaging.Rotate270, 7: imaging.Transverse, 8: imaging.Rotate90,
	}[orientation]
	if !needed {
		return picture
	}
	return turn(picture)
}

// orientation reads the Exif tag of that name, or gives 0. The imaging library reads it from JPEG alone, and only while it decodes.
func orientation(file []byte, format imagemeta.ImageFormat) (value uint16) {
	// A picture whose metadata is damaged is still worth showing.
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: bytes.NewReader(file), ImageFormat: format, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			value, _ = tag.Value.(uint16)
			return imagemeta.ErrStopWalking
		},
	})
	return value
}
