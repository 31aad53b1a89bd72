// Package api is Foyer's JSON API. A handler parses, calls one use case and renders. Routes are
// declared with the types of their input and output, and the OpenAPI document is made from those
// same declarations, so the two cannot drift apart.
package api

import (
	"slices"
	"sync"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/application/federation"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/application/upkeep"
)

// API holds the use cases behind the routes.
type API struct {
	Server     *httpserver.Server
	Site       site.Site
	Version    string
	Gate       *access.Gate
	SignIn     *signin.Service
	Accounts   *account.Service
	MFA        *mfa.Service
	Passkeys   *passkeys.Service
	Federation *federation.Service
	Teams      *teams.Service
	Payments   *payments.Service
	Customers  *customers.Service
	Admin      *admin.Service
	Upkeep     *upkeep.Service

	document func() ([]byte, error)
}

// Mount adds the routes to the server.
func (a *API) Mount() {
	routes := a.routes()
	a.document = sync.OnceValues(func() ([]byte, error) { return a.describe(routes) })
	for _, r := range routes {
		a.Server.App.Add(r.method, r.fiberPath(), a.handler(r))
		if r.method == fiber.MethodGet && !r.consumes {
			a.Server.App.Head(r.fiberPath(), a.handler(r))
		}
	}
}

// routes lists every route. The account and team routes exist once in each kind of realm. The
// session check comes first, since the router tries routes in order.
func (a *API) routes() []route {
	everyRealm := slices.Concat(
		tagged("Sessions", a.sessionRoutes()), tagged("Accounts", a.accountRoutes()), tagged("Second factors", a.mfaRoutes()),
		tagged("Passkeys", a.passkeyRoutes()), tagged("SSO", a.ssoRoutes()),
		tagged("Organizations", a.orgRoutes()), tagged("Members", a.memberRoutes()),
	)
	return slices.Concat(
		everyRealm, tagged("Accounts", a.activationRoutes()), tagged("Billing", a.billingRoutes()),
		tagged("Customers", a.customerRoutes()), tagged("Admin", a.adminRoutes()), tagged("Operations", a.operationRoutes()),
		inCustomerRealm(slices.Concat(everyRealm, tagged("Wholesale", a.wholesaleRoutes()))),
	)
}
