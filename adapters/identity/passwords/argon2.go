package passwords

import (
	"cmp"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
)

const (
	argonMemoryKiB = 19 << 10
	argonPasses    = 2
	argonLanes     = 1

	maxArgonMemoryKiB = 256 << 10
	maxArgonPasses    = 16
	maxArgonLanes     = 64
	// maxArgonWork bounds memory × passes in a new import.
	maxArgonWork = 8 * maxArgonMemoryKiB
)

// argon2Digest is a hash in the PHC form $argon2id$v=19$m=19456,t=2,p=1$salt$key, which other
// systems read too. One lane keeps a hash on one processor, so that counting hashes bounds the load.
type argon2Digest struct {
	variant               string
	memory, passes, lanes int
	salt, key             []byte
}

func blankArgon2() argon2Digest {
	return argon2Digest{string(Argon2id), argonMemoryKiB, argonPasses, argonLanes, make([]byte, 16), make([]byte, 32)}
}

func hashArgon2(password string) (string, error) {
	d := blankArgon2()
	if _, err := rand.Read(d.salt); err != nil {
		return "", err
	}
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$%s$v=%d$m=%d,t=%d,p=%d$%s$%s",
		d.variant, argon2.Version, d.memory, d.passes, d.lanes, encode(d.salt), encode(d.derive(password))), nil
}

func parseArgon2(hash string) (digest, error) {
	parts := strings.Split(hash, "$")
	if len(parts) != 6 || parts[2] != "v=19" || (parts[1] != "argon2id" && parts[1] != "argon2i") {
		return nil, errors.New("an Argon2 hash must look like $argon2id$v=19$m=…,t=…,p=…$salt$key, or the same with argon2i")
	}
	memory, memoryErr := bounded("memory in KiB", parameter(parts[3], "m"), 8, maxArgonMemoryKiB)
	passes, passesErr := bounded("count of passes", parameter(parts[3], "t"), 1, maxArgonPasses)
	lanes, lanesErr := bounded("parallelism", parameter(parts[3], "p"), 1, maxArgonLanes)
	salt, saltErr := decode(parts[4])
	key, keyErr := decode(parts[5])
	return argon2Digest{parts[1], memory, passes, lanes, salt, key}, cmp.Or(memoryErr, passesErr, lanesErr, saltErr, keyErr, checkKey(key))
}

func (d argon2Digest) derive(password string) []byte {
	derive := argon2.IDKey
	if d.variant == "argon2i" {
		derive = argon2.Key
	}
	return derive([]byte(password), d.salt, uint32(d.passes), uint32(d.memory), uint8(d.lanes), uint32(len(d.key)))
}

func (d argon2Digest) matches(password string) bool {
	return subtle.ConstantTimeCompare(d.derive(password), d.key) == 1
}

func (d argon2Digest) current(algorithm Algorithm) bool {
	return d.variant == string(algorithm) && d.memory == argonMemoryKiB && d.passes == argonPasses && d.lanes == argonLanes
}

func (d argon2Digest) stalls() bool { return d.memory*d.passes > maxArgonWork }
