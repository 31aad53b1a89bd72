package user

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/foyer-project/foyer/domain/fault"
)

// Bounds on a password, in characters.
const (
	MinPassword = 8
	MaxPassword = 256
)

// PasswordPolicy says what a new password must contain.
type PasswordPolicy string

// The password policies.
const (
	PolicyLength      PasswordPolicy = "length"
	PolicyComposition PasswordPolicy = "composition"
)

// The faults of a password that attackers try first.
var (
	ErrCommonPassword  = fault.Invalid("password", "That password is too common. Choose one that is harder to guess.")
	ErrObviousPassword = fault.Invalid("password", "Choose a password that is not just your address or the name of this site.")
)

// NormalizePassword makes the same keystrokes give the same bytes on every keyboard and system.
func NormalizePassword(raw string) string { return norm.NFKC.String(raw) }

// Check validates a new password as it was typed.
func (p PasswordPolicy) Check(raw string) error {
	switch length := utf8.RuneCountInString(norm.NFC.String(raw)); {
	case !utf8.ValidString(raw):
		return fault.Invalid("password", "Use UTF-8 text for the password.")
	case length < MinPassword:
		return fault.Invalid("password", "Use a password of at least 8 characters.")
	case length > MaxPassword:
		return fault.Invalid("password", "Use a password of at most 256 characters.")
	case p == PolicyComposition && !mixed(raw):
		return fault.Invalid("password", "Use an upper-case letter, a lower-case letter and a digit in the password.")
	}
	return nil
}

// MadeOf reports a password that is only one of the words, with at most a few digits or signs added.
func MadeOf(password string, words ...string) bool {
	const few = 6
	password = NormalizePassword(password)
	core := letters(password)
	return core != "" && slices.ContainsFunc(words, func(word string) bool {
		word = NormalizePassword(word)
		return letters(word) == core && utf8.RuneCountInString(password)-utf8.RuneCountInString(word) <= few
	})
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

func mixed(password string) bool {
	return strings.ContainsFunc(password, unicode.IsUpper) &&
		strings.ContainsFunc(password, unicode.IsLower) &&
		strings.ContainsFunc(password, unicode.IsDigit)
}
