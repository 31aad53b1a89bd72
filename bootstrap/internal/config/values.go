package config

import (
	"errors"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/foyer-project/foyer/domain/billing"
)

// Duration takes days as well as Go's units: 15m, 72h, 7d.
type Duration time.Duration

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Duration) UnmarshalText(text []byte) error {
	raw, perDay := strings.ToLower(string(text)), time.Duration(1)
	if days, found := strings.CutSuffix(raw, "d"); found {
		raw, perDay = days+"h", 24
	}
	parsed, err := time.ParseDuration(raw)
	if err != nil || parsed < 0 || parsed > 10*365*24*time.Hour/perDay {
		return errors.New("use a duration such as 20s, 15m, 72h or 7d")
	}
	*d = Duration(parsed * perDay)
	return nil
}

// Switch is on or off, in any of the usual words.
type Switch bool

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *Switch) UnmarshalText(text []byte) error {
	switch strings.ToLower(string(text)) {
	case "true", "on", "yes", "1":
		*s = true
	case "false", "off", "no", "0":
		*s = false
	default:
		return errors.New("use true or false (or on or off)")
	}
	return nil
}

// Count is a whole number that is not negative.
type Count int

// UnmarshalText implements encoding.TextUnmarshaler.
func (c *Count) UnmarshalText(text []byte) error {
	n, err := strconv.ParseUint(string(text), 10, 27)
	if err != nil {
		return errors.New("use a whole number")
	}
	*c = Count(n)
	return nil
}

// Days is the count as a number of days.
func (c Count) Days() time.Duration { return time.Duration(c) * 24 * time.Hour }

// Limit is a whole number, or billing.Unlimited for the word unlimited.
type Limit int

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *Limit) UnmarshalText(text []byte) error {
	n := Count(billing.Unlimited)
	if !strings.EqualFold(string(text), "unlimited") && n.UnmarshalText(text) != nil {
		return errors.New("use a whole number, or unlimited")
	}
	*l = Limit(n)
	return nil
}

// List holds values that are set apart by commas or spaces.
type List []string

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *List) UnmarshalText(text []byte) error {
	*l = strings.FieldsFunc(string(text), func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	return nil
}
