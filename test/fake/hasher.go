package fake

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"

	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

const cheapPrefix = "$argon2id$v=19$m=8,t=1,p=1$"

// cheapHasher writes Argon2id at its lowest cost. The real hasher reads that, as it does every other hash.
type cheapHasher struct{ ports.PasswordHasher }

// CheapHasher spares tests the time that a real hash is meant to take.
func CheapHasher(t testing.TB) ports.PasswordHasher {
	hasher, err := passwords.NewHasher(passwords.Argon2id)
	require.NoError(t, err)
	return cheapHasher{hasher}
}

func (cheapHasher) Hash(_ context.Context, password string) (string, error) {
	salt := []byte(rand.Text())
	key := argon2.IDKey([]byte(user.NormalizePassword(password)), salt, 1, 8, 1, 32)
	return cheapPrefix + base64.RawStdEncoding.EncodeToString(salt) + "$" + base64.RawStdEncoding.EncodeToString(key), nil
}

func (h cheapHasher) Verify(ctx context.Context, password, hash string) (match, outdated bool, err error) {
	match, outdated, err = h.PasswordHasher.Verify(ctx, password, hash)
	return match, outdated && !strings.HasPrefix(hash, cheapPrefix), err
}

// CheapHash begins each hash that CheapHasher makes.
const CheapHash = "$argon2id$v=19$m=8,t=1,p=1$"
