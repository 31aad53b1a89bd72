package web

import (
	"context"
	"io"
	"net/url"
	"path"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

// contentPolicy has no form-action. Browsers apply that to the redirect after a form too, and those
// go to the payment provider, SSO providers and the host app, and on from there to hosts unknown.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; " +
	"connect-src 'self'; frame-src 'self'; base-uri 'none'; frame-ancestors 'none'"

const noticePurpose = "notice"

// Request is one request for a page.
type Request struct {
	HTTP   *fiber.Ctx
	Ctx    context.Context
	Caller access.Caller
	// Actor is zero for a visitor who is not logged in.
	Actor access.Actor
	Frame *view.Frame

	core *Core
	form
}

func protect(c *fiber.Ctx) {
	c.Set(fiber.HeaderContentSecurityPolicy, contentPolicy)
	c.Set(fiber.HeaderReferrerPolicy, "same-origin")
}

func (core *Core) newRequest(c *fiber.Ctx) *Request {
	protect(c)
	// A pair that cannot be read is left out, and the rest still counts.
	query, _ := url.ParseQuery(string(c.Request().URI().QueryString()))
	hint := "At least 8 characters. A few unrelated words work well."
	if core.passwordPolicy == user.PolicyComposition {
		hint = "At least 8 characters, with an upper-case letter, a lower-case letter and a digit."
	}
	return &Request{core: core, HTTP: c, Ctx: c.UserContext(), Frame: &view.Frame{
		Layout: view.Card, Site: core.site, Realm: core.site.Platform(), Now: core.clock.Now(), Query: query, Roles: core.roles,
		Charging: core.billing.Charging, Mailbox: core.config.HasMailbox, Sandbox: core.config.HasSandbox, PasswordHint: hint,
	}}
}

// Credential is what the browser holds of a session in this realm.
func (r *Request) Credential() access.Credential {
	return access.Credential{Cookies: r.core.server.PageCookie(r.Caller.Realm).All(r.HTTP)}
}

func (r *Request) become(actor access.Actor) {
	r.Actor, r.Frame.User, r.Frame.Org = actor, &actor.User, actor.Org
	r.Frame.Session, r.Frame.AdminNeedsFactor = actor.Session, r.core.gate.NeedAdminFactor(actor) != nil
}

// SignedIn reports whether the visitor is known.
func (r *Request) SignedIn() bool { return r.Frame.User != nil }

// ID is the parameter in the route's path.
func (r *Request) ID() string { return r.HTTP.Params("id") }

// Paging reads the cursor of one of a page's lists.
func (r *Request) Paging(parameter string) (page.Request, error) {
	return page.Parse(r.Frame.Query.Get("limit"), r.Frame.Query.Get(parameter))
}

// ReturnTo drops an address on a foreign site rather than refusing the login over it.
func (r *Request) ReturnTo() string {
	target, _ := r.core.site.Target(r.Field("returnTo"))
	return target
}

// Render renders the named template in the frame's layout.
func Render[T any](r *Request, name string, data T) error {
	r.takeNotice()
	html, err := view.Render(r.core.library, name, r.Frame, data)
	if err != nil {
		return err
	}
	return r.HTTP.Type("html", "utf-8").SendString(html)
}

// RenderList renders a page whose data is one page of a list.
func RenderList[T any](r *Request, name string, fetch func(page.Request) (page.Of[T], error)) error {
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	list, err := fetch(request)
	if err != nil {
		return err
	}
	return Render(r, name, list)
}

// Draw renders a page that needs nothing but its frame.
func Draw(r *Request, name string) error { return Render(r, name, struct{}{}) }

// Download sends a file while it is written, as httpserver's does.
func (r *Request) Download(name string, write func(context.Context, io.Writer) error) error {
	if err := r.core.server.Download(r.HTTP, write); err != nil {
		return err
	}
	r.HTTP.Attachment(name)
	r.HTTP.Type(path.Ext(name), "utf-8")
	return nil
}

// Redirect sends the browser to an address.
func (r *Request) Redirect(address string) error {
	return r.HTTP.Redirect(address, fiber.StatusSeeOther)
}

// GoTo redirects to a path in the realm.
func (r *Request) GoTo(path string) error { return r.Redirect(r.Frame.Link(path)) }

func (r *Request) goToLogin() error {
	return r.Redirect(access.Caller{ReturnTo: r.Frame.Self(), AccountOnly: r.Caller.RealmClosed}.Onward(r.Frame.Link("/login")))
}

// Away redirects to the external URL that a use case returned, unless it failed.
func (r *Request) Away(address string, err error) error {
	if err != nil {
		return err
	}
	return r.Redirect(address)
}

// Land redirects after a login. An empty returnTo means home.
func (r *Request) Land(out login.Outcome, err error, returnTo string) error {
	if err != nil {
		return err
	}
	r.Caller.ReturnTo = returnTo
	return r.Redirect(r.core.server.Land(r.HTTP, r.Caller, out))
}

// Done ends a form: unless it failed, the browser goes back to its page, which shows the notice.
func (r *Request) Done(err error, notice string) error { return r.DoneAt(err, notice, r.Frame.Self()) }

// DoneAt is Done for a form that leads to another address.
func (r *Request) DoneAt(err error, notice, address string) error {
	if err != nil {
		return err
	}
	r.noticeCookie().Write(r.HTTP, r.core.keyring.Seal(noticePurpose, []byte(notice)), time.Minute)
	return r.Redirect(address)
}

// SignedOut is DoneAt for a form that ended this browser's session.
func (r *Request) SignedOut(err error, notice, address string) error {
	if err == nil {
		r.core.server.SignOutBrowser(r.HTTP, r.Caller.Realm)
	}
	return r.DoneAt(err, notice, address)
}

// noticeCookie carries a notice across one redirect. It is sealed, so that neither a link nor a
// sibling host can put words on a page.
func (r *Request) noticeCookie() httpserver.Cookie {
	cookie := r.core.server.PageCookie(r.core.site.Platform())
	cookie.Name, cookie.Domain = "foyer_notice", ""
	return cookie
}

// takeNotice leaves the notice alone where a script polls, since nobody would see it.
func (r *Request) takeNotice() {
	sealed := r.noticeCookie().Read(r.HTTP)
	if sealed == "" || r.HTTP.Get("Sec-Fetch-Dest") == "empty" {
		return
	}
	r.noticeCookie().Clear(r.HTTP)
	if notice, err := r.core.keyring.Open(noticePurpose, sealed); err == nil && r.Frame.Sent == nil {
		r.Frame.Notice = string(notice)
	}
}
