package httpserver

import (
	"errors"
	"regexp"
	"slices"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
)

// ErrCrossSite refuses a request that another site made a browser send.
var ErrCrossSite = fault.New(fault.KindForbidden, "CSRF_REJECTED",
	"This request came from another site, or its form is too old. Reload the page and try again.")

// openToAll matches the metadata of issuers, whose handlers answer every origin themselves.
var openToAll = regexp.MustCompile(`^/\.well-known/(openid-configuration|oauth-authorization-server)`)

// Source is what a browser says of where a request was made.
type Source int

// The sources.
const (
	// SourceUnknown is a client that is no browser, or a very old one.
	SourceUnknown Source = iota
	// SourceTrusted is this site or an allowed origin.
	SourceTrusted
	SourceForeign
)

// Source reads Sec-Fetch-Site and Origin, which no page can forge. A sibling host is foreign
// unless it is allowed, although SameSite cookies go to it.
func (s *Server) Source(c *fiber.Ctx) Source {
	fetchSite, origin := c.Get("Sec-Fetch-Site"), c.Get(fiber.HeaderOrigin)
	switch {
	case fetchSite == "same-origin" || fetchSite == "none" || s.config.Site.Trusts(origin):
		return SourceTrusted
	case fetchSite == "" && origin == "":
		return SourceUnknown
	}
	return SourceForeign
}

// crossOrigin lets the allowed origins call the API with credentials, and the host's own browser
// apps with their tokens alone. It reports a preflight.
func (s *Server) crossOrigin(c *fiber.Ctx) (preflight bool) {
	origin := c.Get(fiber.HeaderOrigin)
	if origin != "" || len(s.config.Site.AllowedOrigins) > 0 {
		c.Set(fiber.HeaderVary, fiber.HeaderOrigin)
	}
	switch {
	case origin == "" || !apiPath.MatchString(c.Path()) || openToAll.MatchString(c.Path()):
		return false
	case slices.Contains(s.config.Site.AllowedOrigins, origin):
		c.Set(fiber.HeaderAccessControlAllowCredentials, "true")
	case origin == s.config.Site.URL || !s.appRunsAt(c, origin):
		return false
	}
	c.Set(fiber.HeaderAccessControlAllowOrigin, origin)
	c.Set(fiber.HeaderAccessControlExposeHeaders, "Retry-After, X-Request-Id")
	if c.Method() != fiber.MethodOptions {
		return false
	}
	c.Set(fiber.HeaderAccessControlAllowMethods, "GET, POST, PUT, PATCH, DELETE")
	c.Set(fiber.HeaderAccessControlAllowHeaders,
		"Authorization, Content-Type, X-Token-Transport, X-Two-Factor-Method, X-Two-Factor-Code, Traceparent, Tracestate")
	c.Set(fiber.HeaderAccessControlMaxAge, "3600")
	return true
}

// appRunsAt returns false during an outage, when the request would fail anyway.
func (s *Server) appRunsAt(c *fiber.Ctx, origin string) bool {
	caller, err := s.CallerByPath(c)
	if s.AppRunsAt == nil || (err != nil && !errors.Is(err, tenant.ErrSuspended)) {
		return false
	}
	runs, err := s.AppRunsAt(c.UserContext(), caller.Realm, origin)
	return runs && err == nil
}
