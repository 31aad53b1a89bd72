package api

import (
	"bytes"
	"encoding/json"
)

// clearable is a text that null empties, where a pointer would take null for absence.
type clearable struct{ value *string }

func (c *clearable) UnmarshalJSON(data []byte) error {
	c.value = new("")
	return json.Unmarshal(data, c.value)
}

// mergePatch is a JSON object by RFC 7396, or null. The use case judges it.
type mergePatch []byte

func (p *mergePatch) UnmarshalJSON(data []byte) error {
	*p = bytes.Clone(data)
	return nil
}
