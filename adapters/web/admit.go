package web

import (
	"errors"
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
)

var errNoOrgID = fault.Invalid("orgId", "The form does not say which organization it is for. Reload the page and try again.")

// admit finds the realm, the user and the form, and then hands over.
func (r Route) admit(v *Request, handle Handler) error {
	caller, err := r.core.server.Caller(v.HTTP)
	if err != nil && !errors.Is(err, tenant.ErrSuspended) {
		return err
	}
	caller.AccountOnly = v.Frame.Query.Get("accountOnly") == "true" || r.evenClosed
	caller.RealmClosed = err != nil
	v.Caller, v.Frame.Realm, v.Frame.Roles = caller, caller.Realm, r.core.roles.In(caller.Realm.ID)
	if v.Frame.RealmClosed = caller.RealmClosed; caller.RealmClosed && (!r.wayOut || !caller.AccountOnly) {
		if r.scripted {
			return err
		}
		return Render(v, "customer/closed", r.core.server.Refuse(v.HTTP, err))
	}
	posted := v.HTTP.Method() == fiber.MethodPost
	path := strings.TrimRight(v.HTTP.Path(), "/")
	if slug := v.HTTP.Params("slug"); slug != "" {
		// Cookies have the slug in their path, and a browser compares that with its case.
		if path = strings.TrimPrefix(path, "/org/"+slug); slug != caller.Realm.Slug && !posted {
			return v.HTTP.Redirect(v.Frame.Address(path, v.Frame.Query), fiber.StatusMovedPermanently)
		}
	}
	r.core.server.MarkDevice(v.HTTP, &v.Caller)
	if err := r.identify(v); err != nil {
		return err
	}
	v.Frame.Token = v.newFormToken()
	if posted {
		if err := v.readForm(path, r.uploads); err != nil {
			return err
		}
	}
	v.Caller.ReturnTo = v.ReturnTo()
	v.Actor.Caller = v.Caller
	if r.audience == Anybody {
		return handle(v)
	}
	if err := v.settle(); err != nil {
		return err
	}
	if err := r.core.gate.Reach(v.Ctx, v.Actor, r.area); err != nil {
		return err
	}
	if r.audience == InOrganization {
		return v.inOrganization(handle)
	}
	return handle(v)
}

// identify leaves a visitor unknown where the cookie is missing or has ended.
func (r Route) identify(v *Request) error {
	find := r.core.gate.Authenticate
	if r.audience == Anybody {
		find = r.core.gate.Identify
	}
	actor, err := find(v.Ctx, v.Caller, v.Credential())
	if errors.Is(err, fault.ErrUnauthorized) {
		return nil
	}
	if err == nil {
		v.become(actor)
	}
	return err
}

func (v *Request) settle() error {
	if !v.SignedIn() {
		return fault.ErrUnauthorized
	}
	actor, orgs, err := v.core.login.Settle(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	v.become(actor)
	if v.Caller.RealmClosed {
		// The navigation would lead nowhere.
		return nil
	}
	v.Frame.HostApp = v.hostApp()
	received, err := v.core.teams.Received(v.Ctx, actor, page.Request{Limit: page.MaxLimit})
	v.Frame.Orgs, v.Frame.Invitations, v.Frame.Layout = orgs, received.Items, view.App
	return err
}

// inOrganization makes a form act on the organization that it was drawn for, whichever is active by
// now. A link that names another organization offers the switch, since opening one changes nothing.
func (v *Request) inOrganization(handle Handler) error {
	posted := v.Frame.Sent != nil
	wanted := v.Frame.Query.Get("org")
	if posted {
		if wanted = v.Field("orgId"); wanted == "" {
			return errNoOrgID
		}
	}
	if wanted != "" && wanted != v.Actor.OrgID {
		i := slices.IndexFunc(v.Frame.Orgs, func(o access.Org) bool { return o.ID == wanted })
		if i < 0 && v.Actor.Session.Confined() {
			return session.ErrLoginRequired
		}
		if i < 0 {
			return tenant.ErrNotFound
		}
		org := v.Frame.Orgs[i]
		if !posted {
			return Render(v, "organization/switch", org)
		}
		v.Actor.OrgID, v.Actor.Org, v.Frame.Org = org.ID, &org, &org
		v.Frame.Query.Set("org", org.ID)
	}
	if v.Actor.Org == nil {
		return v.GoTo("/dashboard")
	}
	v.Frame.FormOrg = v.Actor.OrgID
	return handle(v)
}

// AsAdmin opens the console for a page behind SignedIn, and refuses anybody but an admin.
func AsAdmin(handle func(*Request, admin.Console) error) Handler {
	return func(v *Request) error {
		console, err := v.core.admin.Admit(v.Actor)
		if err != nil {
			return err
		}
		return handle(v, console)
	}
}
