// Package api is Foyer's JSON API. A handler parses, calls one use case and renders. Routes are
// declared with the types of their input and output, and the OpenAPI document is made from those
// same declarations, so the two cannot drift apart.
package api

import (
	"slices"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
)

// API is what all routes share. Each area has a type that embeds it, names the use cases that its handlers call, and adds its routes
// in Mount.
type API struct {
	gate   *access.Gate
	stepUp *stepup.Service
	server *httpserver.Server
	admin  *admin.Service
	site   site.Site

	platform, customers []Route
}

// New returns an API.
func New(gate *access.Gate, stepUp *stepup.Service, server *httpserver.Server, admin *admin.Service, site site.Site) *API {
	return &API{gate: gate, stepUp: stepUp, server: server, admin: admin, site: site}
}

// AddToPlatform adds routes for staff, under an OpenAPI tag.
func (a *API) AddToPlatform(tag string, routes []Route) {
	a.platform = append(a.platform, tagged(tag, routes)...)
}

// AddToCustomerRealms adds routes below /org/{slug}, unless customer realms are off.
func (a *API) AddToCustomerRealms(routes []Route) {
	if a.site.Customers {
		a.customers = append(a.customers, inCustomerRealm(routes)...)
	}
}

// AddToEveryRealm adds routes for staff and for customers.
func (a *API) AddToEveryRealm(tag string, routes []Route) {
	a.AddToPlatform(tag, routes)
	a.AddToCustomerRealms(slices.Clone(routes))
}

// Publish hands the routes to the server, once all have been added.
func (a *API) Publish() {
	for _, r := range slices.Concat(a.platform, a.customers) {
		r = checkingQuery(a.readingLargeBody(r))
		a.server.App.Add(r.method, r.fiberPath(), a.handler(r))
		if r.method == fiber.MethodGet && !r.consumes {
			a.server.App.Head(r.fiberPath(), a.handler(r))
		}
	}
}
