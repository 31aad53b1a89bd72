package passwords

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
)

type verdict struct{ match, outdated bool }

func hasher(t *testing.T, algorithm Algorithm) *Hasher {
	h, err := NewHasher(algorithm)
	require.NoError(t, err)
	return h
}

func hashOf(t *testing.T, h *Hasher, password string) string {
	hash, err := h.Hash(t.Context(), password)
	require.NoError(t, err)
	return hash
}

func verify(t *testing.T, h *Hasher, password, hash string) verdict {
	match, outdated, err := h.Verify(t.Context(), password, hash)
	require.NoError(t, err)
	return verdict{match, outdated}
}

func TestArgon2idIsSaltedAndOutdatedOnlyUnderAnotherSetting(t *testing.T) {
	h := hasher(t, Argon2id)
	hash := hashOf(t, h, "a long passphrase")
	assert.Regexp(t, `^\$argon2id\$v=19\$m=19456,t=2,p=1\$`, hash)
	assert.NotEqual(t, hash, hashOf(t, h, "a long passphrase"))
	assert.Equal(t, verdict{match: true}, verify(t, h, "a long passphrase", hash))
	assert.Equal(t, verdict{}, verify(t, h, "a long passphrase ", hash))
	assert.Equal(t, verdict{true, true}, verify(t, hasher(t, Bcrypt), "a long passphrase", hash))
}

func TestBcryptHasCost12AndNeverTruncates(t *testing.T) {
	h, long := hasher(t, Bcrypt), strings.Repeat("x", 72)
	assert.Regexp(t, `^\$2a\$12\$`, hashOf(t, h, long[1:]))
	assert.Equal(t, verdict{}, verify(t, h, long+"one", hashOf(t, h, long)))
	hash := hashOf(t, h, long+"one")
	assert.Equal(t, verdict{match: true}, verify(t, h, long+"one", hash))
	assert.Equal(t, verdict{}, verify(t, h, long+"two", hash))

	const ofLong = "$2b$04$abcdefghijklmnopqrstuubzadhGtS2zEF.gu0yd0opP6cVzb.e0i"
	assert.True(t, verify(t, h, long, ofLong).match)
	assert.Equal(t, verdict{true, true}, verify(t, h, long+"one", ofLong), "an imported hash is read as its source read it")
	assert.False(t, verify(t, h, long[1:]+"one", ofLong).match)
}

func TestTheSameKeystrokesMatchOnEverySystem(t *testing.T) {
	h, composed, decomposed := hasher(t, Argon2id), "caf\u00e9 au lait", "cafe\u0301 au lait"
	assert.Equal(t, verdict{match: true}, verify(t, h, composed, hashOf(t, h, decomposed)))
	const importedAsTyped = "pbkdf2_sha256$1000$seasalt$HWdWINvbQIZJrnAOOKV+qObiBOySCBT9kdJm3vTrzoc="
	assert.Equal(t, verdict{true, true}, verify(t, h, decomposed, importedAsTyped))
}

// The bcrypt hashes come from libxcrypt, the PBKDF2 keys from Python's hashlib, and the Argon2
// ones are vectors of its reference implementation.
func TestImportedHashesMatchAndAreOutdated(t *testing.T) {
	h := hasher(t, Argon2id)
	for _, hash := range []string{
		"$2a$04$abcdefghijklmnopqrstuughE8Ev8uGFaUgY2cNEySvxngrb/Jzdm",
		"$2b$04$abcdefghijklmnopqrstuughE8Ev8uGFaUgY2cNEySvxngrb/Jzdm",
		"$2y$04$abcdefghijklmnopqrstuughE8Ev8uGFaUgY2cNEySvxngrb/Jzdm",
		"bcrypt$$2b$04$abcdefghijklmnopqrstuughE8Ev8uGFaUgY2cNEySvxngrb/Jzdm",
		"$argon2i$v=19$m=256,t=2,p=1$c29tZXNhbHQ$iekCn0Y3spW+sCcFanM2xBT63UP2sghkUoHLIUpWRS8",
		"$argon2id$v=19$m=256,t=2,p=2$c29tZXNhbHQ$bQk8UB/VmZZF4Oo79iDXuL5/0ttZwg2f/5U52iv1cDc",
		"argon2$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4",
		"$pbkdf2-sha512$i=1000," +
			"l=64$++++IHNhbHR5IGJ5dGVzIQ$z559DkBrGC8hH2wFf2kFG9sCQEJeolpXF+eaL+e9vOzMY8s0KgJ5qMKIOiMbwNfou61aCor0fOj5/T5BwvuvwA",
		"$pbkdf2-sha256$1000$....IHNhbHR5IGJ5dGVzIQ$j6ldNJ4hGaBbeyONu0CRXBU0xIoC1wW7iXFozBy5RzU",
		"$pbkdf2$1000$....IHNhbHR5IGJ5dGVzIQ$AGINc/B7ROfB261VyqTxvu7mTVY",
		"pbkdf2_sha256$1000$seasalt$YIWkt6M1JFXrHg5s0jZjBSc7C2Cz6QvchSJ0h8Y+i7c=",
	} {
		assert.NoError(t, h.Readable(hash), hash)
		assert.Equal(t, verdict{true, true}, verify(t, h, "password", hash), hash)
		assert.Equal(t, verdict{}, verify(t, h, "Password", hash), hash)
	}
}

func TestUnreadableOrCostlyHashesAreExplainedAndMatchNothing(t *testing.T) {
	h, key := hasher(t, Argon2id), strings.Repeat("A", 43)
	for hash, cause := range map[string]string{
		"":                                  "none of",
		"password":                          "none of",
		"$2b$31$" + strings.Repeat("a", 53): "cost",
		"$2x$10$" + strings.Repeat("a", 53): "$2a$",
		"$argon2d$v=19$m=256,t=2,p=1$c2FsdA$" + key:      "argon2i",
		"$argon2id$v=19$m=4194304,t=2,p=1$c2FsdA$" + key: "memory",
		"$argon2id$v=19$m=256,t=0,p=1$c2FsdA$" + key:     "passes",
		"$argon2id$v=19$m=256,t=2,p=256$c2FsdA$" + key:   "parallelism",
		"$argon2id$v=19$m=256,t=2,p=1$c2FsdA$":           "base64",
		"$pbkdf2-sha256$i=999999999$c2FsdA$" + key:       "iterations",
		"$pbkdf2-md4$i=1000$c2FsdA$" + key:               "SHA-1",
		"pbkdf2_sha256$1000$salt$AA==":                   "bytes long",
		"pbkdf2_sha256$1000":                             "Django",
	} {
		assert.ErrorContains(t, h.Readable(hash), cause, hash)
		assert.Equal(t, verdict{}, verify(t, h, "password", hash), hash)
	}
}

func TestTheDecoyCostsWhatARealHashDoes(t *testing.T) {
	for _, algorithm := range []Algorithm{Argon2id, Bcrypt} {
		assert.True(t, hasher(t, algorithm).decoy.current(algorithm))
	}
	_, err := parse(blankBcrypt().hash)
	assert.NoError(t, err, "bcrypt would turn a malformed decoy down at no cost")
}

func TestACallThatGetsNoTurnIsUnavailable(t *testing.T) {
	h := hasher(t, Argon2id)
	for range cap(h.slots) {
		require.NoError(t, h.acquire(t.Context()))
	}
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	_, err := h.Hash(ctx, "a long passphrase")
	assert.True(t, fault.Is(err, fault.KindUnavailable))
	_, _, err = h.Verify(ctx, "a long passphrase", "")
	assert.True(t, fault.Is(err, fault.KindUnavailable))

	h.release()
	assert.NotEmpty(t, hashOf(t, h, "a long passphrase"))
}

func TestAnUnknownAlgorithmIsRefused(t *testing.T) {
	_, err := NewHasher("md5")
	assert.ErrorContains(t, err, "argon2id or bcrypt")
}

func TestTheScreenKnowsCommonPasswordsInAnyCase(t *testing.T) {
	screen := Screen{}
	for _, common := range []string{
		"password", "PassWord", "ｐａｓｓｗｏｒｄ", "12345678", "123456789", "iloveyou", "Jennifer", "1qaz2wsx3edc", "Password123!", "qwerty123",
		"zzzzzzzzz", "ababababa",
	} {
		assert.True(t, screen.Common(common), common)
	}
	for _, rare := range []string{"correct horse battery staple", "tR7-vq2-Lm9x", "пароль для входа"} {
		assert.False(t, screen.Common(rare), rare)
	}
}
