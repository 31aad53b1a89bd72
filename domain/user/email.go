package user

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/idna"
	"golang.org/x/text/unicode/norm"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// Email is an address in the one form in which addresses are stored and compared: trimmed, in
// lower case, with the domain in its IDNA form. Dots and +tags are kept.
type Email string

const maxTyped = 1024

var (
	errEmailEmpty = fault.Invalid("email", "Enter an email address.")
	errEmailShape = fault.Invalid("email", "Enter an email address like name@example.com.")
	errEmailLong  = fault.Invalid("email", "That email address is too long.")
)

// named matches "Name <address>". A name with an @ may be one more address, and is checked by unwrap.
var named = regexp.MustCompile(`^([^<>\pC]*)<([^<>]*)>$`)

// ParseEmail normalizes what a person typed or pasted, where that is clearly one address.
func ParseEmail(raw string) (Email, error) {
	if len(raw) > maxTyped || !utf8.ValidString(raw) {
		return ExactEmail(raw)
	}
	// A joiner can be part of a domain's spelling, so leave an address alone if it is already valid.
	local, _, _ := strings.Cut(strings.TrimSpace(raw), "@")
	if email, err := ExactEmail(raw); err == nil && text.Pasted(local) == local {
		return email, nil
	}
	return ExactEmail(unwrap(text.Pasted(raw)))
}

// unwrap takes off what mail clients, chats and sentences put around an address.
func unwrap(pasted string) string {
	pasted = strings.TrimRight(strings.ReplaceAll(pasted, "\uff20", "@"), ".,; ")
	if parts := named.FindStringSubmatch(pasted); parts != nil {
		name, address := strings.Trim(parts[1], `"' `), withoutScheme(strings.TrimSpace(parts[2]))
		if !strings.Contains(name, "@") || strings.EqualFold(name, address) {
			return address
		}
	}
	for _, pair := range [][2]string{{`"`, `"`}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"(", ")"}} {
		if inner, opened := strings.CutPrefix(pasted, pair[0]); opened && strings.HasSuffix(inner, pair[1]) {
			return strings.TrimSuffix(inner, pair[1])
		}
	}
	return withoutScheme(pasted)
}

func withoutScheme(address string) string {
	if scheme, rest, found := strings.Cut(address, ":"); found && strings.EqualFold(scheme, "mailto") {
		return rest
	}
	return address
}

// ExactEmail normalizes a bare address, without guessing at pasted text. Use it for addresses that a provider vouches for, since a
// guess could yield an address that it did not vouch for.
func ExactEmail(raw string) (Email, error) {
	raw = strings.TrimSpace(raw)
	if raw == "" {
		return "", errEmailEmpty
	}
	if len(raw) > maxTyped {
		return "", errEmailLong
	}
	local, domain, _ := strings.Cut(raw, "@")
	local = norm.NFC.String(strings.ToLower(norm.NFC.String(local)))
	if !utf8.ValidString(raw) || !validLocal(local) {
		return "", errEmailShape
	}
	domain, err := idna.Lookup.ToASCII(domain)
	if err != nil || !validDomain(domain) || Email("@"+domain).Released() {
		return "", errEmailShape
	}
	if len(local) > 64 || len(local)+1+len(domain) > 254 {
		return "", errEmailLong
	}
	return Email(local + "@" + domain), nil
}

// SearchTerm is what to look for when somebody searches people by a name or an address.
func SearchTerm(raw string) string {
	if email, err := ParseEmail(raw); err == nil {
		return string(email)
	}
	return strings.TrimSpace(raw)
}

// Local is the part before the @.
func (e Email) Local() string {
	local, _, _ := strings.Cut(string(e), "@")
	return local
}

// Domain is the part after the @. A released address keeps its domain, so that an organization's rules still hold for the account.
func (e Email) Domain() string {
	_, domain, _ := strings.Cut(string(e.Former()), "@")
	return domain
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
