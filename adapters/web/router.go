package web

import (
	"errors"
	"net/url"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
)

// Handler renders a page or handles its form.
type Handler func(v *Request) error

// Audience is whom a page is for.
type Audience int

// The audiences.
const (
	Anybody Audience = iota
	SignedIn
	// InOrganization is SignedIn for a page about one organization.
	InOrganization
)

// Router mounts pages in one kind of realm, for one audience.
type Router struct {
	core     *Core
	prefix   string
	audience Audience
	// area is the area that the session must be allowed in, on a page that needs a session.
	area access.Area
	// openWhenClosed marks the pages that a closed customer realm still shows with accountOnly.
	openWhenClosed bool
	// evenClosed marks those that it shows to everybody.
	evenClosed bool
	// forSupport marks those whose forms an impersonated session may send.
	forSupport bool
}

// Platform mounts pages in the staff realm, for anybody.
func (c *Core) Platform() Router { return Router{core: c} }

// CustomerRealms mounts pages below each organization's address, for anybody. Check Site.Customers first.
func (c *Core) CustomerRealms() Router { return Router{core: c, prefix: httpserver.RealmPrefix} }

// EveryRealm is for pages that exist in both kinds of realm.
func (c *Core) EveryRealm() []Router {
	if !c.site.Customers {
		return []Router{c.Platform()}
	}
	return []Router{c.Platform(), c.CustomerRealms()}
}

// OpenWhenClosed mounts pages that stay open in a closed customer realm.
func (r Router) OpenWhenClosed() Router {
	r.openWhenClosed = true
	return r
}

// EvenClosed is OpenWhenClosed for a page whose URL Foyer does not build, and so cannot carry accountOnly.
func (r Router) EvenClosed() Router {
	r.openWhenClosed, r.evenClosed = true, true
	return r
}

// ForSupport mounts pages whose forms are open to an impersonated session, which can otherwise only look.
func (r Router) ForSupport() Router {
	r.forSupport = true
	return r
}

// Behind mounts pages for another audience. They are in the area access.Account, or access.Work if they are about an organization.
func (r Router) Behind(a Audience) Router {
	r.audience, r.area = a, access.Account
	if a == InOrganization {
		r.area = access.Work
	}
	return r
}

// Within mounts pages in another area.
func (r Router) Within(area access.Area) Router {
	r.area = area
	return r
}

// Route is a page. Its forms are sent to its own path or below it.
type Route struct {
	Router
	path string
	show Handler
	// uploads allows a multipart body, and scripted answers faults in JSON.
	uploads, scripted bool
	// edits marks a form that was mounted with Edit.
	edits bool
}

// Page mounts a page.
func (r Router) Page(path string, show Handler) Route {
	page := Route{Router: r, path: path, show: show}
	r.core.server.App.Get(r.prefix+path, page.serve(show))
	return page
}

// Redirect leads from one path in the realm to another.
func (r Router) Redirect(from, to string) {
	r.Page(from, func(req *Request) error { return req.GoTo(to) })
}

// Post handles a form. After an error, the page is rendered again with the error's status. A form that is sent twice acts once, and
// one whose values have changed since it was rendered is refused.
func (r Route) Post(below string, act Handler) Route {
	r.core.server.App.Post(r.prefix+r.path+below, r.serve(r.change(func(req *Request) error {
		err := r.once(req, func(req *Request) error {
			if err := r.refuseOutdated(req); err != nil {
				return err
			}
			return act(req)
		})
		if err == nil || errors.Is(err, errAnswered) || r.sessionEnded(err) || req.detour(err) != "" {
			return err
		}
		req.Frame.Sent.Fault = req.core.server.Refuse(req.HTTP, err)
		return r.show(req)
	})))
	if below != "" {
		// After a refusal this address is in the browser's bar, and may be opened again.
		r.core.server.App.Get(r.prefix+r.path+below, r.serve(func(req *Request) error { return req.Redirect(req.Frame.Self()) }))
	}
	return r
}

// PostIn is Post for a form that belongs to another area than its page.
func (r Route) PostIn(area access.Area, below string, act Handler) Route {
	elsewhere := r
	elsewhere.area = area
	elsewhere.Post(below, act)
	return r
}

// Edit is Post for a form that is accepted even when it is out of date. Its handler must change only what the user changed, by
// reading each field with Given or GivenCheckbox, or else have its use case check what the user saw.
func (r Route) Edit(below string, act Handler) Route {
	editing := r
	editing.edits = true
	editing.Post(below, act)
	return r
}

// AlsoPosted accepts the page's query as a POST from any site, and redirects to the page. The redirect brings the cookies that a
// cross-site POST lacks.
func (r Route) AlsoPosted() Route {
	r.core.server.App.Post(r.prefix+r.path, func(c *fiber.Ctx) error {
		body := c.Request().Body()
		form, err := url.ParseQuery(string(body))
		if err != nil || len(body) > maxQueryBytes {
			return errUnreadable
		}
		return c.Redirect(r.core.site.URL+strings.Replace(r.prefix, ":slug", c.Params("slug"), 1)+r.path+"?"+form.Encode(), fiber.StatusSeeOther)
	})
	return r
}

// Upload is Post for a form with a file.
func (r Route) Upload(below string, act Handler) Route {
	r.WithFile().Post(below, act)
	return r
}

// WithFile lets the forms that are added from here on have a file.
func (r Route) WithFile() Route {
	r.uploads = true
	return r
}

// JSON handles a form that the page's script sends. Repeats are not detected, so use it only to prepare a form.
func (r Route) JSON(below string, act Handler) Route {
	scripted := r
	scripted.scripted = true
	r.core.server.App.Post(r.prefix+r.path+below, scripted.serve(r.change(act)))
	return r
}

// ForSupport is Router.ForSupport for the forms that are added from here on.
func (r Route) ForSupport() Route {
	r.forSupport = true
	return r
}

func (r Route) change(act Handler) Handler {
	return func(req *Request) error {
		if err := req.Actor.Session.NeedOwn(); err != nil && !r.forSupport {
			return err
		}
		return act(req)
	}
}

func (r Route) sessionEnded(err error) bool {
	return r.audience != Anybody && errors.Is(err, fault.ErrUnauthorized)
}

func (r Route) serve(handle Handler) fiber.Handler {
	return func(c *fiber.Ctx) error {
		req := r.core.newRequest(c)
		req.route = r
		req.Frame.Here = strings.Replace(r.path, ":id", c.Params("id"), 1)
		err := r.admit(req, handle)
		switch {
		case err == nil, errors.Is(err, errAnswered):
			return nil
		case r.scripted:
			return r.core.server.RefuseJSON(c, err)
		case r.sessionEnded(err):
			return req.goToLogin()
		case req.detour(err) != "":
			return req.Redirect(req.detour(err))
		}
		return req.showFault(r.core.server.Refuse(c, err))
	}
}
