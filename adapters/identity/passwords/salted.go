package passwords

import (
	"cmp"
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"encoding/hex"
	"errors"
	"hash"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	maxSymfonyIterations = 100_000
	// maxRepeatedBytes bounds what a hash takes in at each of its rounds. The longest password fits.
	maxRepeatedBytes = 1024
)

var plainFunctions = map[string]func() hash.Hash{
	"md5": md5.New, "sha1": sha1.New, "sha224": sha256.New224, "sha256": sha256.New, "sha384": sha512.New384, "sha512": sha512.New,
}

// passwordEncodings has those in which a system may have hashed a password, as .NET does in UTF-16.
var passwordEncodings = map[string]encoding.Encoding{
	"": encoding.Nop, "utf16le": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "latin1": charmap.ISO8859_1,
}

// saltedDigest is a general-purpose hash of the password, with a salt before or after it.
type saltedDigest struct {
	weak
	hash          func() hash.Hash
	encoding      encoding.Encoding
	before, after string
	// repeats counts the further rounds, each of the last sum and the salted password.
	repeats int
	key     []byte
}

func newSalted(function, before, after string, key []byte) (saltedDigest, error) {
	d := saltedDigest{hash: plainFunctions[function], encoding: encoding.Nop, before: before, after: after, key: key}
	if d.hash == nil {
		return d, errors.New("its function must be MD5, SHA-1 or one of SHA-2")
	}
	if len(key) != d.hash().Size() || len(before)+len(after) > maxRepeatedBytes {
		return d, errors.New("its key or salt has the wrong length")
	}
	return d, nil
}

// parseSalted reads Foyer's own $salted-sha256$before$after$key, in base64. Either salt may be empty.
// After the function, ",k=secret" makes it an HMAC, and ",e=utf16le" names the password's encoding.
func parseSalted(text string) (digest, error) {
	parts := strings.Split(text, "$")
	if len(parts) != 5 {
		return nil, errors.New("a salted hash must look like $salted-sha256$before$after$key")
	}
	before, beforeErr := decodeOptional(parts[2])
	after, afterErr := decodeOptional(parts[3])
	key, keyErr := decode(parts[4])
	function, options, _ := strings.Cut(strings.TrimPrefix(parts[1], "salted-"), ",")
	secret, secretErr := decodeOptional(parameter(options, "k"))
	d, err := newSalted(function, string(before), string(after), key)
	if plain := d.hash; secret != nil {
		d.hash = func() hash.Hash { return hmac.New(plain, secret) }
	}
	if d.encoding = passwordEncodings[parameter(options, "e")]; d.encoding == nil {
		err = errors.New("its password must be encoded in UTF-8, UTF-16 or Latin-1")
	}
	return d, cmp.Or(beforeErr, afterErr, keyErr, secretErr, err)
}

// parseDjangoSalted reads md5$salt$hex and sha1$salt$hex.
func parseDjangoSalted(text string) (digest, error) {
	parts := strings.Split(text, "$")
	key, err := hex.DecodeString(parts[len(parts)-1])
	if len(parts) != 3 || err != nil {
		return nil, errors.New("a Django hash must look like sha1$salt$hex")
	}
	return newSalted(parts[0], parts[1], "", key)
}

// parseLDAP reads {SSHA}… and its kin, which hold the key and then the salt.
func parseLDAP(text string) (digest, error) {
	scheme, encoded, _ := strings.Cut(text[1:], "}")
	function := strings.NewReplacer("ssha", "sha", "smd5", "md5").Replace(strings.ToLower(scheme))
	if function == "sha" {
		function = "sha1"
	}
	newHash := plainFunctions[function]
	if newHash == nil {
		return nil, errUnknown
	}
	raw, decodeErr := decode(encoded)
	size := min(len(raw), newHash().Size())
	d, err := newSalted(function, "", string(raw[size:]), raw[:size])
	return d, cmp.Or(decodeErr, err)
}

// parseSymfony reads Clerk's sha512_symfony$iterations$salt$key.
func parseSymfony(text string) (digest, error) {
	parts := strings.Split(text, "$")
	if len(parts) != 4 {
		return nil, errors.New("a Symfony hash must look like sha512_symfony$iterations$salt$key")
	}
	if parts[2] != "" {
		parts[2] = "{" + parts[2] + "}"
	}
	iterations, iterationsErr := bounded("count of iterations", parts[1], 1, maxSymfonyIterations)
	key, keyErr := decode(parts[3])
	d, err := newSalted("sha512", "", parts[2], key)
	d.repeats = iterations - 1
	return d, cmp.Or(iterationsErr, keyErr, err)
}

func (d saltedDigest) matches(password string) bool {
	encoded, err := d.encoding.NewEncoder().String(password)
	salted := d.before + encoded + d.after
	return err == nil && len(password) <= maxRepeatedBytes &&
		subtle.ConstantTimeCompare(repeat(d.hash(), salted, salted, d.repeats), d.key) == 1
}

// repeat hashes first, and then for each round the last sum followed by again.
func repeat(h hash.Hash, first, again string, rounds int) []byte {
	h.Write([]byte(first))
	sum, tail := h.Sum(nil), []byte(again)
	for range rounds {
		h.Reset()
		h.Write(sum)
		h.Write(tail)
		sum = h.Sum(sum[:0])
	}
	return sum
}
