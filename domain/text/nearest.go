package text

import (
	"strings"
	"unicode"
)

// Nearest returns the known name that name was probably meant to be. It ignores case, spaces, "_" and "-", and allows one typo
// in a known name of four characters or more, and two from ten on. A name that is known is its own nearest.
func Nearest(name string, known []string) (string, bool) {
	typed := Fold(name)
	nearest, fewest := "", -1
	for _, candidate := range known {
		if candidate == name {
			return candidate, true
		}
		meant := Fold(candidate)
		if typos, near := countTypos([]rune(typed), []rune(meant)); near && (fewest < 0 || typos < fewest) {
			nearest, fewest = candidate, typos
		}
	}
	return nearest, fewest >= 0
}

// Fold makes the spellings of one name equal: "expiresAt", "expires_at" and "Expires At".
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}

func countTypos(typed, meant []rune) (typos int, near bool) {
	allowed := 0
	switch {
	case len(meant) >= 10:
		allowed = 2
	case len(meant) >= 4:
		allowed = 1
	}
	// This also keeps a long input from costing time.
	if max(len(typed), len(meant))-min(len(typed), len(meant)) > allowed {
		return 0, false
	}
	typos = editDistance(typed, meant)
	return typos, typos <= allowed
}

// editDistance counts the characters that are added, left out, replaced, or swapped with their neighbour.
func editDistance(a, b []rune) int {
	table := make([][]int, len(a)+1)
	for i := range table {
		table[i] = make([]int, len(b)+1)
		for j := range table[i] {
			switch {
			case i == 0 || j == 0:
				table[i][j] = i + j
			case a[i-1] == b[j-1]:
				table[i][j] = table[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				table[i][j] = 1 + min(table[i-2][j-2], table[i-1][j], table[i][j-1])
			default:
				table[i][j] = 1 + min(table[i-1][j-1], table[i-1][j], table[i][j-1])
			}
		}
	}
	return table[len(a)][len(b)]
}
