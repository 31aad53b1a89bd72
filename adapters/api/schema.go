package api

import (
	"encoding/json"
	"reflect"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/api/openapi"
)

// shapes makes the schemas of types, and collects the named ones.
type shapes struct {
	words openapi.Words
	named map[string]openapi.Schema
}

type union interface{ alternatives() []reflect.Type }

// nameOf gives a type's name, less "Body". That is its name in generated clients, so renaming one breaks them.
func nameOf(t reflect.Type) string {
	name, _, _ := strings.Cut(t.Name(), "[")
	return strings.TrimSuffix(strings.ToUpper(name[:1])+name[1:], "Body")
}

func (s shapes) of(t reflect.Type, enum []string) openapi.Schema {
	switch t {
	case reflect.TypeFor[time.Time]():
		return openapi.Schema{Type: "string", Format: "date-time"}
	case reflect.TypeFor[json.RawMessage]():
		return openapi.Schema{Type: "object", AdditionalProperties: &openapi.Schema{}}
	case reflect.TypeFor[MergePatch]():
		return s.of(reflect.TypeFor[*json.RawMessage](), nil)
	case reflect.TypeFor[Clearable]():
		return s.of(reflect.TypeFor[*string](), nil)
	}
	switch t.Kind() {
	case reflect.Pointer:
		return openapi.Schema{AnyOf: []openapi.Schema{s.of(t.Elem(), enum), {Type: "null"}}}
	case reflect.Slice:
		return openapi.Schema{Type: "array", Items: new(s.of(t.Elem(), enum))}
	case reflect.Map:
		return openapi.Schema{Type: "object", AdditionalProperties: new(s.of(t.Elem(), nil))}
	case reflect.Float64:
		return openapi.Schema{Type: "number"}
	case reflect.Struct:
		return s.refer(t)
	default:
		return openapi.Schema{Type: jsonType(t), Enum: enum}
	}
}

func (s shapes) refer(t reflect.Type) openapi.Schema {
	if u, ok := reflect.Zero(t).Interface().(union); ok {
		return openapi.Schema{AnyOf: Each(u.alternatives(), s.refer)}
	}
	if strings.Contains(t.Name(), "[") {
		return s.object(t)
	}
	name := nameOf(t)
	if _, known := s.named[name]; !known {
		schema := s.object(t)
		schema.Examples = []openapi.Value{s.example(t, nil)}
		s.named[name] = schema
	}
	return openapi.Schema{Ref: openapi.SchemaPrefix + name}
}

// extend gives a named schema the fields of another type too.
func (s shapes) extend(t, more reflect.Type) {
	schema := s.named[nameOf(t)]
	for _, property := range s.object(more).Properties {
		schema.Properties.Set(property.Key, property.Value)
	}
	s.named[nameOf(t)] = schema
}

func (s shapes) object(t reflect.Type) openapi.Schema {
	object := openapi.Schema{Type: "object"}
	for _, f := range s.fields(t) {
		property := s.of(f.Type, strings.FieldsFunc(f.Tag.Get("enum"), func(r rune) bool { return r == ',' }))
		property.Description = f.About
		object.Properties.Set(f.name, property)
		if f.required {
			object.Required = append(object.Required, f.name)
		}
	}
	return object
}

type field struct {
	reflect.StructField
	openapi.Field
	name string
	// required holds for every field that is not omitempty.
	required bool
}

func (s shapes) fields(t reflect.Type) (all []field) {
	for _, f := range reflect.VisibleFields(t) {
		name, option, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name == "" {
			continue
		}
		all = append(all, field{f, s.wordsFor(t, f.Index, name), name, option == ""})
	}
	return all
}

// wordsFor looks from the outer struct inwards, so that one can reword a field that it embeds.
func (s shapes) wordsFor(t reflect.Type, index []int, name string) openapi.Field {
	words, found := s.words.Shapes[nameOf(t)][name]
	if found || len(index) == 1 {
		return words
	}
	return s.wordsFor(t.Field(index[0]).Type, index[1:], name)
}

// example builds a type's example from those of its fields, with some replaced.
func (s shapes) example(t reflect.Type, replaced openapi.Ordered[openapi.Value]) openapi.Value {
	var object openapi.Ordered[openapi.Value]
	switch u, isUnion := reflect.Zero(t).Interface().(union); {
	case isUnion:
		return s.example(u.alternatives()[0], replaced)
	case t == reflect.TypeFor[json.RawMessage]():
	case t.Kind() == reflect.Pointer:
		return s.example(t.Elem(), replaced)
	case t.Kind() == reflect.Slice:
		list, _ := json.Marshal([]openapi.Value{s.example(t.Elem(), nil)})
		return list
	case t.Kind() != reflect.Struct:
		return nil
	default:
		for _, f := range s.fields(t) {
			if f.Example != nil {
				object.Set(f.name, f.Example)
			} else if f.required {
				object.Set(f.name, s.example(f.Type, nil))
			}
		}
	}
	for _, e := range replaced {
		object.Set(e.Key, e.Value)
	}
	// Every value is JSON already.
	text, _ := json.Marshal(object)
	return text
}
