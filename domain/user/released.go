package user

import "strings"

// A released address stands in where an account's own has passed to another person. It is the former address with a
// suffix of the account's, such as "john@example.com.released-3fa2b1c4d5e6.invalid", so it is unique and reaches no mailbox.
const (
	// ReleasedMark follows the former address.
	ReleasedMark = ".released-"
	releasedEnd  = ".invalid"
	releasedID   = 12
)

// ReleasedBy gives the address that an account has once this one is no longer its own.
func (e Email) ReleasedBy(userID string) Email {
	return e.Former() + ReleasedMark + Email(userID[max(0, len(userID)-releasedID):]) + releasedEnd
}

// Former gives the address that was released, and any other as it is.
func (e Email) Former() Email {
	at := strings.LastIndex(string(e), ReleasedMark)
	if at <= strings.Index(string(e), "@") || !strings.HasSuffix(string(e), releasedEnd) {
		return e
	}
	return e[:at]
}

// Released reports an address that only stands in for one.
func (e Email) Released() bool { return e.Former() != e }

// ParseExported is ParseEmail that also takes a released address, as Foyer's own export holds.
func ParseExported(raw string) (Email, error) {
	former := Email(raw).Former()
	parsed, err := ParseEmail(string(former))
	if err != nil || former == Email(raw) {
		return parsed, err
	}
	id := strings.TrimSuffix(raw[len(former)+len(ReleasedMark):], releasedEnd)
	if strings.Trim(id, "0123456789abcdef") != "" {
		return "", errEmailShape
	}
	return parsed.ReleasedBy(id), nil
}
