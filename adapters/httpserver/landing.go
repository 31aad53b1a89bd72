package httpserver

import (
	"cmp"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
)

// BrowserLifetime is how long a browser's session cookies last: as long as the session could be extended. The session alone decides
// whether they work.
func BrowserLifetime(left time.Duration) time.Duration { return max(session.MaxAge, left) }

// SignInBrowser sets both cookies of a session.
func (s *Server) SignInBrowser(c *fiber.Ctx, in realm.Realm, opened login.LoggedIn) {
	s.PageCookie(in).Write(c, opened.Cookie, BrowserLifetime(opened.Lifetime))
	s.RefreshCookie(in).Write(c, opened.Refresh, BrowserLifetime(opened.Lifetime))
}

// SignOutBrowser clears both cookies of a session, and the ResumeCookie.
func (s *Server) SignOutBrowser(c *fiber.Ctx, in realm.Realm) {
	s.PageCookie(in).Clear(c)
	s.RefreshCookie(in).Clear(c)
	if in.IsPlatform() && s.ResumeCookie().Read(c) != "" {
		s.ResumeCookie().Clear(c)
	}
}

// Land sets a browser's cookies after a login, and returns where to redirect: the second-factor page, the organization's required
// SSO, a page that helps a user whom the host app would refuse, the caller's ReturnTo, or home.
func (s *Server) Land(c *fiber.Ctx, caller access.Caller, out login.Outcome) string {
	in, links := caller.Realm, s.config.Site
	if out.MFA != nil {
		s.MFACookie(in).Write(c, out.MFA.Token, challenge.MFA.Lifetime())
		return caller.Onward(links.Link(in, "/login/second-factor"))
	}
	s.SignInBrowser(c, in, *out.LoggedIn)
	switch {
	case caller.RealmClosed:
		return caller.Onward(links.Link(in, "/account/profile/delete"))
	case caller.AccountOnly:
		return links.Link(in, "/dashboard")
	case out.LoggedIn.NeedsSSO():
		start := enterprise.AddressesOf(links.URL, out.LoggedIn.Org.ID).Start
		return caller.Onward(site.WithQuery(start, "login_hint", string(out.LoggedIn.User.Email)))
	case out.LoggedIn.Invited && in.IsPlatform() &&
		(!strings.HasPrefix(caller.ReturnTo, links.URL+"/") || strings.HasPrefix(caller.ReturnTo, links.URL+"/oauth/")):
		// Foyer's own pages show invitations anyway, except those that redirect to an app.
		return caller.Onward(links.Link(in, "/organizations"))
	}
	return cmp.Or(caller.ReturnTo, links.HomeOf(in, out.LoggedIn.User))
}
