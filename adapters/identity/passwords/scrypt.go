package passwords

import (
	"cmp"
	"crypto/aes"
	"crypto/cipher"
	"crypto/subtle"
	"encoding/hex"
	"errors"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/crypto/scrypt"
)

const (
	// maxScryptBlocks bounds N × r, and so the memory: a block has 128 bytes.
	maxScryptBlocks = 256 << 20 / 128
	maxScryptWork   = 2 * maxScryptBlocks
	maxScryptLogN   = 21
)

var betterAuthShape = regexp.MustCompile(`^[0-9a-f]{32}:[0-9a-f]{128}$`)

// scryptDigest is an imported hash.
type scryptDigest struct {
	foreign
	n, r, p   int
	salt, key []byte
	// signer is set for Firebase, whose stored key is this encrypted with what scrypt gives.
	signer []byte
}

func newScrypt(n int, rText, pText string, salt, key []byte) (scryptDigest, error) {
	r, rErr := bounded("block size", rText, 1, 64)
	p, pErr := bounded("parallelism", pText, 1, 64)
	d := scryptDigest{n: n, r: r, p: p, salt: salt, key: key}
	switch err := cmp.Or(rErr, pErr, checkKey(key)); {
	case err != nil:
		return d, err
	case n < 2 || n&(n-1) != 0:
		return d, errors.New("its cost must be a power of two")
	case n*r > maxScryptBlocks || n*r*p > maxScryptWork:
		return d, errCostly
	}
	return d, nil
}

func scryptCost(text string) (int, error) { return bounded("cost", text, 2, 1<<maxScryptLogN) }

// parseScrypt reads the PHC form $scrypt$ln=14,r=8,p=1$salt$key.
func parseScrypt(hash string) (digest, error) { return parseScryptPHC(hash, "ln") }

func parseScryptPHC(hash, logName string) (scryptDigest, error) {
	parts := strings.Split(hash, "$")
	if len(parts) != 5 {
		return scryptDigest{}, errors.New("an scrypt hash must look like $scrypt$ln=…,r=…,p=…$salt$key")
	}
	logN, logErr := bounded("cost", parameter(parts[2], logName), 1, maxScryptLogN)
	salt, saltErr := decodeOptional(parts[3])
	key, keyErr := decode(parts[4])
	d, err := newScrypt(1<<logN, parameter(parts[2], "r"), parameter(parts[2], "p"), salt, key)
	return d, cmp.Or(logErr, saltErr, keyErr, err)
}

// parseFirebase reads $fbscrypt$v=1,n=14,r=8,p=1,ss=separator,sk=signer$salt$key, the form in which
// Supabase keeps Firebase's hashes too.
func parseFirebase(hash string) (digest, error) {
	d, err := parseScryptPHC(hash, "n")
	if err != nil {
		return nil, err
	}
	settings := strings.Split(hash, "$")[2]
	separator, separatorErr := decodeOptional(parameter(settings, "ss"))
	d.salt = slices.Concat(d.salt, separator)
	if d.signer, err = decode(parameter(settings, "sk")); err == nil && len(d.signer) != len(d.key) {
		err = errors.New("its length is not that of the project's signer key")
	}
	return d, cmp.Or(separatorErr, err)
}

// parseDjangoScrypt reads scrypt$N$salt$r$p$key.
func parseDjangoScrypt(hash string) (digest, error) {
	parts := strings.Split(hash, "$")
	if len(parts) != 6 {
		return nil, errors.New("a Django hash must look like scrypt$N$salt$r$p$key")
	}
	n, nErr := scryptCost(parts[1])
	key, keyErr := decode(parts[5])
	d, err := newScrypt(n, parts[3], parts[4], []byte(parts[2]), key)
	return d, cmp.Or(nErr, keyErr, err)
}

// parseWerkzeug reads scrypt:N:r:p$salt$key. Werkzeug writes the key in hex, and Clerk documents it in base64.
func parseWerkzeug(hash string) (digest, error) {
	parts := strings.Split(strings.TrimPrefix(hash, "$"), "$")
	settings := strings.Split(parts[0], ":")
	if len(parts) != 3 || len(settings) != 4 {
		return nil, errors.New("a Werkzeug hash must look like scrypt:N:r:p$salt$key")
	}
	n, nErr := scryptCost(settings[1])
	key, keyErr := hex.DecodeString(parts[2])
	if keyErr != nil {
		key, keyErr = decode(parts[2])
	}
	d, err := newScrypt(n, settings[2], settings[3], []byte(parts[1]), key)
	return d, cmp.Or(nErr, keyErr, err)
}

// parseBetterAuth reads salt:key. Its costs are fixed, and the salt counts as the hex that is written.
func parseBetterAuth(hash string) (digest, error) {
	salt, keyText, _ := strings.Cut(hash, ":")
	key, err := hex.DecodeString(keyText)
	return scryptDigest{n: 16384, r: 16, p: 1, salt: []byte(salt), key: key}, err
}

func (d scryptDigest) matches(password string) bool {
	key, err := d.derive(password)
	return err == nil && subtle.ConstantTimeCompare(key, d.key) == 1
}

func (d scryptDigest) derive(password string) ([]byte, error) {
	if d.signer == nil {
		return scrypt.Key([]byte(password), d.salt, d.n, d.r, d.p, len(d.key))
	}
	secret, err := scrypt.Key([]byte(password), d.salt, d.n, d.r, d.p, 32)
	if err != nil {
		return nil, err
	}
	block, err := aes.NewCipher(secret)
	if err != nil {
		return nil, err
	}
	key := make([]byte, len(d.signer))
	cipher.NewCTR(block, make([]byte, aes.BlockSize)).XORKeyStream(key, d.signer)
	return key, nil
}
