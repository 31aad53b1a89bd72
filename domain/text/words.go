package text

import (
	"slices"
	"strings"
	"unicode"
)

// NearestByWord is a stricter Nearest for multi-word names that share a namespace with unrelated ones, such as variables, columns
// and permissions. It accepts a typo only if it could hardly be another word: API_URL is not APP_URL, nor tag:delete org:delete.
func NearestByWord(name string, known []string) (string, bool) {
	if slices.Contains(known, name) {
		return name, true
	}
	typed := words(name)
	joined := strings.Join(typed, "")
	if i := slices.IndexFunc(known, func(k string) bool { return strings.Join(words(k), "") == joined }); i >= 0 {
		return known[i], true
	}
	for _, candidate := range known {
		meant := words(candidate)
		if slices.EqualFunc(typed, meant, sameWord) {
			return candidate, true
		}
		// Words that were run together can be told apart only as a whole.
		if len(typed) < len(meant) && sameWord(joined, strings.Join(meant, "")) {
			return candidate, true
		}
	}
	return "", false
}

func sameWord(typed, meant string) bool {
	if singular(typed) == singular(meant) {
		return true
	}
	if strings.ContainsFunc(typed, unicode.IsDigit) {
		// phone2 is a second phone.
		return false
	}
	a, b := []rune(typed), []rune(meant)
	if max(len(a), len(b))-min(len(a), len(b)) > 1 || editDistance(a, b) > 1 {
		return false
	}
	slices.Sort(a)
	slices.Sort(b)
	return len(b) >= 5 || slices.Equal(a, b)
}

func singular(word string) string {
	if stem, plural := strings.CutSuffix(word, "ies"); plural {
		return stem + "y"
	}
	return strings.TrimSuffix(word, "s")
}

// words splits a name at all but letters and digits, and where a capital follows a small letter. They are in lower case.
func words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
