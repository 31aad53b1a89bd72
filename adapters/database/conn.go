package database

import (
	"strings"
	"time"
)

// Instant is a time as it is stored. SQLite compares times as text, so all must share one zone.
func Instant(t time.Time) time.Time { return t.UTC().Truncate(time.Microsecond) }

// Text is a string as it is stored. PostgreSQL refuses NUL and invalid UTF-8, so each becomes U+FFFD:
// a lookup by such a value then finds nothing, and a log entry that quotes one is still written.
func Text(s string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(s, "\uFFFD"), "\x00", "\uFFFD")
}
