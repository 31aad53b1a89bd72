package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"io"
	"io/fs"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/disintegration/imaging"

	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/ports"
)

// A logo is kept at four times the largest size at which it is shown.
const logoWidth, logoHeight = 800, 160

const svgNamespace = "http://www.w3.org/2000/svg"

var errNoSVG = errors.New(`use a PNG, JPEG, WebP or GIF image, or an SVG with xmlns="` + svgNamespace + `"`)

// ReadLogo reads the host's logo for pages and for email. With an SVG, email gets a logo only if a PNG of the same name is next to
// it, since Foyer could not rasterize it as faithfully as the host.
func ReadLogo(path string) (page, mail *brand.Logo, err error) {
	content, err := readBounded(path)
	if err != nil {
		return nil, nil, err
	}
	if !bytes.HasPrefix(bytes.TrimLeft(content, "\ufeff \t\r\n"), []byte("<")) {
		page, err = rasterLogo(content)
		return page, page, err
	}
	if page, err = vectorLogo(content); err != nil {
		return nil, nil, err
	}
	twin := MailTwin(path)
	if content, err = readBounded(twin); errors.Is(err, fs.ErrNotExist) {
		return page, nil, nil
	} else if err == nil {
		mail, err = rasterLogo(content)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s, the logo for mail: %w", twin, err)
	}
	return page, mail, nil
}

// MailTwin is the path of the PNG that stands in for an SVG in email.
func MailTwin(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) + ".png" }

func readBounded(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, ports.MaxPictureBytes+1))
	if len(content) > ports.MaxPictureBytes {
		return nil, ports.ErrPictureTooLarge
	}
	return content, err
}

func rasterLogo(content []byte) (*brand.Logo, error) {
	if _, known := formats[http.DetectContentType(content)]; !known {
		return nil, errNoSVG
	}
	f, err := recognize(content)
	if err != nil {
		return nil, err
	}
	decoded, err := f.decode(bytes.NewReader(content))
	if err != nil {
		return nil, errDamaged.Because(err)
	}
	fitted := imaging.Fit(upright(imaging.Fit(decoded, logoWidth, logoWidth, imaging.CatmullRom), orientation(content, f.exif)), logoWidth,
		logoHeight, imaging.CatmullRom)
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, fitted); err != nil {
		return nil, err
	}
	return &brand.Logo{
		Extension: ".png", Content: encoded.Bytes(), Width: float64(fitted.Bounds().Dx()), Height: float64(fitted.Bounds().Dy()),
	}, nil
}

func vectorLogo(content []byte) (*brand.Logo, error) {
	var root struct {
		XMLName xml.Name
		ViewBox string `xml:"viewBox,attr"`
		Width   string `xml:"width,attr"`
		Height  string `xml:"height,attr"`
	}
	decoder := xml.NewDecoder(bytes.NewReader(content))
	// Drawing programs declare entities and encodings of their own. Neither touches the size.
	decoder.Strict, decoder.CharsetReader = false, func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	if err := decoder.Decode(&root); err != nil {
		return nil, fmt.Errorf("the SVG cannot be read: %w", err)
	}
	if root.XMLName.Local != "svg" || root.XMLName.Space == "" {
		return nil, errNoSVG
	}
	if box := strings.Fields(strings.ReplaceAll(root.ViewBox, ",", " ")); len(box) == 4 {
		root.Width, root.Height = box[2], box[3]
	}
	logo := &brand.Logo{Extension: ".svg", Content: content, Width: length(root.Width), Height: length(root.Height)}
	if shape := logo.Width / logo.Height; !(logo.Width > 0 && shape > 0) || math.IsInf(shape, 0) {
		return nil, errors.New("give the SVG a viewBox, without which it cannot be scaled")
	}
	return logo, nil
}

// length drops the unit, and is 0 for what is no length.
func length(raw string) float64 {
	n, _ := strconv.ParseFloat(strings.TrimRight(raw, "cimnptx"), 64)
	return n
}
