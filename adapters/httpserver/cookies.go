package httpserver

import (
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
)

const (
	// deviceCookie is random and signs nobody in, so all realms share it.
	deviceCookie   = "foyer_device"
	deviceLifetime = 400 * 24 * time.Hour
)

// Cookie is one of a realm's HttpOnly cookies.
type Cookie struct {
	fiber.Cookie
}

func (s *Server) cookie(in realm.Realm, operators, customers, path, sameSite string) Cookie {
	name := operators
	if !in.IsPlatform() {
		name = customers
	}
	if path = in.Path(path); path == "" {
		path = "/"
	}
	return Cookie{fiber.Cookie{Name: name, Path: path, Domain: s.config.CookieDomain, Secure: s.secure, HTTPOnly: true, SameSite: sameSite}}
}

// PageCookie stands for the session on pages. It is Lax, so that a return from the payment
// provider or a link in a mail arrives signed in.
func (s *Server) PageCookie(in realm.Realm) Cookie {
	return s.cookie(in, "foyer_session", "foyer_customer", "", fiber.CookieSameSiteLaxMode)
}

// RefreshCookie holds the refresh token.
func (s *Server) RefreshCookie(in realm.Realm) Cookie {
	return s.cookie(in, "foyer_refresh", "foyer_customer_refresh", "/api/auth", fiber.CookieSameSiteStrictMode)
}

// HandOffCookie carries the hand-off token to the second-factor page, so that no URL does.
func (s *Server) HandOffCookie(in realm.Realm) Cookie {
	k := s.cookie(in, "foyer_mfa", "foyer_customer_mfa", "/login", fiber.CookieSameSiteLaxMode)
	k.Domain = ""
	return k
}

// Read gives the cookie's value in the request, or nothing.
func (k Cookie) Read(c *fiber.Ctx) string { return c.Cookies(k.Name) }

// Write sets the cookie.
func (k Cookie) Write(c *fiber.Ctx, value string, lifetime time.Duration) {
	k.Value, k.MaxAge = value, max(1, int(lifetime.Seconds()))
	c.Cookie(&k.Cookie)
}

// Clear removes the cookie. Fiber's ClearCookie would leave out the path, and so miss it.
func (k Cookie) Clear(c *fiber.Ctx) {
	k.Expires = time.Unix(1, 0)
	c.Cookie(&k.Cookie)
}

// MarkDevice gives a browser that has no device cookie one. Call it before a sign-in or a trip to
// an SSO provider.
func (s *Server) MarkDevice(c *fiber.Ctx, caller *access.Caller) {
	if caller.DeviceID != "" {
		return
	}
	caller.DeviceID = s.config.Random.Token()
	k := s.cookie(s.config.Site.Platform(), deviceCookie, "", "", fiber.CookieSameSiteLaxMode)
	k.Domain = ""
	k.Write(c, caller.DeviceID, deviceLifetime)
}

// SignInBrowser sets both cookies of a session. The page cookie lasts as long as refreshes can keep
// the session going, or the pages could no longer sign it out.
func (s *Server) SignInBrowser(c *fiber.Ctx, in realm.Realm, opened signin.SignedIn) {
	s.PageCookie(in).Write(c, opened.Cookie, max(session.MaxAge, opened.Lifetime))
	s.RefreshCookie(in).Write(c, opened.Refresh, opened.Lifetime)
}

// SignOutBrowser clears both cookies of a session.
func (s *Server) SignOutBrowser(c *fiber.Ctx, in realm.Realm) {
	s.PageCookie(in).Clear(c)
	s.RefreshCookie(in).Clear(c)
}

// Land sets the cookies for the outcome of a sign-in in a browser, and says where it goes next: to
// the second-factor page, or to returnTo, which Site.Target has passed, or home.
func (s *Server) Land(c *fiber.Ctx, in realm.Realm, out signin.Outcome, returnTo string) string {
	if out.HandOff != nil {
		s.HandOffCookie(in).Write(c, out.HandOff.Token, challenge.HandOff.Lifetime())
		return WithQuery(s.config.Site.Link(in, "/login/second-factor"), "returnTo", returnTo)
	}
	s.SignInBrowser(c, in, *out.SignedIn)
	if returnTo == "" {
		return s.config.Site.Home(in)
	}
	return returnTo
}
