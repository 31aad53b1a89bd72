package passwords

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/crypto/bcrypt"
)

const (
	bcryptCost      = 12
	maxBcryptCost   = 15
	maxBcryptBytes  = 72
	prehashedBcrypt = "bcrypt_sha256"
	pepperedBcrypt  = "bcrypt_peppered$"
)

var bcryptShape = regexp.MustCompile(`^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$`)

// bcryptDigest is a hash in the usual form $2a$12$…. Since bcrypt reads only 72 bytes, a password
// that does not fit is first reduced to the hex of its SHA-256, and the hash is marked
// bcrypt_sha256$$2a$12$…, as Django marks it. Other systems cut such a password off, so
// that is how it is compared with an unmarked hash.
type bcryptDigest struct {
	hash      string
	cost      int
	prehashed bool
}

func blankBcrypt() bcryptDigest {
	return bcryptDigest{hash: fmt.Sprintf("$2a$%d$%s", bcryptCost, strings.Repeat(".", 53)), cost: bcryptCost}
}

func hashBcrypt(password string) (string, error) {
	mark := ""
	// One that fills all 72 bytes would match every longer one that begins with it.
	if len(password) >= maxBcryptBytes || hasNUL(password) {
		mark, password = prehashedBcrypt+"$", prehash(password)
	}
	hash, err := bcrypt.GenerateFromPassword([]byte(password), bcryptCost)
	if err != nil {
		return "", err
	}
	return mark + string(hash), nil
}

func parseBcrypt(hash string, prehashed bool) (digest, error) {
	match := bcryptShape.FindStringSubmatch(hash)
	if match == nil {
		return nil, errors.New("a bcrypt hash must start with $2a$, $2b$ or $2y$ and have 60 characters")
	}
	cost, err := bounded("cost", match[1], bcrypt.MinCost, maxBcryptCost)
	return bcryptDigest{hash, cost, prehashed}, err
}

func (d bcryptDigest) matches(password string) bool {
	if d.prehashed {
		password = prehash(password)
	}
	// The comparison comes first, so that every password costs the same.
	return bcrypt.CompareHashAndPassword([]byte(d.hash), []byte(password[:min(len(password), maxBcryptBytes)])) == nil && !hasNUL(password)
}

// cutsOff reports whether the hash says nothing of a password's end.
func (d bcryptDigest) cutsOff(password string) bool {
	return !d.prehashed && len(password) >= maxBcryptBytes
}

func (d bcryptDigest) current(algorithm Algorithm) bool {
	return algorithm == Bcrypt && d.cost == bcryptCost
}

// hasNUL matters since bcrypt repeats its key with NUL between, so "a" would equal "a\x00a".
func hasNUL(password string) bool { return strings.Contains(password, "\x00") }

func prehash(password string) string {
	sum := sha256.Sum256([]byte(password))
	return hex.EncodeToString(sum[:])
}

// pepperedDigest is Foyer's bcrypt_peppered$pepper$2a$12$…, with the pepper in base64. Devise appends
// the pepper to the password, and bcrypt reads what fits.
type pepperedDigest struct {
	foreign
	bcrypt digest
	pepper string
}

func parsePeppered(hash string) (digest, error) {
	encoded, rest, _ := strings.Cut(strings.TrimPrefix(hash, pepperedBcrypt), "$")
	pepper, pepperErr := decode(encoded)
	inner, err := parseBcrypt("$"+rest, false)
	return pepperedDigest{bcrypt: inner, pepper: string(pepper)}, cmp.Or(err, pepperErr)
}

func (d pepperedDigest) matches(password string) bool {
	return d.bcrypt.matches(password + d.pepper)
}
