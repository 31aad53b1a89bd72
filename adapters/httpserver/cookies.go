package httpserver

import (
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/realm"
)

const (
	// deviceCookie is random and logs nobody in, so all realms share it.
	deviceCookie   = "foyer_device"
	deviceLifetime = 400 * 24 * time.Hour
	// maxTwins limits how many cookies of one name are tried. Such twins differ only in their domain.
	maxTwins = 4
)

// Cookie is one of a realm's HttpOnly cookies.
type Cookie struct {
	fiber.Cookie
	// host is the one that sets it.
	host string
}

func (s *Server) cookie(in realm.Realm, operators, customers, path, sameSite string) Cookie {
	name := operators
	if !in.IsPlatform() {
		name = customers
	}
	if path = in.Path(path); path == "" {
		path = "/"
	}
	return Cookie{
		fiber.Cookie{Name: name, Path: path, Domain: s.config.CookieDomain, Secure: s.secure, HTTPOnly: true, SameSite: sameSite}, s.host,
	}
}

// PageCookie identifies the session on pages. It is Lax, so that a return from the payment provider or a link in an email arrives
// logged in.
func (s *Server) PageCookie(in realm.Realm) Cookie {
	return s.cookie(in, "foyer_session", "foyer_customer", "", fiber.CookieSameSiteLaxMode)
}

// RefreshCookie holds the refresh token.
func (s *Server) RefreshCookie(in realm.Realm) Cookie {
	return s.cookie(in, "foyer_refresh", "foyer_customer_refresh", "/api/auth", fiber.CookieSameSiteStrictMode)
}

// MFACookie carries the MFA token to the second-factor page, so that no URL does.
func (s *Server) MFACookie(in realm.Realm) Cookie {
	k := s.cookie(in, "foyer_mfa", "foyer_customer_mfa", "/login", fiber.CookieSameSiteLaxMode)
	k.Domain = ""
	return k
}

// ResumeCookie holds an admin's own page cookie while they impersonate somebody. No host app sees it.
func (s *Server) ResumeCookie() Cookie {
	k := s.cookie(s.config.Site.Platform(), "foyer_resume", "", "", fiber.CookieSameSiteStrictMode)
	k.Domain = ""
	return k
}

// Read gives the cookie's value in the request, or nothing.
func (k Cookie) Read(c *fiber.Ctx) string { return c.Cookies(k.Name) }

// All gives each value of the cookie in the request. A browser keeps one for every domain that it
// was set for, so there are several once COOKIE_DOMAIN has changed, and their order tells nothing.
func (k Cookie) All(c *fiber.Ctx) (values []string) {
	c.Request().Header.VisitAllCookie(func(name, value []byte) {
		if string(name) == k.Name && len(value) > 0 && len(values) < maxTwins {
			values = append(values, string(value))
		}
	})
	return values
}

// Write sets the cookie, in place of its twins.
func (k Cookie) Write(c *fiber.Ctx, value string, lifetime time.Duration) {
	k.Value, k.MaxAge = value, max(1, int(lifetime.Seconds()))
	if len(k.All(c)) < 2 {
		c.Cookie(&k.Cookie)
		return
	}
	// Clear the twins first, since some browsers treat a host-only cookie and its domain's cookie as one.
	k.clearTwins(c)
	k.add(c)
}

// Clear removes the cookie. Fiber's ClearCookie would leave out the path, and so miss it.
func (k Cookie) Clear(c *fiber.Ctx) {
	k.Expires = time.Unix(1, 0)
	c.Cookie(&k.Cookie)
	if len(k.All(c)) > 0 {
		k.clearTwins(c)
	}
}

// clearTwins removes the cookie from every other domain that this host can have set it for.
func (k Cookie) clearTwins(c *fiber.Ctx) {
	domains := []string{""}
	for d := k.host; strings.Contains(d, ".") && net.ParseIP(k.host) == nil; _, d, _ = strings.Cut(d, ".") {
		domains = append(domains, d)
	}
	for _, domain := range domains {
		if twin := k; domain != k.Domain {
			twin.Domain, twin.Value, twin.MaxAge, twin.Expires = domain, "", 0, time.Unix(1, 0)
			twin.add(c)
		}
	}
}

// add sets the cookie beside others of its name, which Fiber would replace.
func (k Cookie) add(c *fiber.Ctx) {
	sameSite := http.SameSiteLaxMode
	if k.SameSite == fiber.CookieSameSiteStrictMode {
		sameSite = http.SameSiteStrictMode
	}
	c.Response().Header.Add(fiber.HeaderSetCookie, (&http.Cookie{
		Name: k.Name, Value: k.Value, Path: k.Path, Domain: k.Domain, MaxAge: k.MaxAge, Expires: k.Expires,
		Secure: k.Secure, HttpOnly: k.HTTPOnly, SameSite: sameSite,
	}).String())
}

// MarkDevice sets the device cookie if the browser has none. Call it before a login or a redirect to an SSO provider.
func (s *Server) MarkDevice(c *fiber.Ctx, caller *access.Caller) {
	if caller.DeviceID != "" {
		return
	}
	caller.DeviceID = s.config.Random.Token()
	k := s.cookie(s.config.Site.Platform(), deviceCookie, "", "", fiber.CookieSameSiteLaxMode)
	k.Domain = ""
	k.Write(c, caller.DeviceID, deviceLifetime)
}
