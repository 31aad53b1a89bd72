// Package openapi holds the API's description: the parts of OpenAPI 3.1 that it needs, and the prose
// and examples that the routes' types cannot give.
package openapi

// Document is what /openapi.json serves.
type Document struct {
	OpenAPI string `json:"openapi"`
	Info    struct {
		Title       string `json:"title"`
		Version     string `json:"version"`
		Description string `json:"description"`
	} `json:"info"`
	Servers    []Server                        `json:"servers"`
	Paths      map[string]map[string]Operation `json:"paths"`
	Components struct {
		Schemas         map[string]Schema         `json:"schemas"`
		SecuritySchemes map[string]SecurityScheme `json:"securitySchemes"`
	} `json:"components"`

	// Words also hold what OpenAPI has no place for: a reading order, and the endpoints of other protocols.
	Words Words `json:"-"`
}

// Server is where the API is served.
type Server struct {
	URL string `json:"url"`
}

// SecurityScheme is a kind of credential.
type SecurityScheme struct {
	Type         string `json:"type"`
	Scheme       string `json:"scheme"`
	BearerFormat string `json:"bearerFormat,omitempty"`
	Description  string `json:"description"`
}

// Operation is a route.
type Operation struct {
	OperationID string                `json:"operationId"`
	Summary     string                `json:"summary"`
	Description string                `json:"description"`
	Tags        []string              `json:"tags"`
	Security    []map[string][]string `json:"security"`
	Parameters  []Parameter           `json:"parameters,omitempty"`
	RequestBody *Payload              `json:"requestBody,omitempty"`
	Responses   map[string]Payload    `json:"responses"`
}

// Parameter is a part of the path or the query, or a header. A response header has no Name and no In.
type Parameter struct {
	Name        string `json:"name,omitempty"`
	In          string `json:"in,omitempty"`
	Description string `json:"description"`
	Required    bool   `json:"required,omitempty"`
	Schema      Schema `json:"schema"`
	Example     Value  `json:"example,omitempty"`
}

// Payload is a request's body or an answer.
type Payload struct {
	Description string               `json:"description,omitempty"`
	Required    bool                 `json:"required,omitempty"`
	Headers     map[string]Parameter `json:"headers,omitempty"`
	Content     map[string]Media     `json:"content,omitempty"`
}

// Media is a payload in one content type.
type Media struct {
	Schema  *Schema `json:"schema,omitempty"`
	Example Value   `json:"example,omitempty"`
}

// SchemaPrefix is what a Ref has before the name of its schema.
const SchemaPrefix = "#/components/schemas/"

// Schema is the part of JSON Schema that the API's shapes need.
type Schema struct {
	Ref                  string          `json:"$ref,omitempty"`
	Description          string          `json:"description,omitempty"`
	Type                 string          `json:"type,omitempty"`
	Format               string          `json:"format,omitempty"`
	Enum                 []string        `json:"enum,omitempty"`
	Items                *Schema         `json:"items,omitempty"`
	Properties           Ordered[Schema] `json:"properties,omitempty"`
	Required             []string        `json:"required,omitempty"`
	AdditionalProperties *Schema         `json:"additionalProperties,omitempty"`
	AnyOf                []Schema        `json:"anyOf,omitempty"`
	Examples             []Value         `json:"examples,omitempty"`
}
