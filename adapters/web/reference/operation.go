package reference

import (
	"maps"
	"slices"
	"strings"

	"github.com/gosimple/slug"

	"github.com/foyer-project/foyer/adapters/api/openapi"
)

type operation struct {
	Anchor, Summary, Method, Path string
	About                         []paragraph
	// Credential is empty for an endpoint of another protocol, whose text says it.
	Credential       paragraph
	EveryRealm       bool
	Parameters, Body []field
	Answers          []answer
	Curl             string
}

type answer struct {
	Status, Description string
	// Type is set where there is a body, and Fields where that is one kind of object.
	Type            paragraph
	Fields, Headers []field
	Example         string
}

func (l layout) operation(method, path string, o openapi.Operation) operation {
	_, everyRealm := l.Paths[realmPrefix+path][method]
	shown := operation{
		Anchor: o.OperationID, Summary: o.Summary, Method: strings.ToUpper(method), Path: path,
		About: paragraphs(o.Description), Credential: spans(credential(o)), EveryRealm: everyRealm,
	}
	for _, p := range o.Parameters {
		shown.Parameters = append(shown.Parameters, field{
			Name: p.Name, Type: paragraph{{Text: "in the " + p.In}}, Required: p.Required, About: spans(p.Description),
		})
	}
	if o.RequestBody != nil {
		for _, media := range o.RequestBody.Content {
			shown.Body = l.fields(l.resolve(*media.Schema))
		}
	}
	for _, status := range slices.Sorted(maps.Keys(o.Responses)) {
		// Errors are described once, in the overview.
		if !strings.HasSuffix(status, "XX") {
			shown.Answers = append(shown.Answers, l.answer(status, o.Responses[status]))
		}
	}
	shown.Curl = l.curl(shown.Method, path, o)
	return shown
}

func (l layout) endpoint(route string, e openapi.Endpoint) operation {
	shown := operation{Anchor: slug.Make(route), Summary: e.Summary, About: paragraphs(e.About)}
	shown.Method, shown.Path, _ = strings.Cut(route, " ")
	if len(e.Curl) > 0 {
		shown.Curl = command(quote(l.Servers[0].URL+e.Curl[0]), e.Curl[1:])
	}
	return shown
}

func (l layout) answer(status string, p openapi.Payload) answer {
	shown := answer{Status: status, Description: p.Description}
	for _, name := range slices.Sorted(maps.Keys(p.Headers)) {
		shown.Headers = append(shown.Headers, field{Name: name, Type: paragraph{{Text: "header"}}, About: spans(p.Headers[name].Description)})
	}
	// JSON is the first, where there are several.
	if kinds := slices.Sorted(maps.Keys(p.Content)); len(kinds) > 0 {
		media := p.Content[kinds[0]]
		shown.Type, shown.Example = paragraph{{Text: kinds[0]}}, indent(media.Example)
		if media.Schema != nil {
			shown.Type, shown.Fields = l.typeOf(*media.Schema), l.fields(l.resolve(*media.Schema))
		}
	}
	return shown
}

// scope is that of a backend key, for an operation that takes one.
func scope(o openapi.Operation) string {
	for _, way := range o.Security {
		if scopes := way["backendKey"]; len(scopes) > 0 {
			return scopes[0]
		}
	}
	return ""
}

func credential(o openapi.Operation) string {
	switch {
	case scope(o) != "":
		return "A backend key with the scope `" + scope(o) + "`, the admin key, or a platform admin's access token."
	case len(o.Security) == 0:
		return "None."
	case len(o.Security) == 1:
		return "An access token."
	}
	return "An access token, where the text above asks for one."
}
