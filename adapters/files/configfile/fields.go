package configfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/domain/billing"
)

// fields is a mapping whose keys are known. Its readers keep the first thing that is wrong in err.
type fields struct {
	node *yaml.Node
	at   map[string]*yaml.Node
	err  error
}

// fieldsOf takes a key in any case, with or without underscores.
func fieldsOf(node *yaml.Node, what string, known ...string) (*fields, error) {
	list := strings.Join(known[:len(known)-1], ", ")
	if node.Kind != yaml.MappingNode {
		return nil, wrong(node, "expected "+what+" with "+list+" and "+known[len(known)-1])
	}
	f := &fields{node: node, at: map[string]*yaml.Node{}}
	for key, value := range entries(node) {
		i := slices.IndexFunc(known, func(name string) bool { return strings.EqualFold(name, strings.ReplaceAll(key.Value, "_", "")) })
		switch {
		case i < 0:
			return nil, wrong(key, fmt.Sprintf("unknown key %q; use %s or %s", key.Value, list, known[len(known)-1]))
		case f.at[known[i]] != nil:
			return nil, wrong(key, fmt.Sprintf("the key %q stands twice", key.Value))
		}
		f.at[known[i]] = value
	}
	return f, nil
}

// near is a key's value, or the mapping where it has none.
func (f *fields) near(key string) *yaml.Node { return cmp.Or(f.at[key], f.node) }

func (f *fields) has(key string) bool { return f.at[key] != nil && f.at[key].Tag != "!!null" }

func (f *fields) fail(at *yaml.Node, message string) { f.err = cmp.Or(f.err, wrong(at, message)) }

func (f *fields) text(key string) string {
	if !f.has(key) {
		return ""
	}
	if f.at[key].Kind != yaml.ScalarNode {
		f.fail(f.at[key], key+" must be a single value")
	}
	return strings.TrimSpace(f.at[key].Value)
}

func (f *fields) flag(key string) bool {
	switch strings.ToLower(f.text(key)) {
	case "true", "yes", "on":
		return true
	case "false", "no", "off", "":
	default:
		f.fail(f.at[key], key+" must be true or false")
	}
	return false
}

// list reads texts, each of which check may refuse by saying what is wrong with it.
func (f *fields) list(key string, check func(string) string) (texts []string) {
	if !f.has(key) {
		return nil
	}
	if f.at[key].Kind != yaml.SequenceNode {
		f.fail(f.at[key], key+" must be a list, such as [one, another]")
		return nil
	}
	for _, item := range f.at[key].Content {
		text := strings.TrimSpace(resolved(item).Value)
		switch {
		case text == "" || resolved(item).Tag == "!!null":
			f.fail(item, "each of "+key+" must be a text; put one that has a colon in quotes")
		case slices.Contains(texts, text):
			f.fail(item, fmt.Sprintf("%q stands twice in %s", text, key))
		case check(text) != "":
			f.fail(item, check(text))
		}
		texts = append(texts, text)
	}
	return texts
}

// amounts reads limits or quotas, where kind is the word for one of them.
func (f *fields) amounts(key, kind, example string) map[string]int64 {
	node := f.at[key]
	if node == nil {
		return nil
	}
	if node.Kind != yaml.MappingNode && node.Tag != "!!null" {
		f.fail(node, key+" must map names to numbers, such as "+example)
		return nil
	}
	amounts := map[string]int64{}
	for name, value := range entries(node) {
		amount, err := strconv.ParseInt(strings.TrimSuffix(value.Value, ".0"), 10, 64)
		if value.Tag == "!!null" || strings.EqualFold(value.Value, "unlimited") {
			amount, err = billing.Unlimited, nil
		}
		if err != nil || amount < billing.Unlimited {
			f.fail(value, fmt.Sprintf("the %s %q must be a whole number or unlimited", kind, name.Value))
		}
		// YAML reads {seats: 1,000} as seats: 1 and an empty key 000.
		if _, err := strconv.Atoi(name.Value); err == nil && len(name.Value) == 3 && value.Tag == "!!null" {
			f.fail(name, "write each "+kind+" without commas, such as 1000")
		}
		if _, twice := amounts[name.Value]; twice {
			f.fail(name, fmt.Sprintf("the %s %q stands twice", kind, name.Value))
		}
		amounts[name.Value] = amount
	}
	return amounts
}

func looksLike(name, own string) string {
	return fmt.Sprintf("%q looks like %q, which Foyer acts on; write that, or choose a name further from it", name, own)
}
