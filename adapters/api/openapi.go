package api

import (
	"encoding/json"
	"net/http"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
)

var pathParameter = regexp.MustCompile(`\{(\w+)\}`)

type document struct {
	OpenAPI string `json:"openapi"`
	Info    struct {
		Title   string `json:"title"`
		Version string `json:"version"`
	} `json:"info"`
	Servers    []urlBody                       `json:"servers"`
	Paths      map[string]map[string]operation `json:"paths"`
	Components struct {
		Schemas         schemas                      `json:"schemas"`
		SecuritySchemes map[string]map[string]string `json:"securitySchemes"`
	} `json:"components"`
}

type operation struct {
	OperationID string                `json:"operationId"`
	Summary     string                `json:"summary"`
	Description string                `json:"description,omitempty"`
	Tags        []string              `json:"tags"`
	Security    []map[string][]string `json:"security"`
	Parameters  []parameter           `json:"parameters,omitempty"`
	RequestBody *payload              `json:"requestBody,omitempty"`
	Responses   map[string]payload    `json:"responses"`
}

type parameter struct {
	Name     string `json:"name"`
	In       string `json:"in"`
	Required bool   `json:"required,omitempty"`
	Schema   schema `json:"schema"`
}

type payload struct {
	Description string           `json:"description,omitempty"`
	Required    bool             `json:"required,omitempty"`
	Headers     map[string]media `json:"headers,omitempty"`
	Content     map[string]media `json:"content,omitempty"`
}

type media struct {
	Schema *schema `json:"schema,omitempty"`
}

// describe makes the OpenAPI 3.1 document.
func (a *API) describe(routes []route) ([]byte, error) {
	doc := document{OpenAPI: "3.1.0", Servers: []urlBody{{URL: a.Site.URL}}, Paths: map[string]map[string]operation{}}
	doc.Info.Title, doc.Info.Version = a.Site.Name+" API", a.Version
	doc.Components.Schemas = schemas{}
	doc.Components.SecuritySchemes = map[string]map[string]string{
		"accessToken": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"},
		"adminKey":    {"type": "http", "scheme": "bearer", "description": "ADMIN_API_KEY"},
		"backendKey":  {"type": "http", "scheme": "bearer", "description": "A key from /api/admin/keys, with the scope that the operation names"},
	}
	for _, r := range routes {
		if doc.Paths[r.path] == nil {
			doc.Paths[r.path] = map[string]operation{}
		}
		if r.alsoNames != nil {
			doc.Components.Schemas.named(r.alsoNames)
		}
		doc.Paths[r.path][strings.ToLower(r.method)] = operation{
			OperationID: r.id, Summary: r.summary, Tags: []string{r.tag}, Security: r.security(),
			Parameters: r.parameters(), RequestBody: r.requestBody(doc.Components.Schemas), Responses: r.responses(doc.Components.Schemas),
		}
	}
	return json.Marshal(doc)
}

func (r route) security() []map[string][]string {
	switch r.guard {
	case bearer:
		return []map[string][]string{{"accessToken": {}}}
	case maybeBearer:
		return []map[string][]string{{"accessToken": {}}, {}}
	case adminOnly:
		return []map[string][]string{{"adminKey": {}}, {"backendKey": {string(r.needs)}}, {"accessToken": {}}}
	default:
		return []map[string][]string{}
	}
}

func (r route) parameters() (all []parameter) {
	text := schema{Type: "string"}
	for _, match := range pathParameter.FindAllStringSubmatch(r.path, -1) {
		all = append(all, parameter{Name: match[1], In: "path", Required: true, Schema: text})
	}
	for _, name := range r.query {
		p := parameter{Name: name, In: "query", Schema: text}
		if name == "limit" {
			p.Schema.Type = "integer"
		}
		all = append(all, p)
	}
	for _, name := range r.header {
		all = append(all, parameter{Name: name, In: "header", Schema: text})
	}
	return all
}

func (r route) requestBody(known schemas) *payload {
	if r.upload {
		file := schema{Type: "object", Required: []string{"file"}, Properties: map[string]schema{"file": {Type: "string", Format: "binary"}}}
		return &payload{Required: true, Content: map[string]media{fiber.MIMEMultipartForm: {Schema: &file}}}
	}
	if r.in == reflect.TypeFor[none]() {
		return nil
	}
	return &payload{Required: len(known.object(r.in).Required) > 0, Content: known.content(r.in)}
}

func (r route) responses(known schemas) map[string]payload {
	main := payload{Description: http.StatusText(r.status)}
	if r.media != "" {
		main.Content = map[string]media{r.media: {}}
	} else if r.out != reflect.TypeFor[none]() && r.out != reflect.TypeFor[raw]() {
		main.Content = known.content(r.out)
	}
	refusal := known.content(reflect.TypeFor[httpserver.ErrorBody]())
	all := map[string]payload{
		strconv.Itoa(r.status): main,
		"4XX":                  {Description: "Refused; nothing was changed", Content: refusal},
		"5XX":                  {Description: "The database or a provider is down; try again", Content: refusal},
	}
	for status, body := range r.other {
		all[strconv.Itoa(status)] = payload{Description: http.StatusText(status), Content: known.content(body)}
	}
	if r.refusalPage {
		refusal[fiber.MIMETextHTML] = media{}
	}
	for status, names := range r.sends {
		answer := all[strconv.Itoa(status)]
		answer.Description, answer.Headers = http.StatusText(status), map[string]media{}
		if status >= http.StatusBadRequest {
			answer.Content = refusal
		}
		for _, name := range names {
			answer.Headers[name] = media{Schema: &schema{Type: "string"}}
		}
		all[strconv.Itoa(status)] = answer
	}
	return all
}
