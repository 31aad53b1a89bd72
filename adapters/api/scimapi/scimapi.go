// Package scimapi serves SCIM 2.0 (RFC 7643 and 7644) on elimity-com/scim. The library routes,
// describes the schemas and shapes the answers. What providers send beyond the RFCs is put into their
// form first. Resources are untyped here because the library's are, and go no further than this package.
package scimapi

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"

	protocol "github.com/elimity-com/scim"
	"github.com/elimity-com/scim/optional"
	"github.com/elimity-com/scim/schema"
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/scim"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	mediaType  = "application/scim+json"
	maxBody    = 1<<20 + 1<<19
	maxResults = 200
)

var errTooLarge = fault.New(fault.KindTooLarge, httpserver.ErrTooLarge.Code,
	"A request may have 1.5 MiB. Send a large group's members in several.")

type endpoints struct {
	server *httpserver.Server
	scim   *scim.Service

	library protocol.Server
}

// call is one request, as the library's handlers find it in their context.
type call struct {
	*scim.Sync
	query url.Values
	// filter is read before the library sees the request, which would refuse Entra's.
	filter [][]directory.Term
	// literals are the strings in the paths of a patch.
	literals literals
	// members counts those in the answer.
	members int
	// err is a handler's. The library would turn some statuses into 500.
	err error
}

type callKey struct{}

func callOf(r *http.Request) *call { return r.Context().Value(callKey{}).(*call) }

func (c *call) note(err error) error {
	c.err = err
	return err
}

// Mount adds the endpoints to the server.
func Mount(server *httpserver.Server, scim *scim.Service) (err error) {
	e := &endpoints{server: server, scim: scim}
	e.library, err = protocol.NewServer(&protocol.ServerArgs{
		ServiceProviderConfig: &protocol.ServiceProviderConfig{
			MaxResults: maxResults, SupportFiltering: true, SupportPatch: true,
			AuthenticationSchemes: []protocol.AuthenticationScheme{{
				Type: protocol.AuthenticationTypeOauthBearerToken, Name: "Bearer token", Description: "The organization's SCIM token.", Primary: true,
			}},
		},
		ResourceTypes: []protocol.ResourceType{
			{
				ID: optional.NewString("User"), Name: "User", Endpoint: "/Users", Schema: schema.CoreUserSchema(),
				SchemaExtensions: []protocol.SchemaExtension{{Schema: schema.ExtensionEnterpriseUser()}}, Handler: users{},
			},
			{ID: optional.NewString("Group"), Name: "Group", Endpoint: "/Groups", Schema: schema.CoreGroupSchema(), Handler: groups{}},
		},
	}, protocol.WithBaseURL(e.scim.BaseURL()))
	e.server.App.All(directory.BasePath+"/*", e.serve)
	return err
}

func (e *endpoints) serve(c *fiber.Ctx) error {
	caller, err := e.server.Caller(c)
	if err != nil {
		return e.refuse(c, nil, err)
	}
	// Some of Okta's connectors send the field as it was pasted, without a scheme.
	words := append([]string{""}, strings.Fields(c.Get(fiber.HeaderAuthorization))...)
	token := words[len(words)-1]
	sync, err := e.scim.Admit(c.UserContext(), caller, token)
	if err == nil {
		// An organization has one token, which so stands for it.
		err = e.server.ReadBody(c, token, maxBody)
	}
	if errors.Is(err, httpserver.ErrTooLarge) {
		err = errTooLarge
	}
	if err == nil {
		err = e.delegate(c, &call{Sync: sync})
	}
	if err != nil {
		return e.refuse(c, sync, err)
	}
	return nil
}

func (e *endpoints) delegate(c *fiber.Ctx, call *call) (err error) {
	path, body := "/"+strings.Trim(c.Params("*"), "/"), c.Request().Body()
	if call.query, err = url.ParseQuery(string(c.Request().URI().QueryString())); err != nil {
		return refusal(invalidSyntax, "The query is not well-formed.")
	}
	collection, _, _ := strings.Cut(path[1:], "/")
	if k, known := kinds()[collection]; known {
		if call.filter, err = k.readFilter(call.query.Get("filter")); err != nil {
			return err
		}
		if body, err = k.normalize(c.Method(), body, &call.literals); err != nil {
			return err
		}
	}
	call.query.Del("filter")
	request, err := http.NewRequestWithContext(context.WithValue(c.UserContext(), callKey{}, call), c.Method(), "/", bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.URL.Path, request.URL.RawQuery = path, call.query.Encode()
	var answer httpserver.Recorder
	e.library.ServeHTTP(&answer, request)
	if call.err != nil || answer.Status >= http.StatusBadRequest {
		return cmp.Or(call.err, refusalIn(&answer))
	}
	if location := answer.Header().Get(fiber.HeaderLocation); location != "" {
		c.Location(location)
	}
	c.Set(fiber.HeaderContentType, mediaType)
	return c.Status(answer.Status).Send(answer.Bytes())
}
