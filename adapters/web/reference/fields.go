package reference

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/api/openapi"
)

type field struct {
	Name        string
	Type, About paragraph
	Required    bool
}

type paragraph []span

// span is plain text, code, or a link to the object that it names.
type span struct {
	Text         string
	Code, Object bool
}

func paragraphs(text string) (all []paragraph) {
	for p := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		all = append(all, spans(p))
	}
	return all
}

func spans(text string) (p paragraph) {
	for i, part := range strings.Split(text, "`") {
		p = append(p, span{Text: part, Code: i%2 == 1})
	}
	return p
}

func (l layout) resolve(s openapi.Schema) openapi.Schema {
	if name, ok := strings.CutPrefix(s.Ref, openapi.SchemaPrefix); ok {
		return l.Components.Schemas[name]
	}
	return s
}

func (l layout) fields(object openapi.Schema) (all []field) {
	for _, p := range object.Properties {
		all = append(all, field{
			Name: p.Key, Type: l.typeOf(p.Value), About: spans(p.Value.Description), Required: slices.Contains(object.Required, p.Key),
		})
		// An object without a name has no section of its own.
		for _, inner := range l.fields(p.Value) {
			inner.Name = p.Key + "." + inner.Name
			all = append(all, inner)
		}
	}
	return all
}

func (l layout) typeOf(s openapi.Schema) (p paragraph) {
	switch name, named := strings.CutPrefix(s.Ref, openapi.SchemaPrefix); {
	case named:
		l.linked[name] = true
		return paragraph{{Text: name, Object: true}}
	case s.Items != nil:
		return append(paragraph{{Text: "array of "}}, l.typeOf(*s.Items)...)
	case s.AdditionalProperties != nil && s.AdditionalProperties.Type+s.AdditionalProperties.Ref != "":
		return append(paragraph{{Text: "map of "}}, l.typeOf(*s.AdditionalProperties)...)
	case len(s.Enum) > 0:
		return spans("`" + strings.Join(s.Enum, "` | `") + "`")
	case len(s.AnyOf) == 0:
		return paragraph{{Text: cmp.Or(s.Format, s.Type)}}
	}
	for _, choice := range s.AnyOf {
		p = append(append(p, span{Text: " or "}), l.typeOf(choice)...)
	}
	return p[1:]
}

// forReading takes back the escapes that encoding/json adds for HTML, which the template makes itself.
var forReading = strings.NewReplacer(`\u0026`, "&", `\u003c`, "<", `\u003e`, ">")

// indent gives nothing where there is no example.
func indent(example openapi.Value) string {
	var text bytes.Buffer
	_ = json.Indent(&text, example, "", "  ")
	return forReading.Replace(text.String())
}
