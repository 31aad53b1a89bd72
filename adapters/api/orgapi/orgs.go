// Package orgapi has the routes for organizations, with their members, invitations, keys and customers.
package orgapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
)

// orgRoutes manage organizations, their members and their invitations.
type orgRoutes struct {
	*api.API
	gate   *access.Gate
	server *httpserver.Server
	teams  *teams.Service
	site   site.Site
}

// MountOrgs adds the routes.
func MountOrgs(core *api.API, gate *access.Gate, server *httpserver.Server, teams *teams.Service, site site.Site) {
	a := &orgRoutes{core, gate, server, teams, site}
	a.AddToEveryRealm("Organizations", a.orgRoutes())
	a.AddToEveryRealm("Members", a.memberRoutes())
}

func (a *orgRoutes) orgRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "GET /api/orgs", "listOrgs", "List the caller's organizations", a.listOrgs).Within(access.Basics).Paged(),
		api.On(api.Bearer, "POST /api/orgs", "createOrg", "Create an organization", a.createOrg).Everyday().Answers(http.StatusCreated),
		api.On(api.Bearer, "GET /api/orgs/{org}", "getOrg", "Read an organization", a.getOrg),
		api.On(api.Bearer, "PUT /api/orgs/{org}", "updateOrg", "Change an organization", a.updateOrg).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}", "deleteOrg", "Delete an organization and cancel its subscription", a.deleteOrg).
			TakesStepUp(),
		api.On(api.Bearer, "PUT /api/orgs/{org}/avatar", "setAvatar", "Upload the organization's picture", a.setAvatar).Everyday().TakesFile(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/avatar", "removeAvatar", "Remove the organization's picture", a.removeAvatar).Everyday(),
		api.On(api.Bearer, "GET /api/orgs/{org}/audit", "listAudit", "List the audit log, the newest first", a.listAudit).Paged(),
	}
}

func (a *orgRoutes) listOrgs(r *api.Request, _ api.None) (api.List[api.OrgBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[access.Org], error) { return a.teams.Mine(r.Context, r.Actor, p) }, a.ShapeOrg)
}

func (a *orgRoutes) createOrg(r *api.Request, in api.OrgInput) (api.OrgBody, error) {
	return a.OrgOrError(a.teams.Create(r.Context, r.Actor, members.Details(in)))
}

func (a *orgRoutes) getOrg(r *api.Request, _ api.None) (api.OrgBody, error) {
	return a.OrgOrError(a.teams.Get(r.Context, r.Actor, r.Params("org")))
}

func (a *orgRoutes) updateOrg(r *api.Request, in api.OrgInput) (api.OrgBody, error) {
	return a.OrgOrError(a.teams.Update(r.Context, r.Actor, r.Params("org"), members.Details(in), r.StepUp()))
}

func (a *orgRoutes) deleteOrg(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.teams.Delete(r.Context, r.Actor, r.Params("org"), r.StepUp())
}

func (a *orgRoutes) setAvatar(r *api.Request, _ api.None) (api.OrgBody, error) {
	if _, err := a.gate.Enter(r.Context, r.Actor, r.Params("org"), membership.OrgBrand); err != nil {
		return api.OrgBody{}, err
	}
	upload, err := a.server.ReadUpload(r.Ctx, r.Actor.User.ID)
	if err != nil {
		return api.OrgBody{}, err
	}
	return a.OrgOrError(a.teams.SetAvatar(r.UserContext(), r.Actor, r.Params("org"), upload.File))
}

func (a *orgRoutes) removeAvatar(r *api.Request, _ api.None) (api.None, error) {
	_, err := a.teams.RemoveAvatar(r.Context, r.Actor, r.Params("org"))
	return api.None{}, err
}

func (a *orgRoutes) listAudit(r *api.Request, _ api.None) (api.List[api.AuditEventBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[event.Event], error) {
		return a.teams.Audit(r.Context, r.Actor, r.Params("org"), p)
	}, api.ShapeEvent)
}
