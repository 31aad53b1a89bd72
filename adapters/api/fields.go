package api

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// fieldsOf gives the JSON fields of some inputs, by name.
func fieldsOf(inputs ...reflect.Type) map[string]reflect.Type {
	fields := map[string]reflect.Type{}
	for _, input := range inputs {
		for _, field := range reflect.VisibleFields(input) {
			if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" {
				fields[name] = field.Type
			}
		}
	}
	return fields
}

// refuseUnknown names the fields of a body that none of the inputs has, at any depth. A caller who misspells one would
// otherwise be told that all went well.
func refuseUnknown(body []byte, inputs ...reflect.Type) error {
	wrong := fault.Fields{}
	findUnknown(wrong, "", body, fieldsOf(inputs...))
	return wrong.Err()
}

// maxUnknown bounds the fields that one refusal names.
const maxUnknown = 20

func findUnknown(wrong fault.Fields, path string, object []byte, known map[string]reflect.Type) {
	names, seen := slices.Sorted(maps.Keys(known)), map[string]bool{}
	for sent, value := range membersOf(object) {
		meant, near := text.Nearest(sent, names)
		switch {
		case len(wrong) >= maxUnknown:
			return
		case !near:
			wrong[path+sent] = fmt.Sprintf("There is no field %.40q here.", sent)
		case sent != meant:
			wrong[path+sent] = misspelt(sent, meant)
		case seen[sent]:
			wrong[path+sent] = fmt.Sprintf("Send %s once.", sent)
		default:
			seen[sent] = true
			findUnknownIn(wrong, path+sent, value, known[sent])
		}
	}
}

func findUnknownIn(wrong fault.Fields, path string, value []byte, t reflect.Type) {
	switch {
	case reflect.PointerTo(t).Implements(reflect.TypeFor[json.Unmarshaler]()):
		// The type has its own UnmarshalJSON.
	case t.Kind() == reflect.Pointer:
		findUnknownIn(wrong, path, value, t.Elem())
	case t.Kind() == reflect.Struct:
		findUnknown(wrong, path+".", value, fieldsOf(t))
	case t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Struct:
		var items []json.RawMessage
		// A value that is not a list is refused when the input is decoded.
		_ = json.Unmarshal(value, &items)
		for i, item := range items {
			findUnknownIn(wrong, fmt.Sprintf("%s[%d]", path, i), item, t.Elem())
		}
	}
}

// refuseMisspelt is for public routes, which ignore unknown fields because forms post extras. It refuses only a likely misspelling
// of a missing field.
func (r *Request) refuseMisspelt() error {
	if r.route.in == reflect.TypeFor[None]() || len(r.JSONBody()) > maxJSON {
		return nil
	}
	missing := slices.Sorted(maps.Keys(fieldsOf(r.route.in)))
	for sent := range membersOf(r.JSONBody()) {
		// The decoder takes a name in any letter case.
		missing = slices.DeleteFunc(missing, func(name string) bool { return strings.EqualFold(name, sent) })
	}
	for sent := range membersOf(r.JSONBody()) {
		if meant, near := text.Nearest(sent, missing); near {
			return fault.Invalid(sent, misspelt(sent, meant))
		}
	}
	return nil
}

func misspelt(sent, meant string) string {
	return fmt.Sprintf("There is no field %.40q here. Did you mean %q?", sent, meant)
}

// membersOf visits the members of a JSON object, also those whose name is repeated. Anything else has none.
func membersOf(object []byte) iter.Seq2[string, json.RawMessage] {
	return func(yield func(string, json.RawMessage) bool) {
		decoder := json.NewDecoder(bytes.NewReader(object))
		if opening, _ := decoder.Token(); opening != json.Delim('{') {
			return
		}
		for decoder.More() {
			var value json.RawMessage
			token, _ := decoder.Token()
			name, isName := token.(string)
			if !isName || decoder.Decode(&value) != nil || !yield(name, value) {
				return
			}
		}
	}
}
