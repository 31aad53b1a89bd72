package text

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// FutureTime parses an RFC 3339 time, or a date, which means the end of that day in UTC. An empty string gives the zero time.
func FutureTime(field, raw string, now time.Time) (time.Time, error) {
	if raw = Pasted(raw); raw == "" {
		return time.Time{}, nil
	}
	t, err := time.Parse(time.RFC3339, raw)
	if err != nil {
		t, err = time.Parse(time.RFC3339, raw+"T23:59:59Z")
	}
	switch t = t.UTC().Truncate(time.Microsecond); {
	case err != nil || t.Year() > 9999:
		return time.Time{}, fault.Invalid(field, "Write the time as 2030-01-31T12:00:00Z, or the date as 2030-01-31.")
	case !t.After(now):
		return time.Time{}, fault.Invalid(field, "Choose a time in the future.")
	}
	return t, nil
}
