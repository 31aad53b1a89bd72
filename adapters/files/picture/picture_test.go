package picture_test

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"slices"
	"testing"

	"github.com/disintegration/imaging"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/picture"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// upload is white, with a black top left quarter.
func upload(t *testing.T, format imaging.Format, width, height int) []byte {
	canvas := imaging.New(width, height, color.White)
	draw.Draw(canvas, image.Rect(0, 0, width/2, height/2), image.Black, image.Point{}, draw.Src)
	var file bytes.Buffer
	require.NoError(t, imaging.Encode(&file, canvas, format))
	return file.Bytes()
}

// webpUpload is 8 by 4 pixels, lossless and of one colour. Go has no WebP encoder.
func webpUpload(t *testing.T) []byte {
	file, err := base64.StdEncoding.DecodeString("UklGRhoAAABXRUJQVlA4TA4AAAAvB8AAAKhRn1re/wIAAA==")
	require.NoError(t, err)
	return file
}

func avatar(t *testing.T, file []byte) image.Image {
	blob, err := picture.New().Avatar(t.Context(), file)
	require.NoError(t, err)
	assert.Equal(t, "image/png", blob.ContentType)
	assert.NotContains(t, string(blob.Data), "GPS")
	decoded, err := png.Decode(bytes.NewReader(blob.Data))
	require.NoError(t, err)
	return decoded
}

func exif(orientation byte) []byte {
	return slices.Concat([]byte("MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00"), []byte{orientation},
		[]byte("\x00\x00\x00\x00\x00\x00GPS!"))
}

func withJPEGExif(file, block []byte) []byte {
	segment := slices.Concat([]byte("Exif\x00\x00"), block)
	return slices.Concat(file[:2], binary.BigEndian.AppendUint16([]byte{0xFF, 0xE1}, uint16(len(segment)+2)), segment, file[2:])
}

func pngChunk(kind string, data []byte) []byte {
	body := append([]byte(kind), data...)
	return binary.BigEndian.AppendUint32(append(binary.BigEndian.AppendUint32(nil, uint32(len(data))), body...), crc32.ChecksumIEEE(body))
}

const pngHeaderEnd = 33

func TestEachFormatIsFittedIntoTheSquare(t *testing.T) {
	for _, format := range []imaging.Format{imaging.JPEG, imaging.PNG, imaging.GIF} {
		assert.Equal(t, image.Pt(256, 128), avatar(t, upload(t, format, 600, 300)).Bounds().Size(), format)
	}
	assert.Equal(t, image.Pt(8, 4), avatar(t, webpUpload(t)).Bounds().Size())
	assert.Equal(t, image.Pt(1, 256), avatar(t, upload(t, imaging.PNG, 1, 3000)).Bounds().Size())
}

func TestEveryOrientationIsTurnedUprightAndItsMetadataDropped(t *testing.T) {
	for orientation := byte(1); orientation <= 8; orientation++ {
		file := withJPEGExif(upload(t, imaging.JPEG, 32, 16), exif(orientation))
		want, err := imaging.Decode(bytes.NewReader(file), imaging.AutoOrientation(true))
		require.NoError(t, err)
		assert.Equal(t, imaging.Clone(want), imaging.Clone(avatar(t, file)), "orientation %d", orientation)
	}
}

func TestPNGAndWebPAreTurnedUprightToo(t *testing.T) {
	plain := upload(t, imaging.PNG, 8, 4)
	assert.Equal(t, image.Pt(4, 8),
		avatar(t, slices.Concat(plain[:pngHeaderEnd], pngChunk("eXIf", exif(6)), plain[pngHeaderEnd:])).Bounds().Size())

	webp := slices.Concat(webpUpload(t), binary.LittleEndian.AppendUint32([]byte("EXIF"), uint32(len(exif(6)))), exif(6))
	binary.LittleEndian.PutUint32(webp[4:], uint32(len(webp)-8))
	assert.Equal(t, image.Pt(4, 8), avatar(t, webp).Bounds().Size())
}

func TestDamagedMetadataIsIgnored(t *testing.T) {
	plain := upload(t, imaging.JPEG, 32, 16)
	for length := range 18 {
		assert.NotNil(t, avatar(t, withJPEGExif(plain, exif(1)[:length])))
	}
	assert.Equal(t, image.Pt(32, 16), avatar(t, withJPEGExif(plain, []byte("II\x2a\x00\xff\xff\xff\xff"))).Bounds().Size())
}

func TestOtherFilesAreRefusedWithTheirCause(t *testing.T) {
	plain := upload(t, imaging.PNG, 64, 64)
	claiming := func(width, height uint32) []byte {
		header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, width), height)
		return slices.Concat(plain[:8], pngChunk("IHDR", append(header, plain[24:29]...)), plain[pngHeaderEnd:])
	}
	for name, c := range map[string]struct {
		file  []byte
		cause string
	}{
		"empty":     {nil, "JPEG, PNG, WebP or GIF"},
		"SVG":       {[]byte(`<svg xmlns="http://www.w3.org/2000/svg"/>`), "JPEG, PNG, WebP or GIF"},
		"BMP":       {upload(t, imaging.BMP, 8, 8), "JPEG, PNG, WebP or GIF"},
		"cut short": {plain[:len(plain)/2], "damaged"},
		"huge":      {claiming(8000, 5001), "40 megapixels"},
		"a thread":  {claiming(1, 30_000_000), "a side"},
	} {
		_, err := picture.New().Avatar(t.Context(), c.file)
		require.True(t, fault.Is(err, fault.KindInvalid), name)
		assert.Contains(t, fault.From(err).Details["file"], c.cause, name)
	}
	_, err := picture.New().Avatar(t.Context(), append(plain, make([]byte, ports.MaxPictureBytes)...))
	assert.ErrorIs(t, err, ports.ErrPictureTooLarge)
}
