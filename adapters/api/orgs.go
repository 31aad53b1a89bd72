package api

import (
	"net/http"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
)

// OrgRoutes manage organizations, their members and their invitations.
type OrgRoutes struct {
	*API
	Teams *teams.Service
}

// Mount adds the routes.
func (a *OrgRoutes) Mount() {
	a.addToEveryRealm("Organizations", a.orgRoutes())
	a.addToEveryRealm("Members", a.memberRoutes())
}

func (a *OrgRoutes) orgRoutes() []route {
	return []route{
		on(bearer, "GET /api/orgs", "listOrgs", "List the caller's organizations", a.listOrgs).within(access.Basics).paged(),
		on(bearer, "POST /api/orgs", "createOrg", "Create an organization", a.createOrg).everyday().answers(http.StatusCreated),
		on(bearer, "GET /api/orgs/{org}", "getOrg", "Read an organization", a.getOrg),
		on(bearer, "PUT /api/orgs/{org}", "updateOrg", "Change an organization", a.updateOrg).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}", "deleteOrg", "Delete an organization and cancel its subscription", a.deleteOrg).stepUp(),
		on(bearer, "PUT /api/orgs/{org}/avatar", "setAvatar", "Upload the organization's picture", a.setAvatar).everyday().takesFile(),
		on(bearer, "DELETE /api/orgs/{org}/avatar", "removeAvatar", "Remove the organization's picture", a.removeAvatar).everyday(),
		on(bearer, "GET /api/orgs/{org}/audit", "listAudit", "List the audit log, the newest first", a.listAudit).paged(),
	}
}

type orgInput struct {
	Name       *string `json:"name,omitempty"`
	Country    *string `json:"country,omitempty"`
	Currency   *string `json:"currency,omitempty"`
	RequireMFA *bool   `json:"requireMfa,omitempty"`
}

func (a *OrgRoutes) listOrgs(r *request, _ none) (list[orgBody], error) {
	return listOf(r, func(p page.Request) (page.Of[access.Org], error) { return a.Teams.Mine(r.ctx, r.actor, p) }, a.shapeOrg)
}

func (a *OrgRoutes) createOrg(r *request, in orgInput) (orgBody, error) {
	return a.org(a.Teams.Create(r.ctx, r.actor, members.Details(in)))
}

func (a *OrgRoutes) getOrg(r *request, _ none) (orgBody, error) {
	return a.org(a.Teams.Get(r.ctx, r.actor, r.Params("org")))
}

func (a *OrgRoutes) updateOrg(r *request, in orgInput) (orgBody, error) {
	return a.org(a.Teams.Update(r.ctx, r.actor, r.Params("org"), members.Details(in), r.proof()))
}

func (a *OrgRoutes) deleteOrg(r *request, _ none) (none, error) {
	return none{}, a.Teams.Delete(r.ctx, r.actor, r.Params("org"), r.proof())
}

func (a *OrgRoutes) setAvatar(r *request, _ none) (orgBody, error) {
	if _, err := a.Gate.Enter(r.ctx, r.actor, r.Params("org"), membership.OrgBrand); err != nil {
		return orgBody{}, err
	}
	upload, err := a.Server.ReadUpload(r.Ctx, r.actor.User.ID)
	if err != nil {
		return orgBody{}, err
	}
	return a.org(a.Teams.SetAvatar(r.UserContext(), r.actor, r.Params("org"), upload.File))
}

func (a *OrgRoutes) removeAvatar(r *request, _ none) (none, error) {
	_, err := a.Teams.RemoveAvatar(r.ctx, r.actor, r.Params("org"))
	return none{}, err
}

func (a *OrgRoutes) listAudit(r *request, _ none) (list[auditEventBody], error) {
	return listOf(r, func(p page.Request) (page.Of[event.Event], error) {
		return a.Teams.Audit(r.ctx, r.actor, r.Params("org"), p)
	}, shapeEvent)
}
