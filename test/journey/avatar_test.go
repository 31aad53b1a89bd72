package journey

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const avatarPath = "/api/orgs/current/avatar"

func picture(t *testing.T, encode func(io.Writer, image.Image) error) []byte {
	var file bytes.Buffer
	require.NoError(t, encode(&file, image.NewGray(image.Rect(0, 0, 512, 256))))
	return file.Bytes()
}

func TestAnAvatarIsRecognisedByContentReencodedAndShownPublicly(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	webp, err := base64.StdEncoding.DecodeString("UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==")
	require.NoError(t, err)
	var urls []string
	for _, file := range [][]byte{
		webp, picture(t, png.Encode),
		picture(t, func(w io.Writer, m image.Image) error { return gif.Encode(w, m, &gif.Options{NumColors: 2}) }),
		picture(t, func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) }),
	} {
		urls = append(urls, harness.As[harness.Org](owner.Upload(avatarPath, append(file, "hidden note"...))).AvatarURL)
	}
	newest := urls[3]
	served := f.Client().Get(newest).Is(200).Body
	size, err := png.DecodeConfig(bytes.NewReader(served))
	require.NoError(t, err)
	assert.Equal(t, image.Pt(256, 128), image.Pt(size.Width, size.Height))
	assert.NotContains(t, string(served), "hidden note")

	assert.Equal(t, newest, harness.As[harness.Org](f.ClientIn("acme").Get("/api/public")).AvatarURL)
	tryInvite(owner, userEmail, "viewer").Is(201)
	assert.Contains(t, f.Mail.Await(t, userEmail, "invited").HTML, newest)

	owner.Delete(avatarPath, nil).Is(204)
	assert.Empty(t, verdict(owner).Organization.AvatarURL)
	f.Idle()
	for _, url := range urls {
		f.Client().Get(url).Is(404)
	}
}

func TestWhatIsNoImageGetsAMessageThatNamesTheFormats(t *testing.T) {
	owner := start(t).SignUp(ownerEmail, "Acme")
	for _, file := range [][]byte{nil, []byte(`<svg xmlns="http://www.w3.org/2000/svg"/>`), []byte("%PDF-1.7"), picture(t, png.Encode)[:60]} {
		assert.Contains(t, owner.Upload(avatarPath, file).Rejects("file").Fault().Error, "JPEG, PNG, WebP or GIF")
	}
	owner.Upload(avatarPath, append(picture(t, png.Encode), make([]byte, 5<<20)...)).Is(413)
	assert.Empty(t, verdict(owner).Organization.AvatarURL)
}
