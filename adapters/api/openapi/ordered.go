package openapi

import (
	"encoding/json"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v3"
)

// Ordered is an object that keeps the order of its keys, since people read it.
type Ordered[V any] []Entry[V]

// Entry is one key of an Ordered, with its value.
type Entry[V any] struct {
	Key   string
	Value V
}

// Set replaces a key's value, or adds the key at the end.
func (o *Ordered[V]) Set(key string, value V) {
	if i := slices.IndexFunc(*o, func(e Entry[V]) bool { return e.Key == key }); i >= 0 {
		(*o)[i].Value = value
	} else {
		*o = append(*o, Entry[V]{key, value})
	}
}

// MarshalJSON implements json.Marshaler.
func (o Ordered[V]) MarshalJSON() ([]byte, error) {
	text := []byte("{")
	for i, e := range o {
		pair, err := json.Marshal(map[string]V{e.Key: e.Value})
		if err != nil {
			return nil, err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, pair[1:len(pair)-1]...)
	}
	return append(text, '}'), nil
}

// UnmarshalYAML implements yaml.Unmarshaler.
func (o *Ordered[V]) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.MappingNode {
		return fmt.Errorf("line %d: expected a mapping", node.Line)
	}
	for pair := range slices.Chunk(node.Content, 2) {
		var value V
		if err := pair[1].Decode(&value); err != nil {
			return err
		}
		o.Set(pair[0].Value, value)
	}
	return nil
}

// Value is an example, as JSON. The zero Value is no example, and is written as null inside another.
type Value []byte

// MarshalJSON implements json.Marshaler.
func (v Value) MarshalJSON() ([]byte, error) { return json.RawMessage(v).MarshalJSON() }

// UnmarshalYAML implements yaml.Unmarshaler.
func (v *Value) UnmarshalYAML(node *yaml.Node) (err error) {
	var value any
	if err := node.Decode(&value); err != nil {
		return err
	}
	*v, err = json.Marshal(value)
	return err
}
