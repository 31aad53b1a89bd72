package metadata

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// Change is the host's update to an external id and to public and private metadata. A nil field stays as it is.
type Change struct {
	ExternalID      *string
	Public, Private []byte
}

// ErrExternalIDTaken refuses an external id that another user or organization of the realm has.
var ErrExternalIDTaken = fault.New(fault.KindConflict, "EXTERNAL_ID_TAKEN", "That external id is in use already.").On("externalId")

// Apply makes the change, and notes what is wrong with it.
func (c Change) Apply(wrong fault.Fields, externalID *string, public, private *Object) {
	var err error
	if c.ExternalID != nil {
		*externalID, err = text.ExternalID(*c.ExternalID)
		wrong.Check("externalId", err)
	}
	*public, err = public.Merge("metadata", c.Public)
	wrong.Check("metadata", err)
	*private, err = private.Merge("privateMetadata", c.Private)
	wrong.Check("privateMetadata", err)
}

// Edited returns the merge patch from shown to edited. An empty string means {}. Anything but an object is returned as it is, for
// Merge to refuse.
func Edited(shown, edited string) []byte {
	document := func(text string) json.RawMessage { return Object(strings.TrimSpace(text)).JSON() }
	return difference(document(shown), document(edited))
}

func difference(from, to json.RawMessage) json.RawMessage {
	before, after := objectIn(from), objectIn(to)
	if before == nil || after == nil {
		return to
	}
	for name, old := range before {
		switch value, kept := after[name]; {
		case !kept:
			after[name] = json.RawMessage("null")
		case sameJSON(old, value):
			delete(after, name)
		default:
			after[name] = difference(old, value)
		}
	}
	patch, _ := encode(after)
	return patch
}

func sameJSON(a, b json.RawMessage) bool {
	var compactA, compactB bytes.Buffer
	return json.Compact(&compactA, a) == nil && json.Compact(&compactB, b) == nil && compactA.String() == compactB.String()
}
