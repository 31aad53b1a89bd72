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

var (
	errUnknown = errors.New("it is none of the kinds that Foyer reads")
	errCostly  = errors.New("its cost is so high that checking it would stall the server")
)

// foreign is embedded in each kind that Foyer verifies but never creates.
type foreign struct{}

func (foreign) current(Algorithm) bool { return false }

// weak is embedded in each kind that verifies so fast that timing would reveal who has an account.
type weak struct{ foreign }

func (weak) needsPadding() {}

// forms gives the reader for each beginning of a hash. The first that fits counts.
var forms = []struct {
	prefix string
	parse  func(hash string) (digest, error)
}{
	{"$argon2", parseArgon2},
	{"$2", func(hash string) (digest, error) { return parseBcrypt(hash, false) }},
	{"$pbkdf2", parsePBKDF2},
	{"$scrypt$", parseScrypt},
	{"$fbscrypt$", parseFirebase},
	{"$salted-", parseSalted},
	{"$wp$", parseWordPress},
	{"$P$", parsePhpass},
	{"$H$", parsePhpass},
	{"U$P$", parsePhpass},
	{"{", parseLDAP},
	{"scrypt:", parseWerkzeug},
	{"$scrypt:", parseWerkzeug},
	{"sha512_symfony$", parseSymfony},
	{pepperedBcrypt, parsePeppered},
	// Django puts its own name for the algorithm in front.
	{"argon2$", func(hash string) (digest, error) { return parseArgon2(strings.TrimPrefix(hash, "argon2")) }},
	{"bcrypt$", func(hash string) (digest, error) { return parseBcrypt(strings.TrimPrefix(hash, "bcrypt$"), false) }},
	{prehashedBcrypt + "$", func(hash string) (digest, error) { return parseBcrypt(hash[len(prehashedBcrypt)+1:], true) }},
	{"pbkdf2_", parseDjangoPBKDF2},
	{"scrypt$", parseDjangoScrypt},
	{"md5$", parseDjangoSalted},
	{"sha1$", parseDjangoSalted},
}

func parse(hash string) (digest, error) {
	for _, form := range forms {
		if strings.HasPrefix(hash, form.prefix) {
			return form.parse(hash)
		}
	}
	if betterAuthShape.MatchString(hash) {
		return parseBetterAuth(hash)
	}
	return parseASPNET(hash)
}

// decode reads base64 with or without padding, and passlib's variant that has "." for "+".
func decode(text string) ([]byte, error) {
	raw, err := base64.RawStdEncoding.DecodeString(strings.ReplaceAll(strings.TrimRight(text, "="), ".", "+"))
	if err != nil || len(raw) == 0 {
		return nil, errors.New("its salt or key is not base64")
	}
	return raw, nil
}

func decodeOptional(text string) ([]byte, error) {
	if text == "" {
		return nil, nil
	}
	return decode(text)
}

func checkKey(key []byte) error {
	if len(key) < minKeyBytes || len(key) > maxKeyBytes {
		return fmt.Errorf("its key must be %d to %d bytes long", minKeyBytes, maxKeyBytes)
	}
	return nil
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
