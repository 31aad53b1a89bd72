// Package totp makes and checks the codes of authenticator apps (RFC 6238).
package totp

import (
	"bytes"
	"cmp"
	"encoding/base32"
	"encoding/base64"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"github.com/foyer-project/foyer/ports"
)

const (
	periodSeconds = 30
	qrPixels      = 320
	// maxLabelBytes keeps the QR code coarse enough for a phone's camera.
	maxLabelBytes = 80
)

// TOTP implements ports.TOTP. Its zero value is ready.
//
// A secret is 160 random bits in base32. SHA-1, six digits and 30 seconds are the only settings
// that every app honours.
type TOTP struct{}

// Generate makes a new secret.
func (TOTP) Generate(issuer, account string) (ports.TOTPSetup, error) {
	return setup(issuer, account, nil)
}

// Describe gives the setup of an existing secret.
func (TOTP) Describe(issuer, account, secret string) (ports.TOTPSetup, error) {
	raw, err := base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(secret)
	if err != nil || len(raw) == 0 {
		return ports.TOTPSetup{}, errors.New("the TOTP secret is not base32")
	}
	return setup(issuer, account, raw)
}

// Match tries the latest step first: where two steps give the same code, storing the later one
// keeps that code from working twice.
func (TOTP) Match(secret, code string, now time.Time) (step int64, ok bool) {
	if strings.TrimSpace(secret) == "" {
		return 0, false
	}
	current := now.Unix() / periodSeconds
	for step := current + 1; step >= max(current-1, 0); step-- {
		if hotp.Validate(code, uint64(step), secret) {
			return step, true
		}
	}
	return 0, false
}

func setup(issuer, account string, secret []byte) (ports.TOTPSetup, error) {
	key, err := newKey(label(issuer), label(account), secret)
	if err != nil {
		return ports.TOTPSetup{}, err
	}
	qr, err := qrCode(key)
	if err != nil {
		return ports.TOTPSetup{}, err
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, qr); err != nil {
		return ports.TOTPSetup{}, err
	}
	return ports.TOTPSetup{
		Secret: key.Secret(), URI: key.URL(), QRCodeDataURL: "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()),
	}, nil
}

// newKey writes the URI's query itself: the library leaves "&" and "+" unescaped, which would cut
// an issuer such as "R&D" short.
func newKey(issuer, account string, secret []byte) (*otp.Key, error) {
	key, err := totp.Generate(totp.GenerateOpts{Issuer: issuer, AccountName: account, Secret: secret})
	if err != nil {
		return nil, err
	}
	query := url.Values{
		"secret": {key.Secret()}, "issuer": {issuer}, "algorithm": {"SHA1"}, "digits": {"6"}, "period": {strconv.Itoa(periodSeconds)},
	}
	// Some apps show a "+" where it stands for a space.
	uri := url.URL{
		Scheme: "otpauth", Host: "totp", Path: "/" + issuer + ":" + account, RawQuery: strings.ReplaceAll(query.Encode(), "+", "%20"),
	}
	return otp.NewKeyFromURL(uri.String())
}

// qrCode adds a white margin, without which a camera cannot find the code on a dark page.
func qrCode(key *otp.Key) (image.Image, error) {
	const margin = 24
	code, err := key.Image(qrPixels, qrPixels)
	if err != nil {
		return nil, err
	}
	framed := image.NewGray(image.Rect(0, 0, qrPixels+2*margin, qrPixels+2*margin))
	draw.Draw(framed, framed.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(framed, framed.Rect.Inset(margin), code, image.Point{}, draw.Src)
	return framed, nil
}

// label drops colons, since one separates the issuer from the account, and slashes, which would
// split the URI's path.
func label(text string) string {
	text = strings.NewReplacer(":", " ", "/", " ").Replace(text)
	text = strings.ToValidUTF8(text[:min(len(text), maxLabelBytes)], "")
	return cmp.Or(strings.Join(strings.Fields(text), " "), "Account")
}
