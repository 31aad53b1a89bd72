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
	// Actor is zero for a visitor who is not signed in.
	Actor access.Actor
	Frame *view.Frame

	core *Core
	form
}

func protect(c *fiber.Ctx) {
	c.Set(fiber.HeaderContentSecurityPolicy, contentPolicy)
	c.Set(fiber.HeaderReferrerPolicy, "same-origin")
}

func (p *Core) newVisit(c *fiber.Ctx) *Request {
	protect(c)
	// A pair that cannot be read is left out, and the rest still counts.
	query, _ := url.ParseQuery(string(c.Request().URI().QueryString()))
	hint := "At least 8 characters. A few unrelated words work well."
	if p.passwordPolicy == user.PolicyComposition {
		hint = "At least 8 characters, with an upper-case letter, a lower-case letter and a digit."
	}
	return &Request{core: p, HTTP: c, Ctx: c.UserContext(), Frame: &view.Frame{
		Layout: view.Card, Site: p.site, Realm: p.site.Platform(), Now: p.clock.Now(), Query: query, Roles: p.roles,
		Charging: p.billing.Charging, Mailbox: p.config.HasMailbox, Sandbox: p.config.HasSandbox, PasswordHint: hint,
	}}
}

// Credential is what the browser holds of a session in this realm.
func (v *Request) Credential() access.Credential {
	return access.Credential{Cookies: v.core.server.PageCookie(v.Caller.Realm).All(v.HTTP)}
}

func (v *Request) become(actor access.Actor) {
	v.Actor, v.Frame.User, v.Frame.Org = actor, &actor.User, actor.Org
	v.Frame.Session, v.Frame.AdminNeedsFactor = actor.Session, v.core.gate.NeedAdminFactor(actor) != nil
}

// SignedIn reports whether the visitor is known.
func (v *Request) SignedIn() bool { return v.Frame.User != nil }

// ID is the parameter in the route's path.
func (v *Request) ID() string { return v.HTTP.Params("id") }

// Paging reads the cursor of one of a page's lists.
func (v *Request) Paging(parameter string) (page.Request, error) {
	return page.Parse(v.Frame.Query.Get("limit"), v.Frame.Query.Get(parameter))
}

// ReturnTo drops an address on a foreign site rather than refusing the sign-in over it.
func (v *Request) ReturnTo() string {
	target, _ := v.core.site.Target(v.Field("returnTo"))
	return target
}

// Render draws the template of that name in the frame's layout.
func Render[T any](v *Request, name string, data T) error {
	v.takeNotice()
	html, err := view.Render(v.core.library, name, v.Frame, data)
	if err != nil {
		return err
	}
	return v.HTTP.Type("html", "utf-8").SendString(html)
}

// RenderList renders a page whose data is one page of a list.
func RenderList[T any](v *Request, name string, fetch func(page.Request) (page.Of[T], error)) error {
	request, err := v.Paging("cursor")
	if err != nil {
		return err
	}
	list, err := fetch(request)
	if err != nil {
		return err
	}
	return Render(v, name, list)
}

// Draw renders a page that needs nothing but its frame.
func Draw(v *Request, name string) error { return Render(v, name, struct{}{}) }

// Download sends a file while it is written, as httpserver's does.
func (v *Request) Download(name string, write func(context.Context, io.Writer) error) error {
	if err := v.core.server.Download(v.HTTP, write); err != nil {
		return err
	}
	v.HTTP.Attachment(name)
	v.HTTP.Type(path.Ext(name), "utf-8")
	return nil
}

// Redirect sends the browser to an address.
func (v *Request) Redirect(address string) error {
	return v.HTTP.Redirect(address, fiber.StatusSeeOther)
}

// GoTo redirects to a path in the realm.
func (v *Request) GoTo(path string) error { return v.Redirect(v.Frame.Link(path)) }

func (v *Request) goToLogin() error {
	return v.Redirect(access.Caller{ReturnTo: v.Frame.Self(), AccountOnly: v.Caller.RealmClosed}.Onward(v.Frame.Link("/login")))
}

// Away follows a use case that gives another site's address.
func (v *Request) Away(address string, err error) error {
	if err != nil {
		return err
	}
	return v.Redirect(address)
}

// Land ends a sign-in. An empty returnTo means home.
func (v *Request) Land(out login.Outcome, err error, returnTo string) error {
	if err != nil {
		return err
	}
	v.Caller.ReturnTo = returnTo
	return v.Redirect(v.core.server.Land(v.HTTP, v.Caller, out))
}

// Done ends a form: unless it failed, the browser goes back to its page, which shows the notice.
func (v *Request) Done(err error, notice string) error { return v.DoneAt(err, notice, v.Frame.Self()) }

// DoneAt is Done for a form that leads to another address.
func (v *Request) DoneAt(err error, notice, address string) error {
	if err != nil {
		return err
	}
	v.noticeCookie().Write(v.HTTP, v.core.keyring.Seal(noticePurpose, []byte(notice)), time.Minute)
	return v.Redirect(address)
}

// SignedOut is DoneAt for a form that ended this browser's session.
func (v *Request) SignedOut(err error, notice, address string) error {
	if err == nil {
		v.core.server.SignOutBrowser(v.HTTP, v.Caller.Realm)
	}
	return v.DoneAt(err, notice, address)
}

// noticeCookie carries a notice across one redirect. It is sealed, so that neither a link nor a
// sibling host can put words on a page.
func (v *Request) noticeCookie() httpserver.Cookie {
	cookie := v.core.server.PageCookie(v.core.site.Platform())
	cookie.Name, cookie.Domain = "foyer_notice", ""
	return cookie
}

// takeNotice leaves the notice alone where a script polls, since nobody would see it.
func (v *Request) takeNotice() {
	sealed := v.noticeCookie().Read(v.HTTP)
	if sealed == "" || v.HTTP.Get("Sec-Fetch-Dest") == "empty" {
		return
	}
	v.noticeCookie().Clear(v.HTTP)
	if notice, err := v.core.keyring.Open(noticePurpose, sealed); err == nil && v.Frame.Sent == nil {
		v.Frame.Notice = string(notice)
	}
}
