package totp_test

import (
	"bytes"
	"encoding/base32"
	"encoding/base64"
	"image/png"
	"net/url"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/hotp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/totp"
	"github.com/foyer-project/foyer/test/need"
)

var (
	codes     totp.TOTP
	rfcSecret = base32.StdEncoding.EncodeToString([]byte("12345678901234567890"))
)

func TestAgreesWithTheVectorsOfRFC6238(t *testing.T) {
	for at, eightDigits := range map[int64]string{
		59: "94287082", 1111111109: "07081804", 1111111111: "14050471", 1234567890: "89005924", 2000000000: "69279037", 20000000000: "65353130",
	} {
		step, ok := codes.Match(rfcSecret, eightDigits[2:], time.Unix(at, 0))
		assert.True(t, ok, at)
		assert.Equal(t, at/30, step)
	}
}

func TestAgreesWithOathtool(t *testing.T) {
	tool, now := need.Tool(t, "oathtool"), time.Now()
	setup, err := codes.Generate("Foyer", "user@example.com")
	require.NoError(t, err)
	code, err := exec.CommandContext(t.Context(), tool, "--totp", "--base32", "--now", "@"+strconv.FormatInt(now.Unix(), 10), setup.Secret).
		Output()
	require.NoError(t, err)
	_, ok := codes.Match(setup.Secret, strings.TrimSpace(string(code)), now)
	assert.True(t, ok)
}

func TestAllowsOneStepOfDriftAndNamesTheCodesOwnStep(t *testing.T) {
	const at, code = 1234567890, "005924"
	for drift, want := range map[int64]bool{-60: false, -30: true, 30: true, 60: false} {
		step, ok := codes.Match(rfcSecret, code, time.Unix(at+drift, 0))
		assert.Equal(t, want, ok, drift)
		assert.Equal(t, want, step == at/30)
	}
}

func TestAnEmptySecretOrAMalformedCodeMatchesNothing(t *testing.T) {
	ofEmptyKey, err := hotp.GenerateCode("", 1)
	require.NoError(t, err)
	for _, c := range [][2]string{{"", ofEmptyKey}, {" ", ofEmptyKey}, {rfcSecret, ""}, {rfcSecret, "94287082"}, {"!", "287082"}} {
		_, ok := codes.Match(c[0], c[1], time.Unix(59, 0))
		assert.False(t, ok, c)
	}
	_, err = codes.Describe("Foyer", "user@example.com", "")
	assert.Error(t, err)
}

func TestASetupCanBeShownAgainAndSurvivesAnyLabel(t *testing.T) {
	setup, err := codes.Generate("R&D: Labs/EU?", "a+b@example.com")
	require.NoError(t, err)
	uri, err := url.Parse(setup.URI)
	require.NoError(t, err)
	assert.Equal(t, "/R&D Labs EU?:a+b@example.com", uri.Path)
	assert.Equal(t, "R&D Labs EU?", uri.Query().Get("issuer"))
	assert.Equal(t, setup.Secret, uri.Query().Get("secret"))
	assert.Len(t, setup.Secret, 32)

	qr, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(setup.QRCodeDataURL, "data:image/png;base64,"))
	require.NoError(t, err)
	_, err = png.Decode(bytes.NewReader(qr))
	require.NoError(t, err)

	again, err := codes.Describe("R&D: Labs/EU?", "a+b@example.com", setup.Secret)
	require.NoError(t, err)
	assert.Equal(t, setup, again)

	for _, label := range []string{"", ":", strings.Repeat("株", 200)} {
		other, err := codes.Generate(label, label)
		require.NoError(t, err)
		assert.NotEqual(t, setup.Secret, other.Secret)
	}
}
