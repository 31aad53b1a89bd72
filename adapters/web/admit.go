package web

import (
	"errors"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
)

var errNoOrgID = fault.Invalid("orgId", "The form does not say which organization it is for. Reload the page and try again.")

// admit loads the realm, the user and the form, and then calls the handler.
func (r Route) admit(req *Request, handle Handler) error {
	caller, err := r.core.server.Caller(req.HTTP)
	if err != nil && !errors.Is(err, tenant.ErrSuspended) {
		return err
	}
	caller.AccountOnly = req.Frame.Query.Get("accountOnly") == "true" || r.evenClosed
	caller.RealmClosed = err != nil
	req.Caller, req.Frame.Realm, req.Frame.Roles = caller, caller.Realm, r.core.roles.In(caller.Realm.ID)
	if req.Frame.RealmClosed = caller.RealmClosed; caller.RealmClosed && (!r.openWhenClosed || !caller.AccountOnly) {
		if r.scripted {
			return err
		}
		return Render(req, "customer/closed", r.core.server.Refuse(req.HTTP, err))
	}
	posted := req.HTTP.Method() == fiber.MethodPost
	path := strings.TrimRight(req.HTTP.Path(), "/")
	if slug := req.HTTP.Params("slug"); slug != "" {
		// Cookie paths contain the slug and are case-sensitive, so redirect to the exact slug.
		if path = strings.TrimPrefix(path, "/org/"+slug); slug != caller.Realm.Slug && !posted {
			return req.HTTP.Redirect(req.Frame.Address(path, req.Frame.Query), fiber.StatusMovedPermanently)
		}
	}
	r.core.server.MarkDevice(req.HTTP, &req.Caller)
	if err := r.identify(req); err != nil {
		return err
	}
	req.Frame.Token = req.newFormToken()
	if posted {
		if err := req.readForm(path, r.uploads); err != nil {
			return err
		}
	}
	req.Caller.ReturnTo = req.ReturnTo()
	req.Actor.Caller = req.Caller
	if r.audience == Anybody {
		return handle(req)
	}
	if err := req.settle(); err != nil {
		return err
	}
	if err := r.core.gate.Reach(req.Ctx, req.Actor, r.area); err != nil {
		return err
	}
	if r.audience == InOrganization {
		return req.inOrganization(handle)
	}
	return handle(req)
}

// identify leaves a visitor unknown where the cookie is missing or has ended.
func (r Route) identify(req *Request) error {
	find := r.core.gate.Authenticate
	if r.audience == Anybody {
		find = r.core.gate.Identify
	}
	actor, err := find(req.Ctx, req.Caller, req.Credential())
	if errors.Is(err, fault.ErrUnauthorized) {
		return nil
	}
	if err == nil {
		req.become(actor)
	}
	return err
}

func (r *Request) settle() error {
	if !r.SignedIn() {
		return fault.ErrUnauthorized
	}
	actor, orgs, err := r.core.login.Settle(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	r.become(actor)
	if r.Caller.RealmClosed {
		// The navigation would lead nowhere.
		return nil
	}
	r.Frame.HostApp = r.hostApp()
	received, err := r.core.teams.Received(r.Ctx, actor, page.Request{Limit: page.MaxLimit})
	r.Frame.Orgs, r.Frame.Invitations, r.Frame.Layout = orgs, received.Items, view.App
	return err
}

// inOrganization makes a form act on the organization that it was rendered for, even if another is active now. A link to another
// organization only offers a switch, since a GET must change nothing.
func (r *Request) inOrganization(handle Handler) error {
	posted := r.Frame.Sent != nil
	wanted := r.Frame.Query.Get("org")
	if posted {
		if wanted = r.Field("orgId"); wanted == "" {
			return errNoOrgID
		}
	}
	if wanted != "" && wanted != r.Actor.OrgID {
		org, err := r.core.gate.Member(r.Ctx, r.Actor, wanted)
		if err != nil {
			return err
		}
		if !posted {
			return Render(r, "organization/switch", org)
		}
		r.Actor.OrgID, r.Actor.Org, r.Frame.Org = org.ID, &org, &org
		r.Frame.Query.Set("org", org.ID)
	}
	if r.Actor.Org == nil {
		return r.GoTo("/dashboard")
	}
	r.Frame.FormOrg = r.Actor.OrgID
	return handle(r)
}

// AsAdmin opens the console for a page behind SignedIn, and refuses anybody but an admin.
func AsAdmin(handle func(*Request, admin.Console) error) Handler {
	return func(r *Request) error {
		console, err := r.core.admin.Admit(r.Actor)
		if err != nil {
			return err
		}
		return handle(r, console)
	}
}
