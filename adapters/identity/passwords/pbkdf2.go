package passwords

import (
	"cmp"
	"crypto/pbkdf2"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"errors"
	"hash"
	"strings"
)

const (
	maxPBKDF2Iterations = 5_000_000
	// maxPBKDF2Work bounds iterations × blocks of the key in a new import. Keycloak's SHA-1 takes 5,200,000.
	maxPBKDF2Work = 6_000_000
)

// pbkdf2Digest is an imported hash. Foyer verifies these and never makes one.
type pbkdf2Digest struct {
	foreign
	hash       func() hash.Hash
	iterations int
	salt, key  []byte
}

// parsePBKDF2 reads the PHC form $pbkdf2-sha256$i=1000,l=32$salt$key and passlib's
// $pbkdf2-sha256$1000$salt$key. A bare $pbkdf2$ means SHA-1.
func parsePBKDF2(text string) (digest, error) {
	parts := strings.Split(text, "$")
	if len(parts) != 5 {
		return nil, errors.New("a PBKDF2 hash must look like $pbkdf2-sha256$i=…$salt$key")
	}
	salt, saltErr := decode(parts[3])
	key, keyErr := decode(parts[4])
	if err := cmp.Or(saltErr, keyErr); err != nil {
		return nil, err
	}
	function := cmp.Or(strings.TrimLeft(strings.TrimPrefix(parts[1], "pbkdf2"), "-"), "sha1")
	return newPBKDF2(function, cmp.Or(parameter(parts[2], "i"), parts[2]), salt, key)
}

// parseDjangoPBKDF2 reads pbkdf2_sha256$1000$salt$key, whose salt is used as it is written.
func parseDjangoPBKDF2(text string) (digest, error) {
	parts := strings.Split(text, "$")
	if len(parts) != 4 || parts[2] == "" {
		return nil, errors.New("a Django hash must look like pbkdf2_sha256$iterations$salt$key")
	}
	key, err := decode(parts[3])
	if err != nil {
		return nil, err
	}
	return newPBKDF2(strings.TrimPrefix(parts[0], "pbkdf2_"), parts[1], []byte(parts[2]), key)
}

func newPBKDF2(function, iterationsText string, salt, key []byte) (digest, error) {
	newHash, known := map[string]func() hash.Hash{"sha1": sha1.New, "sha256": sha256.New, "sha512": sha512.New}[function]
	if !known {
		return nil, errors.New("PBKDF2 must use SHA-1, SHA-256 or SHA-512")
	}
	iterations, iterationsErr := bounded("count of iterations", iterationsText, 1, maxPBKDF2Iterations)
	return pbkdf2Digest{hash: newHash, iterations: iterations, salt: salt, key: key}, cmp.Or(iterationsErr, checkKey(key))
}

func (d pbkdf2Digest) matches(password string) bool {
	key, err := pbkdf2.Key(d.hash, password, d.salt, d.iterations, len(d.key))
	return err == nil && subtle.ConstantTimeCompare(key, d.key) == 1
}

func (d pbkdf2Digest) stalls() bool {
	size := d.hash().Size()
	return d.iterations*((len(d.key)+size-1)/size) > maxPBKDF2Work
}
