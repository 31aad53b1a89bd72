package api

import (
	"bytes"
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// Clearable is a string that null clears. A pointer could not tell null from an absent field.
type Clearable struct{ Value *string }

func (c *Clearable) UnmarshalJSON(data []byte) error {
	c.Value = new("")
	return json.Unmarshal(data, c.Value)
}

// MergePatch is a JSON object by RFC 7396, or null. The use case validates it.
type MergePatch []byte

func (p *MergePatch) UnmarshalJSON(data []byte) error {
	*p = bytes.Clone(data)
	return nil
}

// Instant reads a time that may be left out.
func Instant(field, raw string) (time.Time, error) {
	if raw == "" {
		return time.Time{}, nil
	}
	t, err := time.Parse(time.RFC3339, raw)
	if err != nil || t.IsZero() {
		return t, fault.Invalid(field, "Send a time with its zone, such as 2030-01-31T12:00:00Z.")
	}
	return t.UTC(), nil
}
