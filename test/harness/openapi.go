package harness

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/stretchr/testify/require"
)

var apiPath = regexp.MustCompile(`^(/org/[^/]+)?/api/`)

// description is /openapi.json, which is the same for every installation.
type description struct {
	// matcher finds a request's key in routes: OpenAPI's path templates are valid patterns for it.
	matcher *http.ServeMux
	routes  map[string]*routers.Route
}

var described struct {
	sync.Mutex
	*description
}

func (f *Foyer) describe() (*description, error) {
	described.Lock()
	defer described.Unlock()
	if described.description != nil {
		return described.description, nil
	}
	request, err := http.NewRequest(http.MethodGet, f.URL+"/openapi.json", nil)
	if err != nil {
		return nil, err
	}
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	raw, err := io.ReadAll(response.Body)
	if err != nil {
		return nil, err
	}
	doc, err := openapi3.NewLoader().LoadFromData(raw)
	if err != nil {
		return nil, err
	}
	d := &description{matcher: http.NewServeMux(), routes: map[string]*routers.Route{}}
	for path, item := range doc.Paths.Map() {
		for method, operation := range item.Operations() {
			d.matcher.Handle(method+" "+path, http.NotFoundHandler())
			d.routes[method+" "+path] = &routers.Route{Spec: doc, Path: path, PathItem: item, Method: method, Operation: operation}
		}
	}
	described.description = d
	return d, nil
}

// Routes lists the operations of /openapi.json, such as "GET /api/orgs/{org}".
func (f *Foyer) Routes() []string {
	f.t.Helper()
	d, err := f.describe()
	require.NoError(f.t, err)
	return slices.Sorted(maps.Keys(d.routes))
}

// Operation gives the description of one of the Routes.
func (f *Foyer) Operation(route string) *openapi3.Operation {
	f.t.Helper()
	d, err := f.describe()
	require.NoError(f.t, err)
	require.Contains(f.t, d.routes, route)
	return d.routes[route].Operation
}

// Inputs lists the fields of a route's JSON body.
func (f *Foyer) Inputs(route string) []string {
	f.t.Helper()
	if body := f.Operation(route).RequestBody; body != nil {
		if media := body.Value.Content.Get("application/json"); media != nil && media.Schema != nil {
			return slices.Sorted(maps.Keys(media.Schema.Value.Properties))
		}
	}
	return nil
}

// TakesToken reports whether a route looks at an access token or a key.
func (f *Foyer) TakesToken(route string) bool {
	f.t.Helper()
	security := f.Operation(route).Security
	return security != nil && len(*security) > 0
}

func (f *Foyer) conforms(request *http.Request, r Response) error {
	// Preflights and the redirect to HTTPS are the server's, in front of every route.
	if request.Method == http.MethodHead || request.Method == http.MethodOptions || r.Status == http.StatusPermanentRedirect {
		return nil
	}
	d, err := f.describe()
	if err != nil {
		return fmt.Errorf("load /openapi.json: %w", err)
	}
	_, pattern := d.matcher.Handler(request)
	route := d.routes[pattern]
	if route == nil {
		if apiPath.MatchString(request.URL.Path) && r.Status < http.StatusBadRequest {
			return errors.New("the route is missing from /openapi.json")
		}
		return nil
	}
	if request.URL.Query().Get("accept") == "keys" && r.Header.Get("X-Foyer-Key-Id") != "" {
		var answer any
		return errors.Join(json.Unmarshal(r.Body, &answer),
			route.Spec.Components.Schemas["KeyCheck"].Value.VisitJSON(answer, openapi3.EnableJSONSchema2020()))
	}
	input := &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{Request: request, Route: route},
		Status:                 r.Status, Header: r.Header,
		Options: &openapi3filter.Options{
			IncludeResponseStatus: true,
			ExcludeResponseBody:   r.Status < http.StatusBadRequest && !strings.Contains(r.Header.Get("Content-Type"), "json"),
		},
	}
	judged := bodyOf(route, r)
	if _, known := validBodies.Load(judged); known && judged.schema != nil {
		input.Options.ExcludeResponseBody = true
	}
	if err := openapi3filter.ValidateResponse(context.Background(), input.SetBodyBytes(r.Body)); err != nil {
		return err
	}
	if !input.Options.ExcludeResponseBody {
		validBodies.Store(judged, true)
	}
	return nil
}

// validBodies holds each describedBody that has passed. The validator compiles a schema anew for every body,
// and a walk over the routes gets the same refusal thousands of times.
var validBodies sync.Map

type describedBody struct {
	// schema is nil where the route describes no such answer.
	schema *openapi3.Schema
	digest [sha256.Size]byte
}

func bodyOf(route *routers.Route, r Response) describedBody {
	body := describedBody{digest: sha256.Sum256(r.Body)}
	if answer := cmp.Or(route.Operation.Responses.Status(r.Status), route.Operation.Responses.Default()); answer != nil {
		if media := answer.Value.Content.Get(r.Header.Get("Content-Type")); media != nil && media.Schema != nil {
			body.schema = media.Schema.Value
		}
	}
	return body
}
