package passwords

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha512"
	"crypto/subtle"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"regexp"
	"slices"
	"strings"
)

const (
	phpassAlphabet     = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	minPhpassLogRounds = 7
	maxPhpassLogRounds = 18
)

var (
	phpassShape = regexp.MustCompile(`^(U?)\$[PH]\$([./0-9A-Za-z])([./0-9A-Za-z]{8})([./0-9A-Za-z]{22})$`)
	phpassText  = base64.NewEncoding(phpassAlphabet).WithPadding(base64.NoPadding)
	addSlashes  = strings.NewReplacer(`\`, `\\`, `'`, `\'`, `"`, `\"`)
)

// asWordPress also tries a password as WordPress's forms hand it to the hash: trimmed, and with a
// backslash before each quote. One that a program set was hashed as it is.
func asWordPress(password string, matches func(string) bool) bool {
	fromForm := addSlashes.Replace(strings.Trim(password, " \t\n\r\x00\v"))
	return matches(password) || fromForm != password && matches(fromForm)
}

// wordpressDigest is $wp$2y$…, from WordPress 6.8 on: bcrypt of an HMAC of the password.
type wordpressDigest struct {
	foreign
	bcrypt digest
}

func parseWordPress(hash string) (digest, error) {
	inner, err := parseBcrypt(strings.TrimPrefix(hash, "$wp"), false)
	return wordpressDigest{bcrypt: inner}, err
}

func (d wordpressDigest) matches(password string) bool {
	return asWordPress(password, func(password string) bool {
		mac := hmac.New(sha512.New384, []byte("wp-sha384"))
		mac.Write([]byte(password))
		return d.bcrypt.matches(base64.StdEncoding.EncodeToString(mac.Sum(nil)))
	})
}

// phpassDigest is $P$…, which WordPress made before 6.8: MD5, repeated. After a "U", it is made of
// the password's MD5 in hex.
type phpassDigest struct {
	weak
	ofMD5     bool
	rounds    int
	salt, key string
}

func parsePhpass(hash string) (digest, error) {
	match := phpassShape.FindStringSubmatch(hash)
	if match == nil {
		return nil, errors.New("a phpass hash must start with $P$ and have 34 characters")
	}
	logRounds := strings.Index(phpassAlphabet, match[2])
	if logRounds < minPhpassLogRounds {
		return nil, errors.New("its count of rounds is less than phpass allows")
	}
	if logRounds > maxPhpassLogRounds {
		return nil, errCostly
	}
	return phpassDigest{ofMD5: match[1] != "", rounds: 1 << logRounds, salt: match[3], key: match[4]}, nil
}

func (d phpassDigest) matches(password string) bool {
	return len(password) <= maxRepeatedBytes && asWordPress(password, func(password string) bool {
		if d.ofMD5 {
			sum := md5.Sum([]byte(password))
			password = hex.EncodeToString(sum[:])
		}
		sum := repeat(md5.New(), d.salt+password, password, d.rounds)
		// phpass's base64 begins at the least bit, so it is the usual one read from the other end.
		sum = append(sum, 0, 0)
		slices.Reverse(sum)
		text := []byte(phpassText.EncodeToString(sum))
		slices.Reverse(text)
		return subtle.ConstantTimeCompare(text[:len(d.key)], []byte(d.key)) == 1
	})
}
