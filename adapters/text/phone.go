package text

import (
	"strings"

	"github.com/nyaruka/phonenumbers"
)

// PhoneParser implements ports.PhoneParser. Its zero value is ready.
type PhoneParser struct{}

// E164 judges a number by its length, not by the ranges that carriers have been given: those
// change faster than a binary is replaced, and a real number must never be refused.
func (PhoneParser) E164(raw, country string) (number string, ok bool) {
	raw = strings.TrimSpace(raw)
	parsed, err := phonenumbers.Parse(raw, strings.ToUpper(strings.TrimSpace(country)))
	if rest, dialled := strings.CutPrefix(raw, "00"); err != nil && dialled {
		parsed, err = phonenumbers.Parse("+"+rest, "")
	}
	if err != nil || phonenumbers.IsPossibleNumberWithReason(parsed) != phonenumbers.IS_POSSIBLE {
		return "", false
	}
	return phonenumbers.Format(parsed, phonenumbers.E164), true
}
