package web

import (
	"cmp"
	"net/url"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"
)

const (
	hostAppPurpose  = "host app"
	hostAppLifetime = 12 * time.Hour
)

// hostApp returns the link back to the host app: the page that the user came from, kept in an encrypted cookie, or else the app's
// front page.
func (r *Request) hostApp() string {
	site, in := r.core.site, r.Caller.Realm
	front := ""
	if in.IsPlatform() {
		front = site.PostLoginURL
	}
	cookie := r.core.server.PageCookie(in)
	cookie.Name, cookie.Domain = cookie.Name+"_from", ""
	from := r.inHostApp(r.Frame.Query.Get("returnTo"))
	// A cross-site Referer has only the origin, so prefer the front page.
	if from == "" && front == "" {
		from = r.inHostApp(r.HTTP.Get(fiber.HeaderReferer))
	}
	if from != "" {
		cookie.Write(r.HTTP, r.core.keyring.Seal(hostAppPurpose, []byte(from)), hostAppLifetime)
		return from
	}
	// A cookie that is missing or cannot be opened keeps nothing.
	kept, _ := r.core.keyring.Open(hostAppPurpose, cookie.Read(r.HTTP))
	if front == "" && in.IsPlatform() && len(site.AllowedOrigins) == 1 {
		front = site.AllowedOrigins[0]
	}
	return cmp.Or(string(kept), front)
}

// inHostApp returns a URL if it is on an allowed origin or that of one of the host's apps, and is not one of Foyer's pages.
func (r *Request) inHostApp(address string) string {
	const longest = 2048
	u, err := url.Parse(address)
	// Browsers read a backslash as a slash, where url.Parse does not.
	if err != nil || u.Host == "" || u.User != nil || len(address) > longest || strings.Contains(address, `\`) {
		return ""
	}
	origin, runsAt := u.Scheme+"://"+strings.ToLower(u.Host), r.core.server.AppRunsAt
	if origin == r.core.site.URL {
		return ""
	}
	if !r.core.site.Trusts(origin) {
		// A link that is only a convenience is not worth failing the page for.
		if runs, err := runsAt(r.Ctx, r.Caller.Realm, origin); err != nil || !runs {
			return ""
		}
	}
	return u.String()
}
