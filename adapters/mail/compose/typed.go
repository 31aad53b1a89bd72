package compose

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"

	"github.com/foyer-project/foyer/domain/text"
)

// gap is a zero-width space. Nobody sees it, and a mail client that looks for an address stops at it.
const gap = "\u200b"

var (
	// linkLike matches what mail clients make a link of: a domain, an IP address, a scheme, an email address and a network path.
	// It also matches the start of an encoded word, which they decode in a subject or a sender's name. The gap goes between its two groups.
	linkLike = regexp.MustCompile(`([\pL\pN][.。．｡])(\pL\pM*[\pL\pN])|(\d\.)(\d+\.\d)|(\pL:)(\S)|(\S@)(\S)|(\\)(\\)|(=)(\?)`)
	// phoneLike matches what a phone offers to call.
	phoneLike    = regexp.MustCompile(`\d(?:[ ().-]*\d){6,}`)
	plainAddress = regexp.MustCompile(`^[\w.+-]+@[\w.-]+[.,]?$`)
)

// typed makes a user's text safe for any part of an email. It looks the same, but is one line, is never turned into a link, and
// cannot change the direction of the text around it.
func typed(raw string) string {
	line := oneLine(raw)
	line = phoneLike.ReplaceAllStringFunc(unlinked(line), func(number string) string {
		return strings.Join(strings.Split(number, ""), gap)
	})
	if strings.ContainsFunc(line, rightToLeft) {
		return "\u2068" + line + "\u2069"
	}
	return line
}

// sentence is like typed, for Foyer's own sentences that contain a user's text, often “in quotes”. An email address that Foyer names
// stays intact, so that it can be copied.
func sentence(raw string) string {
	line := oneLine(raw)
	if opening, closing := strings.Index(line, "“"), strings.LastIndex(line, "”"); opening >= 0 && closing > opening {
		opening += len("“")
		return keepingAddresses(line[:opening]) + typed(line[opening:closing]) + keepingAddresses(line[closing:])
	}
	return keepingAddresses(line)
}

func keepingAddresses(line string) string {
	words := strings.Split(line, " ")
	for i, word := range words {
		if !plainAddress.MatchString(word) {
			words[i] = unlinked(word)
		}
	}
	return strings.Join(words, " ")
}

func oneLine(raw string) string {
	return strings.Join(strings.FieldsFunc(text.WithoutDirectionControls(strings.ToValidUTF8(raw, "")), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
}

// unlinked looks again after each gap, since one match can overlap the next.
func unlinked(s string) string {
	var out strings.Builder
	for {
		match := linkLike.FindStringSubmatchIndex(s)
		if match == nil {
			return out.String() + s
		}
		first := 2
		for match[first] < 0 {
			first += 4
		}
		out.WriteString(s[:match[first+1]] + gap)
		s = s[match[first+1]:]
	}
}

func rightToLeft(r rune) bool {
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}
