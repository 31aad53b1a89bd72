package api

import (
	"encoding/json"
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api/openapi"
	"github.com/foyer-project/foyer/adapters/httpserver"
)

var pathParameter = regexp.MustCompile(`[\w-]+/\{(\w+)\}`)

// Describe makes the OpenAPI document of the routes that were added. Their types give its structure, and
// the files of package openapi its prose and examples.
func (a *API) Describe() (doc openapi.Document, err error) {
	if doc.Words, err = openapi.ReadWords(); err != nil {
		return doc, err
	}
	s := shapes{words: doc.Words, named: map[string]openapi.Schema{}}
	doc.OpenAPI, doc.Servers, doc.Paths = "3.1.0", []openapi.Server{{URL: a.site.URL}}, map[string]map[string]openapi.Operation{}
	doc.Info.Title, doc.Info.Version, doc.Info.Description = a.site.Name+" API", a.site.Version, doc.Words.Introduction()
	doc.Components.Schemas = s.named
	doc.Components.SecuritySchemes = map[string]openapi.SecurityScheme{
		"accessToken": {Type: "http", Scheme: "bearer", BearerFormat: "JWT", Description: doc.Words.Credentials["accessToken"]},
		"adminKey":    {Type: "http", Scheme: "bearer", Description: doc.Words.Credentials["adminKey"]},
		"backendKey":  {Type: "http", Scheme: "bearer", Description: doc.Words.Credentials["backendKey"]},
	}
	for _, r := range slices.Concat(a.platform, a.customers) {
		if doc.Paths[r.path] == nil {
			doc.Paths[r.path] = map[string]openapi.Operation{}
		}
		doc.Paths[r.path][strings.ToLower(r.method)] = entry{r, s, doc.Words.Operation(r.platformID())}.operation()
	}
	return doc, nil
}

// DescribeAsJSON gives the text of /openapi.json.
func (a *API) DescribeAsJSON() ([]byte, error) {
	doc, err := a.Describe()
	if err != nil {
		return nil, err
	}
	return json.Marshal(doc)
}

// platformID undoes what inCustomerRealm does to an id.
func (r Route) platformID() string {
	if id, ok := strings.CutPrefix(r.ID, "customer"); ok {
		return strings.ToLower(id[:1]) + id[1:]
	}
	return r.ID
}

// entry is a route with what describes it.
type entry struct {
	Route
	shapes shapes
	prose  openapi.Prose
}

func (e entry) operation() openapi.Operation {
	if e.AlsoNames != nil {
		e.shapes.refer(e.AlsoNames)
	}
	return openapi.Operation{
		OperationID: e.ID, Summary: e.summary, Description: e.prose.About, Tags: []string{e.tag}, Security: e.security(),
		Parameters: e.parameters(), RequestBody: e.requestBody(), Responses: e.responses(),
	}
}

func (r Route) security() []map[string][]string {
	switch r.guard {
	case Bearer:
		return []map[string][]string{{"accessToken": {}}}
	case MaybeBearer:
		return []map[string][]string{{"accessToken": {}}, {}}
	case AdminOnly:
		return []map[string][]string{{"adminKey": {}}, {"backendKey": {string(r.needs)}}, {"accessToken": {}}}
	default:
		return []map[string][]string{}
	}
}

func (e entry) parameters() (all []openapi.Parameter) {
	for _, match := range pathParameter.FindAllStringSubmatch(e.path, -1) {
		all = append(all, e.parameter(match[1], "path", match[0]))
	}
	for _, name := range e.query {
		all = append(all, e.parameter(name, "query", name))
	}
	for _, name := range e.header {
		all = append(all, e.parameter(name, "header", name))
	}
	if e.confirmable() && e.proof != tokenIsEnough {
		all = append(all, e.parameter(headerFactorMethod, "header", headerFactorMethod),
			e.parameter(headerFactorCode, "header", headerFactorCode))
	}
	return all
}

func (e entry) parameter(name, in, sharedAs string) openapi.Parameter {
	words, own := e.prose.Parameters[name]
	if !own {
		words = e.shapes.words.Parameters[sharedAs]
	}
	p := openapi.Parameter{
		Name: name, In: in, Required: in == "path", Description: words.About, Example: words.Example, Schema: openapi.Schema{Type: "string"},
	}
	if name == "limit" {
		p.Schema.Type = "integer"
	}
	return p
}

func (e entry) content(t reflect.Type, replaced openapi.Ordered[openapi.Value]) map[string]openapi.Media {
	return map[string]openapi.Media{fiber.MIMEApplicationJSON: {Schema: new(e.shapes.of(t, nil)), Example: e.shapes.example(t, replaced)}}
}

func (e entry) requestBody() *openapi.Payload {
	if e.upload {
		form := openapi.Schema{Type: "object", Required: []string{"file"}}
		form.Properties.Set("file", openapi.Schema{Type: "string", Format: "binary", Description: e.prose.Parameters["file"].About})
		return &openapi.Payload{Required: true, Content: map[string]openapi.Media{fiber.MIMEMultipartForm: {Schema: &form}}}
	}
	in, confirmed := e.in, e.confirmable() && e.proof != tokenIsEnough
	if in == reflect.TypeFor[None]() {
		if !confirmed {
			return nil
		}
		in = reflect.TypeFor[confirmation]()
	}
	body := &openapi.Payload{Required: len(e.shapes.object(in).Required) > 0, Content: e.content(in, e.prose.Request)}
	if confirmed {
		e.shapes.extend(in, reflect.TypeFor[confirmation]())
	}
	return body
}

// confirmable reports whether the route is a logged-in user's change, which may need a confirmation.
func (r Route) confirmable() bool {
	return (r.guard == Bearer || r.guard == MaybeBearer) && r.changes()
}

func (e entry) responses() map[string]openapi.Payload {
	main := openapi.Payload{Description: http.StatusText(e.status)}
	if e.media != "" {
		main.Content = map[string]openapi.Media{e.media: {}}
	} else if e.out != reflect.TypeFor[None]() && e.out != reflect.TypeFor[Raw]() {
		main.Content = e.content(e.out, e.prose.Answer)
	}
	refusal := map[string]openapi.Media{fiber.MIMEApplicationJSON: {Schema: new(e.shapes.refer(reflect.TypeFor[httpserver.ErrorBody]()))}}
	all := map[string]openapi.Payload{
		strconv.Itoa(e.status): main,
		"4XX":                  {Description: "Refused; nothing was changed", Content: refusal},
		"5XX":                  {Description: "The database or a provider is down; try again", Content: refusal},
	}
	for status, body := range e.other {
		all[strconv.Itoa(status)] = openapi.Payload{Description: http.StatusText(status), Content: e.content(body, nil)}
	}
	if e.RefusalPage {
		refusal[fiber.MIMETextHTML] = openapi.Media{}
	}
	for status, names := range e.Sends {
		answer := all[strconv.Itoa(status)]
		answer.Description, answer.Headers = http.StatusText(status), map[string]openapi.Parameter{}
		if status >= http.StatusBadRequest {
			answer.Content = refusal
		}
		for _, name := range names {
			answer.Headers[name] = openapi.Parameter{Description: e.prose.Parameters[name].About, Schema: openapi.Schema{Type: "string"}}
		}
		all[strconv.Itoa(status)] = answer
	}
	return all
}
