package apps

import (
	"strings"
	"time"
	"unicode"

	"github.com/foyer-project/foyer/domain/fault"
)

// A user code has about 34 bits, and no vowels, so that it spells no words.
const (
	UserCodeAlphabet = "BCDFGHJKLMNPQRSTVWXZ"
	UserCodeLength   = 8
	// PollEvery is how often a device may ask whether the user has answered.
	PollEvery = 5 * time.Second
)

// ErrWrongUserCode refuses a code that no device is waiting with.
var ErrWrongUserCode = fault.New(fault.KindMalformed, "INVALID_CODE",
	"That code is not right, or has expired. Check the device, or start again there.").On("user_code")

// UserCode gives a typed code in the form in which it is shown and stored, such as BCDF-GHJK.
func UserCode(typed string) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToUpper(r)
		}
		return -1
	}, typed))
	half := min(len(letters), UserCodeLength/2)
	return string(letters[:half]) + "-" + string(letters[half:])
}

// DeviceRequest is what a device asked for.
type DeviceRequest struct {
	ClientID string
	Ask
}
