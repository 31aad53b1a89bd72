package passwords

import (
	"encoding/base64"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// digest is a parsed hash. Parsing bounds its cost, because an imported hash decides how much
// work a stranger's guess causes.
type digest interface {
	matches(password string) bool
	// current reports whether the algorithm would make a hash of this kind and cost today.
	current(Algorithm) bool
}

// A shorter key is too easy to hit by chance, and a longer one multiplies the work of PBKDF2.
const minKeyBytes, maxKeyBytes = 16, 128

func parse(hash string) (digest, error) {
	// Django puts its own name for the algorithm in front of the usual form.
	switch name, rest, _ := strings.Cut(hash, "$"); {
	case name == "argon2":
		return parseArgon2("$" + rest)
	case name == "bcrypt":
		return parseBcrypt(rest, false)
	case name == prehashedBcrypt:
		return parseBcrypt(rest, true)
	case strings.HasPrefix(name, "pbkdf2_"):
		return parseDjangoPBKDF2(hash)
	case strings.HasPrefix(hash, "$argon2"):
		return parseArgon2(hash)
	case strings.HasPrefix(hash, "$2"):
		return parseBcrypt(hash, false)
	case strings.HasPrefix(hash, "$pbkdf2"):
		return parsePBKDF2(hash)
	}
	return nil, errors.New("it is none of bcrypt, Argon2 and PBKDF2")
}

// decode reads base64 with or without padding, and passlib's variant that has "." for "+".
func decode(text string) ([]byte, error) {
	raw, err := base64.RawStdEncoding.DecodeString(strings.ReplaceAll(strings.TrimRight(text, "="), ".", "+"))
	if err != nil || len(raw) == 0 {
		return nil, errors.New("its salt or key is not base64")
	}
	return raw, nil
}

func decodeKey(text string) ([]byte, error) {
	key, err := decode(text)
	if err == nil && (len(key) < minKeyBytes || len(key) > maxKeyBytes) {
		return nil, fmt.Errorf("its key must be %d to %d bytes long", minKeyBytes, maxKeyBytes)
	}
	return key, err
}

// parameter finds a value in a list such as "m=19456,t=2,p=1".
func parameter(list, name string) string {
	for pair := range strings.SplitSeq(list, ",") {
		if value, ok := strings.CutPrefix(pair, name+"="); ok {
			return value
		}
	}
	return ""
}

func bounded(what, text string, low, high int) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < low || n > high {
		return 0, fmt.Errorf("its %s must be a number from %d to %d", what, low, high)
	}
	return n, nil
}
