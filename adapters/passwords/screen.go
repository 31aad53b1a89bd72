package passwords

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/ccojocar/zxcvbn-go/data"

	"github.com/foyer-project/foyer/domain/user"
)

// Screen implements ports.PasswordScreen with the list of zxcvbn, which it reads on first use.
type Screen struct {
	list func() []string
}

// NewScreen makes a Screen.
func NewScreen() *Screen { return &Screen{list: sync.OnceValue(loadList)} }

// Common reports a password that is on the list, or is a listed one with a habitual ending, or
// is a few characters said over and over.
func (s *Screen) Common(password string) bool {
	password = strings.ToLower(user.NormalizePassword(password))
	if s.listed(password) || repeats(password) {
		return true
	}
	stem := strings.TrimSuffix(password, "!")
	return slices.ContainsFunc([]string{"", "1", "12", "123", "1234"}, func(ending string) bool {
		return s.listed(strings.TrimSuffix(stem, ending))
	})
}

func (s *Screen) listed(password string) bool {
	_, found := slices.BinarySearch(s.list(), password)
	return found
}

// repeats catches "aaaaaaaa" and "12121212", which the list leaves to other parts of zxcvbn.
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

func loadList() []string {
	var file struct{ List []string }
	raw, err := data.Asset("data/Passwords.json")
	if err == nil {
		err = json.Unmarshal(raw, &file)
	}
	if err != nil {
		// The list is compiled in, so only a broken build gets here.
		panic(fmt.Sprintf("reading the list of common passwords: %v", err))
	}
	list := append(file.List, "123456789", "1234567890", "0123456789", "987654321", "0987654321", "87654321", "abcdefgh", "qwertyuiop")
	for i, password := range list {
		list[i] = strings.ToLower(password)
	}
	slices.Sort(list)
	return list
}
