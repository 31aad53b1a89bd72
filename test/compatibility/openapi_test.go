package compatibility

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// contract is a description as lines. An offer may not be taken away, and no demand may be added to
// a route or an object that was there before.
type contract struct {
	offers []string
	// demands maps each to the offer that it is about.
	demands map[string]string
}

func (c *contract) offer(words ...any) string {
	line := strings.TrimSpace(fmt.Sprintln(words...))
	c.offers = append(c.offers, line)
	return line
}

func parse(t *testing.T, text []byte) *openapi3.T {
	doc, err := openapi3.NewLoader().LoadFromData(text)
	require.NoError(t, err)
	return doc
}

func contractOf(doc *openapi3.T) *contract {
	c := &contract{demands: map[string]string{}}
	for name := range doc.Components.Schemas {
		c.offer("a schema is called", name)
	}
	for path, item := range doc.Paths.Map() {
		for method, operation := range item.Operations() {
			c.operation(c.offer(method, path), operation)
		}
	}
	return c
}

func (c *contract) operation(route string, o *openapi3.Operation) {
	c.offer(route, "is called", o.OperationID)
	if o.Security == nil || len(*o.Security) == 0 ||
		slices.ContainsFunc(*o.Security, func(s openapi3.SecurityRequirement) bool { return len(s) == 0 }) {
		c.offer(route, "needs no token")
	}
	for _, p := range o.Parameters {
		if line := c.offer(route, "takes", p.Value.Name, "in the", p.Value.In); p.Value.Required {
			c.demands[line+", always"] = route
		}
	}
	if o.RequestBody != nil {
		if o.RequestBody.Value.Required {
			c.demands[route+" needs a body"] = route
		}
		for kind, media := range o.RequestBody.Value.Content {
			c.input(route, route+" takes "+kind+" ", media.Schema)
		}
	}
	for status, response := range o.Responses.Map() {
		answer := c.offer(route, "answers", status)
		for kind, media := range response.Value.Content {
			c.output(answer+" "+kind+" ", media.Schema)
		}
	}
}

func (c *contract) input(owner, at string, ref *openapi3.SchemaRef) {
	if ref == nil {
		return
	}
	s := ref.Value
	for _, kind := range s.Type.Slice() {
		c.offer(at, "as", kind)
	}
	for _, value := range s.Enum {
		c.offer(at, "=", value)
	}
	for _, name := range s.Required {
		c.demands[at+"."+name+" is required"] = owner
	}
	for name, field := range s.Properties {
		c.input(c.offer(at+"."+name), at+"."+name, field)
	}
	c.input(owner, at+"[]", s.Items)
}

// output puts all of a field's types on one line, so that one which can now be null is missed.
func (c *contract) output(at string, ref *openapi3.SchemaRef) {
	if ref == nil {
		return
	}
	s := ref.Value
	choices := slices.Concat(s.OneOf, s.AnyOf)
	c.offer(at, "is", s.Type.Slice(), s.Format, "of", len(choices), "choices")
	for _, name := range s.Required {
		c.offer(at+"."+name, "is always there")
	}
	for name, field := range s.Properties {
		c.output(at+"."+name, field)
	}
	for _, choice := range slices.Concat(choices, s.AllOf) {
		c.output(at, choice)
	}
	c.output(at+"[]", s.Items)
	c.output(at+"{}", s.AdditionalProperties.Schema)
}

func breaks(before, after *contract) []string {
	found := without(before.offers, after.offers)
	for demand, about := range after.demands {
		if _, old := before.demands[demand]; !old && slices.Contains(before.offers, about) {
			found = append(found, demand)
		}
	}
	return found
}

func TestEveryReleasedRouteAndFieldIsStillDescribedAndNothingMoreIsDemanded(t *testing.T) {
	served := harness.Start(t).Client().Get("/openapi.json").Is(200).Body
	today := contractOf(parse(t, served))
	for path, text := range released(t, "openapi.json", served) {
		assert.Empty(t, breaks(contractOf(parse(t, text)), today), path)
	}
}

func TestEachKindOfBreakInADescriptionIsFound(t *testing.T) {
	text := harness.Start(t).Client().Get("/openapi.json").Is(200).Body
	login := func(doc *openapi3.T) *openapi3.Schema {
		return doc.Paths.Value("/api/auth/login").Post.RequestBody.Value.Content.Get("application/json").Schema.Value
	}
	user := func(doc *openapi3.T) *openapi3.Schema {
		return doc.Paths.Value("/api/auth/check").Get.Responses.Status(200).Value.Content.Get(
			"application/json").Schema.Value.Properties["user"].Value
	}
	for want, spoil := range map[string]func(doc *openapi3.T){
		"POST /api/auth/logout":         func(doc *openapi3.T) { doc.Paths.Delete("/api/auth/logout") },
		".rememberMe as boolean":        func(doc *openapi3.T) { delete(login(doc).Properties, "rememberMe") },
		".rememberMe is required":       func(doc *openapi3.T) { login(doc).Required = append(login(doc).Required, "rememberMe") },
		".user.email is [string]":       func(doc *openapi3.T) { user(doc).Properties["email"].Value.Type = &openapi3.Types{"string", "null"} },
		".user.email is always there":   func(doc *openapi3.T) { user(doc).Required = nil },
		"takes permission in the query": func(doc *openapi3.T) { doc.Paths.Value("/api/auth/check").Get.Parameters = nil },
	} {
		spoiled := parse(t, text)
		spoil(spoiled)
		assert.Contains(t, strings.Join(breaks(contractOf(parse(t, text)), contractOf(spoiled)), "\n"), want)
	}
}
