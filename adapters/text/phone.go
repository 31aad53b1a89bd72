package text

import (
	"strings"

	"github.com/nyaruka/phonenumbers"
)

// PhoneParser implements ports.PhoneParser. Its zero value is ready.
type PhoneParser struct{}

// E164 validates a number by its length, not by the ranges that carriers have been given: those change faster than a binary is
// replaced, and a real number must never be refused.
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

// longestNational is the length of national numbers in North America, India and much of Europe.
const longestNational = 10

// WithoutPlus does require a range that is in use, since that is the only evidence for the country.
func (PhoneParser) WithoutPlus(raw string) (number string, ok bool) {
	digits := phonenumbers.NormalizeDigitsOnly(raw)
	parsed, err := phonenumbers.Parse("+"+raw, "")
	if err != nil || len(digits) <= longestNational || !phonenumbers.IsValidNumber(parsed) ||
		phonenumbers.Format(parsed, phonenumbers.E164) != "+"+digits {
		return "", false
	}
	return "+" + digits, true
}
