package text

import "strings"

// directionControls embed, override or isolate the direction of what follows them, to the end of the paragraph unless they are closed.
const directionControls = "\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"

// WithoutDirectionControls drops the invisible characters with which a name could turn the sentence around it.
// Letters keep their own direction.
func WithoutDirectionControls(s string) string {
	// In UTF-8 each of them begins with one of these pairs, which are much quicker to look for.
	if !strings.Contains(s, "\xe2\x80") && !strings.Contains(s, "\xe2\x81") {
		return s
	}
	return strings.Map(func(r rune) rune {
		if r >= '\u202a' && strings.ContainsRune(directionControls, r) {
			return -1
		}
		return r
	}, s)
}
