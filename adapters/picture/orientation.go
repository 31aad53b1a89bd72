package picture

import (
	"bytes"
	"encoding/binary"
	"image"

	"github.com/disintegration/imaging"
)

// exifMark precedes the Exif block in a JPEG, and in what some programs write into a WebP.
var exifMark = []byte("Exif\x00\x00")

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

// orientation reads the one tag that matters from an Exif block, or gives 0. The imaging library
// reads it from JPEG alone, and only while it decodes.
func orientation(exif []byte) uint16 {
	const tag, entrySize = 0x0112, 12
	exif = bytes.TrimPrefix(exif, exifMark)
	if len(exif) < 8 {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := from(exif, int64(order.Uint32(exif[4:])))
	entries := from(directory, 2)
	for i := 0; len(entries) >= entrySize && i < int(order.Uint16(directory)); i, entries = i+1, entries[entrySize:] {
		if order.Uint16(entries) == tag {
			return order.Uint16(entries[8:])
		}
	}
	return 0
}

func jpegExif(file []byte) []byte {
	const app1, startOfScan = 0xE1, 0xDA
	for rest := from(file, 2); len(rest) > 4 && rest[0] == 0xFF && rest[1] != startOfScan; rest = from(rest, 2+int64(binary.BigEndian.Uint16(rest[2:]))) {
		if rest[1] == app1 && bytes.HasPrefix(rest[4:], exifMark) {
			return rest[4:]
		}
	}
	return nil
}

func pngExif(file []byte) []byte {
	for rest := from(file, 8); len(rest) > 8; rest = from(rest, 12+int64(binary.BigEndian.Uint32(rest))) {
		if string(rest[4:8]) == "eXIf" {
			return rest[8:]
		}
	}
	return nil
}

func webpExif(file []byte) []byte {
	for rest := from(file, 12); len(rest) > 8; {
		if string(rest[:4]) == "EXIF" {
			return rest[8:]
		}
		size := int64(binary.LittleEndian.Uint32(rest[4:]))
		rest = from(rest, 8+size+size%2)
	}
	return nil
}

// from is data[offset:] for an offset that a stranger chose.
func from(data []byte, offset int64) []byte { return data[min(offset, int64(len(data))):] }
