package importfile

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// Some exports spread a hash over several fields, or write it in a form that others use for another
// kind. These functions put each in a form of its own, which the package passwords reads.

var encode, encodePadded = base64.RawStdEncoding.EncodeToString, base64.StdEncoding.EncodeToString

func pbkdf2Hash(function, iterations string, salt, key []byte) string {
	return fmt.Sprintf("$pbkdf2-%s$i=%s$%s$%s", function, iterations, encode(salt), encode(key))
}

// salted is a general-purpose hash of the password between two salts. With a secret, it is an HMAC.
type salted struct {
	function string
	// encoding is the password's: "utf16le", "latin1", or empty for UTF-8.
	encoding              string
	before, after, secret []byte
}

func (s salted) hash(key []byte) string {
	if s.encoding != "" {
		s.function += ",e=" + s.encoding
	}
	if len(s.secret) > 0 {
		s.function += ",k=" + encode(s.secret)
	}
	return fmt.Sprintf("$salted-%s$%s$%s$%s", s.function, encode(s.before), encode(s.after), encode(key))
}

func pepperedHash(bcrypt, pepper string) string {
	return "bcrypt_peppered$" + encode([]byte(pepper)) + bcrypt
}

// fromBase64 takes either alphabet, with or without padding, and gives nil for what is neither.
func fromBase64(text string) []byte {
	raw, err := base64.RawStdEncoding.DecodeString(standardAlphabet.Replace(strings.TrimRight(text, "=")))
	if err != nil {
		return nil
	}
	return raw
}

var standardAlphabet = strings.NewReplacer("-", "+", "_", "/")

// fromHex gives nil for what is not hex.
func fromHex(text string) []byte {
	raw, err := hex.DecodeString(text)
	if err != nil {
		return nil
	}
	return raw
}

// readBareMD5 is for the sources that are known to have kept these. Elsewhere, 32 hex digits could be anything.
func (r *record) readBareMD5() {
	if key := fromHex(r.Values[importexport.PasswordHash]); len(key) == 16 {
		r.Values[importexport.PasswordHash] = salted{function: "md5"}.hash(key)
	}
}

func (r *record) unknownHash(cause string) {
	r.UnknownHash = "The password hash cannot be used: " + cause + "."
}
