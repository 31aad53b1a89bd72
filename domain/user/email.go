package user

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/idna"
	"golang.org/x/text/unicode/norm"

	"github.com/foyer-project/foyer/domain/fault"
)

// Email is an address in the one form in which addresses are stored and compared: trimmed, in
// lower case, with the domain in its IDNA form. Dots and +tags are kept.
type Email string

var (
	errEmailEmpty = fault.Invalid("email", "Enter an email address.")
	errEmailShape = fault.Invalid("email", "Enter an email address like name@example.com.")
	errEmailLong  = fault.Invalid("email", "That email address is too long.")
)

// ParseEmail normalizes what a person typed.
func ParseEmail(raw string) (Email, error) {
	raw = strings.TrimSpace(raw)
	if raw == "" {
		return "", errEmailEmpty
	}
	if len(raw) > 1024 {
		return "", errEmailLong
	}
	local, domain, _ := strings.Cut(raw, "@")
	local = norm.NFC.String(strings.ToLower(norm.NFC.String(local)))
	if !utf8.ValidString(raw) || !validLocal(local) {
		return "", errEmailShape
	}
	domain, err := idna.Lookup.ToASCII(domain)
	if err != nil || !validDomain(domain) {
		return "", errEmailShape
	}
	if len(local) > 64 || len(local)+1+len(domain) > 254 {
		return "", errEmailLong
	}
	return Email(local + "@" + domain), nil
}

// Local is the part before the @.
func (e Email) Local() string {
	local, _, _ := strings.Cut(string(e), "@")
	return local
}

// validLocal accepts a dot-atom. Quoted local parts are refused: mailbox providers do not hand
// them out, and they can carry anything into a header.
func validLocal(local string) bool {
	for atom := range strings.SplitSeq(local, ".") {
		if atom == "" {
			return false
		}
	}
	return !strings.ContainsFunc(local, func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && !strings.ContainsRune(".!#$%&'*+-/=?^_`{|}~", r)
	})
}

func validDomain(domain string) bool {
	labels := strings.Split(domain, ".")
	for _, label := range labels {
		if label == "" || len(label) > 63 {
			return false
		}
	}
	return len(labels) > 1
}
