package tenant

import (
	"regexp"
	"strings"
)

const maxSlugStem = 48

var (
	notSlug   = regexp.MustCompile(`[^a-z0-9]+`)
	slugShape = regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
)

// IsSlug reports whether text has the shape that Slug gives.
func IsSlug(text string) bool { return len(text) <= maxSlugStem+16 && slugShape.MatchString(text) }

// Slug makes a path segment of a name in Latin letters. The suffix, which may be empty, sets it
// apart from one that is taken.
func Slug(latin, suffix string) string {
	stem := strings.Trim(notSlug.ReplaceAllString(strings.ToLower(latin), "-"), "-")
	stem = strings.TrimRight(stem[:min(len(stem), maxSlugStem)], "-")
	if stem == "" {
		stem = "org"
	}
	if suffix == "" {
		return stem
	}
	return stem + "-" + strings.ToLower(suffix)
}
