package passwords

import (
	"slices"
	"strings"

	"github.com/trustelem/zxcvbn/frequency"

	"github.com/foyer-project/foyer/domain/user"
)

// runs are the sequences that zxcvbn leaves out of its lists, since it finds them by rule.
var runs = []string{"0123456789", "987654321", "0987654321", "87654321", "abcdefgh"}

// Screen implements ports.PasswordScreen with the lists of zxcvbn. It takes those of names and
// words too, because a common password that is also one of these is listed only there.
type Screen struct{}

// Common reports a password that is on a list, or is a listed one with a habitual ending, or
// is a few characters said over and over.
func (Screen) Common(password string) bool {
	password = strings.ToLower(user.NormalizePassword(password))
	forms := []string{password}
	for _, ending := range []string{"", "1", "12", "123", "1234"} {
		if stem, ends := strings.CutSuffix(strings.TrimSuffix(password, "!"), ending); ends && stem != password {
			forms = append(forms, stem)
		}
	}
	return repeats(password) || slices.ContainsFunc(forms, listed)
}

// listed scans, which costs far less than the hash that follows, and needs no index in memory.
func listed(password string) bool {
	for _, list := range frequency.FrequencyLists {
		if slices.Contains(list, password) {
			return true
		}
	}
	return slices.Contains(runs, password)
}

// repeats catches "aaaaaaaa" and "12121212", which the lists leave to other parts of zxcvbn.
func repeats(password string) bool {
	const longestUnit = 3
	runes := []rune(password)
	for unit := 1; unit <= longestUnit && 2*unit < len(runes); unit++ {
		if slices.Equal(runes[unit:], runes[:len(runes)-unit]) {
			return true
		}
	}
	return false
}
