// Package oauthapi serves the endpoints of OAuth and OpenID Connect that programs call, on
// zitadel/oidc. Those that a browser opens are pages. No cookie counts here, so any origin may call.
package oauthapi

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/gofiber/fiber/v2"
	"github.com/zitadel/oidc/v3/pkg/op"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/tenant"
)

// The paths below an issuer.
const (
	authorizePath  = "/oauth/authorize"
	tokenPath      = "/oauth/token"
	userinfoPath   = "/oauth/userinfo"
	keysPath       = "/oauth/jwks"
	revokePath     = "/oauth/revoke"
	introspectPath = "/oauth/introspect"
	devicePath     = "/oauth/device"
	logoutPath     = "/oauth/logout"
	registerPath   = "/oauth/register"

	openIDMetadata = "/.well-known/openid-configuration"
	oauthMetadata  = "/.well-known/oauth-authorization-server"
)

type endpoints struct {
	server   *httpserver.Server
	oauth    *oauth.Service
	settings oauth.Settings
	site     site.Site

	library func() http.Handler
}

// call is one request. Its realm may be closed: apps must still learn that their tokens are invalid.
type call struct {
	*fiber.Ctx
	caller access.Caller
}

// Mount adds the endpoints of every realm to the server.
func Mount(server *httpserver.Server, oauth *oauth.Service, settings oauth.Settings, site site.Site) {
	e := &endpoints{server: server, oauth: oauth, settings: settings, site: site}
	// Made at the first call, since the library logs each of its routes.
	e.library = sync.OnceValue(func() http.Handler {
		return op.RegisterServer(&provider{endpoints: e}, op.Endpoints{
			Token: op.NewEndpoint(tokenPath), Userinfo: op.NewEndpoint(userinfoPath), Revocation: op.NewEndpoint(revokePath),
			Introspection: op.NewEndpoint(introspectPath), DeviceAuthorization: op.NewEndpoint(devicePath),
		}, op.WithServerCORSOptions(nil))
	})
	realms := []string{""}
	if e.site.Customers {
		realms = append(realms, httpserver.RealmPrefix)
		// Clients differ in where they put an issuer's path.
		e.on(openIDMetadata+httpserver.RealmPrefix, e.metadata, fiber.MethodGet)
		e.on(httpserver.RealmPrefix+oauthMetadata, e.metadata, fiber.MethodGet)
	}
	for _, realm := range realms {
		e.on(realm+openIDMetadata, e.metadata, fiber.MethodGet)
		e.on(oauthMetadata+realm, e.metadata, fiber.MethodGet)
		e.on(realm+keysPath, e.keys, fiber.MethodGet)
		e.on(realm+registerPath, e.register, fiber.MethodPost)
		e.on(realm+userinfoPath, e.userinfo, fiber.MethodGet, fiber.MethodPost)
		for _, path := range []string{tokenPath, revokePath, introspectPath, devicePath} {
			e.on(realm+path, e.forClients(path), fiber.MethodPost)
		}
	}
}

func (e *endpoints) on(path string, handle func(call) error, methods ...string) {
	e.server.App.All(path, func(c *fiber.Ctx) error {
		c.Set(fiber.HeaderAccessControlAllowOrigin, "*")
		c.Set(fiber.HeaderAccessControlExposeHeaders, "WWW-Authenticate, Retry-After")
		allowed := strings.Join(methods, ", ")
		if c.Method() == fiber.MethodOptions {
			c.Set(fiber.HeaderAccessControlAllowMethods, allowed)
			// The wildcard does not cover Authorization.
			c.Set(fiber.HeaderAccessControlAllowHeaders, "Authorization, *")
			c.Set(fiber.HeaderAccessControlMaxAge, "3600")
			return c.SendStatus(fiber.StatusNoContent)
		}
		caller, err := e.server.Caller(c)
		if errors.Is(err, tenant.ErrSuspended) {
			caller.RealmClosed, err = true, nil
		}
		if method := strings.Replace(c.Method(), fiber.MethodHead, fiber.MethodGet, 1); !slices.Contains(methods, method) {
			c.Set(fiber.HeaderAllow, allowed)
			err = fiber.ErrMethodNotAllowed
		}
		if err == nil {
			err = handle(call{c, caller})
		}
		if err != nil {
			return c.JSON(e.refuse(c, err))
		}
		return nil
	})
}
