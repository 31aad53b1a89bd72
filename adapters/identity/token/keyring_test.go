package token_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/token"
)

const (
	oldSecret = "an old secret of more than 32 characters"
	newSecret = "a new secret of more than 32 characters"
)

func TestASealedValueOpensOnlyWholeAndForItsPurpose(t *testing.T) {
	keyring := token.NewKeyring(newSecret, "")
	sealed := keyring.Seal("mail", []byte("plain"))
	assert.NotEqual(t, sealed, keyring.Seal("mail", []byte("plain")))
	plain, err := keyring.Open("mail", sealed)
	require.NoError(t, err)
	assert.Equal(t, "plain", string(plain))

	_, err = keyring.Open("totp", sealed)
	assert.Error(t, err)
	for _, damaged := range []string{"", "v1.", sealed[3:], sealed[:len(sealed)-4], sealed + "AAAA"} {
		_, err = keyring.Open("mail", damaged)
		assert.Error(t, err, damaged)
	}
}

func TestASignatureBindsItsPurposeAndTheBordersOfItsParts(t *testing.T) {
	keyring := token.NewKeyring(newSecret, "")
	digest := keyring.Sign("code", "ab", "c")
	assert.True(t, keyring.Signed(digest, "code", "ab", "c"))
	assert.False(t, keyring.Signed(digest, "code", "a", "bc"))
	assert.False(t, keyring.Signed(digest, "cookie", "ab", "c"))
	assert.False(t, keyring.Signed("", "code", "ab", "c"))
}

func TestThePreviousSecretStillReadsButNoLongerWrites(t *testing.T) {
	before, during, after := token.NewKeyring(oldSecret, ""), token.NewKeyring(newSecret, oldSecret), token.NewKeyring(newSecret, "")
	sealed, digest := before.Seal("mail", []byte("plain")), before.Sign("code", "1")

	_, err := during.Open("mail", sealed)
	assert.NoError(t, err)
	assert.True(t, during.Signed(digest, "code", "1"))
	_, err = after.Open("mail", during.Seal("mail", []byte("plain")))
	assert.NoError(t, err)
	assert.True(t, after.Signed(during.Sign("code", "1"), "code", "1"))

	_, err = after.Open("mail", sealed)
	assert.ErrorContains(t, err, "FOYER_SECRET_PREVIOUS")
	assert.False(t, after.Signed(digest, "code", "1"))
}
