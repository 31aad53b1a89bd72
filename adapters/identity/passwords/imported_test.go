package passwords

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// samples gives the lines of testdata/hashes.tsv: what made a hash, the password, and the hash.
func samples(t testing.TB) (all [][]string) {
	content, err := os.ReadFile("testdata/hashes.tsv")
	require.NoError(t, err)
	for line := range strings.Lines(string(content)) {
		all = append(all, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return all
}

func TestHashesOfOtherProductsLibrariesMatchOnlyTheirPassword(t *testing.T) {
	h := hasher(t, Argon2id)
	for _, sample := range samples(t) {
		maker, password, hash := sample[0], sample[1], sample[2]
		require.NoError(t, h.Readable(hash), maker)
		stored, err := parse(hash)
		require.NoError(t, err)
		assert.Equal(t, []bool{true, false, false}, []bool{stored.matches(password), stored.matches(password[1:]), stored.current(Argon2id)},
			"%s: %s", maker, hash)
	}
}

type countingDigest struct {
	foreign
	calls *int
}

func (d countingDigest) matches(string) bool { *d.calls++; return false }

func TestAFastHashCostsARealOneToo(t *testing.T) {
	h, calls := hasher(t, Argon2id), 0
	h.decoy = countingDigest{calls: &calls}
	assert.Equal(t, verdict{true, true}, verify(t, h, "password", "md5$$5f4dcc3b5aa765d61d8327deb882cf99"))
	assert.Equal(t, 1, calls)
}

func TestAHashThatWouldStallTheServerIsNotImported(t *testing.T) {
	h, key := hasher(t, Argon2id), strings.Repeat("A", 86)
	for _, hash := range []string{
		"$scrypt$ln=21,r=8,p=1$c2FsdA$" + key, "scrypt$16384$salt$8$64$" + key, "$fbscrypt$v=1,n=20,r=64,p=1,sk=" + key + "$c2FsdA$" + key,
		"$P$S" + strings.Repeat("a", 30), "$argon2id$v=19$m=262144,t=16,p=1$c2FsdA$" + key, "$pbkdf2$5000000$c2FsdA$" + key,
	} {
		assert.ErrorContains(t, h.Readable(hash), "stall the server", hash)
	}
	assert.ErrorContains(t, h.Readable("AQAAAAJ/////AAAAEAAA"+key), "iterations")
	assert.NoError(t, h.Readable("$pbkdf2-sha1$i=1300000$c2FsdA$"+key), "Keycloak's default for SHA-1")

	_, err := parse("$pbkdf2$5000000$c2FsdA$" + key)
	assert.NoError(t, err, "one that is stored already goes on working")
}

func FuzzAnyHashIsReadOrExplained(f *testing.F) {
	for _, sample := range samples(f) {
		f.Add(sample[2])
		f.Add(sample[2][:len(sample[2])/2])
	}
	h, err := NewHasher(Argon2id)
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, hash string) {
		if err := h.Readable(hash); err != nil {
			require.ErrorContains(t, err, "cannot be used: ")
		}
	})
}
