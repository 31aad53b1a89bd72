package polar_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	// newerThanDescription is in Polar's SDK, but not in every copy of its description.
	newerThanDescription = "GET /v1/customers/{id}/members"

	ofJSON = "content/application~1json/schema"
)

// description is Polar's OpenAPI 3.1 file, whose schemas are JSON Schema.
type description struct {
	compiler *jsonschema.Compiler
	Paths    map[string]map[string]struct{ Parameters []parameter }
}

type parameter struct{ Name string }

// fitsTheDescription adds what the SDK's types cannot say: formats, bounds and refusals. The file is
// Polar's and not part of this repository, so FOYER_TEST_POLAR_OPENAPI must name a copy.
func (r recording) fitsTheDescription(t *testing.T) {
	path := os.Getenv("FOYER_TEST_POLAR_OPENAPI")
	if path == "" {
		return
	}
	raw, err := os.ReadFile(path)
	require.NoError(t, err)
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(raw))
	require.NoError(t, err)
	d := description{compiler: jsonschema.NewCompiler()}
	d.compiler.AssertFormat()
	// Go has no lookahead. Only metered prices have such a pattern, and here none would match it.
	d.compiler.UseRegexpEngine(func(pattern string) (jsonschema.Regexp, error) {
		if strings.Contains(pattern, "(?!") {
			pattern = `[^\s\S]`
		}
		return regexp.Compile(pattern)
	})
	require.NoError(t, d.compiler.AddResource("polar.json", document))
	require.NoError(t, json.Unmarshal(raw, &d))

	for _, e := range r.exchanges {
		method, path, _ := strings.Cut(e.Route, " ")
		method = strings.ToLower(method)
		described, known := d.Paths[path][method]
		if !known {
			assert.Equal(t, newerThanDescription, e.Route)
			continue
		}
		operation := "paths/" + url.PathEscape(strings.ReplaceAll(path, "/", "~1")) + "/" + method + "/"
		address, err := url.Parse(e.URL)
		require.NoError(t, err)
		for name, value := range parameters(t, address.Query()) {
			d.holds(t, fmt.Sprintf("%sparameters/%d/schema", operation, slices.Index(described.Parameters, parameter{name})), value)
		}
		if len(e.Request) > 0 {
			d.holds(t, operation+"requestBody/"+ofJSON, e.Request)
		}
		d.holds(t, operation+"responses/"+strconv.Itoa(e.Status)+"/"+ofJSON, e.Answer)
	}
	for _, e := range r.events {
		d.holds(t, "webhooks/"+e.Type+"/post/requestBody/"+ofJSON, e.Body)
	}
	t.Logf("%d exchanges and %d events were held to %s", len(r.exchanges), len(r.events), path)
}

func (d description) holds(t *testing.T, pointer string, raw []byte) {
	t.Helper()
	schema, err := d.compiler.Compile("polar.json#/" + pointer)
	require.NoError(t, err)
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(raw))
	require.NoError(t, err)
	require.NoError(t, schema.Validate(value), "%s", raw)
}
