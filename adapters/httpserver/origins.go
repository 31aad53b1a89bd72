package httpserver

import (
	"slices"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

// ErrCrossSite refuses a request that another site made a browser send.
var ErrCrossSite = fault.New(fault.KindForbidden, "CSRF_REJECTED", "This request came from another site, or its form is too old. Reload the page and try again.")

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

// crossOrigin lets the allowed origins call the API with credentials, and reports a preflight.
func (s *Server) crossOrigin(c *fiber.Ctx) (preflight bool) {
	if len(s.config.Site.AllowedOrigins) == 0 {
		return false
	}
	c.Set(fiber.HeaderVary, fiber.HeaderOrigin)
	origin := c.Get(fiber.HeaderOrigin)
	if !slices.Contains(s.config.Site.AllowedOrigins, origin) || !apiPath.MatchString(c.Path()) {
		return false
	}
	c.Set(fiber.HeaderAccessControlAllowOrigin, origin)
	c.Set(fiber.HeaderAccessControlAllowCredentials, "true")
	c.Set(fiber.HeaderAccessControlExposeHeaders, "Retry-After, X-Request-Id")
	if c.Method() != fiber.MethodOptions {
		return false
	}
	c.Set(fiber.HeaderAccessControlAllowMethods, "GET, POST, PUT, PATCH, DELETE")
	c.Set(fiber.HeaderAccessControlAllowHeaders, "Authorization, Content-Type, X-Token-Transport, X-Two-Factor-Method, X-Two-Factor-Code")
	c.Set(fiber.HeaderAccessControlMaxAge, "3600")
	return true
}
