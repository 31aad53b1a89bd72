package enterpriseapi

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
)

// ssoRoutes serve an organization's own single sign-on: its domains, its connection, and logging in through that.
type ssoRoutes struct {
	*api.API
	server      *httpserver.Server
	connections *connections.Service
	sso         *sso.Service
	site        site.Site
}

// MountSSO adds the routes.
func MountSSO(core *api.API, server *httpserver.Server, connections *connections.Service, sso *sso.Service, site site.Site) {
	a := &ssoRoutes{core, server, connections, sso, site}
	a.AddToPlatform("Enterprise sign-in", slices.Concat(a.domainRoutes(), a.setupRoutes(), a.loginRoutes()))
	a.AddToPlatform("Admin", []api.Route{
		api.On(api.AdminOnly, "GET /api/admin/orgs/{id}/domains", "adminListDomains", "List an organization's domains", api.InOrg(orgDomains)).
			Paged().Scope(apikey.Read),
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/domains/{domainId}/verify", "adminVerifyDomain", "Verify a domain without a DNS record",
			api.InOrg(verifyOrgDomain)),
		api.On(api.AdminOnly, "DELETE /api/admin/orgs/{id}/domains/{domainId}", "adminRemoveDomain", "Take a domain away",
			api.InOrg(removeOrgDomain)),
	})
}

func (a *ssoRoutes) domainRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/domains", "listDomains", "List the organization's domains", a.listDomains).Paged(),
		api.On(api.Bearer, "POST /api/orgs/{org}/domains", "addDomain", "Add a domain, and get the DNS record that proves it", a.addDomain).
			Answers(http.StatusCreated).TakesStepUp(),
		api.On(api.Bearer, "PATCH /api/orgs/{org}/domains/{id}", "updateDomain", "Change the role that people on a domain are offered",
			a.updateDomain).TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/domains/{id}/verify", "verifyDomain", "Verify a domain by its DNS record", a.verifyDomain),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/domains/{id}", "removeDomain", "Give a domain up", a.removeDomain).TakesStepUp(),
	}
}

type dnsRecordBody struct {
	Type  string `json:"type" enum:"TXT"`
	Name  string `json:"name"`
	Value string `json:"value"`
}

type domainBody struct {
	ID       string        `json:"id"`
	Domain   string        `json:"domain"`
	Verified bool          `json:"verified"`
	JoinRole *string       `json:"joinRole"`
	Record   dnsRecordBody `json:"record"`
}

func shapeDomain(d enterprise.Domain) domainBody {
	return domainBody{
		ID: d.ID, Domain: d.Name, Verified: d.Verified(), JoinRole: api.OrNull(string(d.JoinRole)),
		Record: dnsRecordBody{"TXT", d.RecordName(), d.RecordValue()},
	}
}

func oneDomain(d enterprise.Domain, err error) (domainBody, error) { return shapeDomain(d), err }

func domainList(r *api.Request, all enterprise.Domains, err error) (api.List[domainBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[enterprise.Domain], error) {
		return page.Slice(all, p, func(d enterprise.Domain) string { return d.ID }), err
	}, shapeDomain)
}

func (a *ssoRoutes) listDomains(r *api.Request, _ api.None) (api.List[domainBody], error) {
	all, err := a.sso.Domains(r.Context, r.Actor, r.Params("org"))
	return domainList(r, all, err)
}

type domainInput struct {
	Domain   string `json:"domain"`
	JoinRole string `json:"joinRole,omitempty"`
}

func (a *ssoRoutes) addDomain(r *api.Request, in domainInput) (domainBody, error) {
	return oneDomain(a.sso.AddDomain(r.Context, r.Actor, r.Params("org"), in.Domain, in.JoinRole, r.StepUp()))
}

type joinRoleInput struct {
	JoinRole *string `json:"joinRole"`
}

func (a *ssoRoutes) updateDomain(r *api.Request, in joinRoleInput) (domainBody, error) {
	return oneDomain(a.sso.SetJoinRole(r.Context, r.Actor, r.Params("org"), r.Params("id"), *cmp.Or(in.JoinRole, new("")), r.StepUp()))
}

func (a *ssoRoutes) verifyDomain(r *api.Request, _ api.None) (domainBody, error) {
	return oneDomain(a.sso.VerifyDomain(r.Context, r.Actor, r.Params("org"), r.Params("id")))
}

func (a *ssoRoutes) removeDomain(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.sso.RemoveDomain(r.Context, r.Actor, r.Params("org"), r.Params("id"), r.StepUp())
}

func orgDomains(r *api.Request, org admin.ManagedOrg, _ api.None) (api.List[domainBody], error) {
	all, err := org.Domains(r.Context)
	return domainList(r, all, err)
}

func verifyOrgDomain(r *api.Request, org admin.ManagedOrg, _ api.None) (domainBody, error) {
	return oneDomain(org.VerifyDomain(r.Context, r.Params("domainId")))
}

func removeOrgDomain(r *api.Request, org admin.ManagedOrg, _ api.None) (api.None, error) {
	return api.None{}, org.RemoveDomain(r.Context, r.Params("domainId"))
}
