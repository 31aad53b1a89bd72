package brand

import (
	"crypto/sha256"
	"encoding/hex"
	"path"
)

// Look is what the host changed of the default appearance. Its zero value changes nothing.
type Look struct {
	// Color is nil where none is set.
	Color *Color
	// Logo is for pages. MailLogo is a PNG, since mail clients show no SVG and not all show WebP.
	// Either may be nil.
	Logo, MailLogo *Logo
}

// Accent is the colour in use.
func (l Look) Accent() Color {
	if l.Color == nil {
		return DefaultColor
	}
	return *l.Color
}

// Logo is a picture that is ready to be served.
type Logo struct {
	// Extension is ".png" or ".svg".
	Extension     string
	Content       []byte
	Width, Height float64
}

// Wordmark reports whether the logo is wide enough to be taken for the name, which is then not shown beside it.
func (l Logo) Wordmark() bool { return l.Width >= 2*l.Height }

// Asset is the logo's name among the assets.
func (l Logo) Asset() string { return path.Join("brand", "logo"+l.Extension) }

// Path is where the logo is served. The query changes with the content, to bypass mail providers' caches. The URL in an old email
// still serves the current logo.
func (l Logo) Path() string { return "/assets/" + l.Asset() + "?v=" + Version(l.Content) }

// Version names an asset's content.
func Version(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}
