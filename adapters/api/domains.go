package api

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
)

// ConnectionRoutes serve an organization's own single sign-on: its domains, its connection, and signing in through that.
type ConnectionRoutes struct {
	ConnectionsToo *connections.Service
	*API
	Connections *sso.Service
}

// Mount adds the routes.
func (a *ConnectionRoutes) Mount() {
	a.addToPlatform("Enterprise sign-in", slices.Concat(a.domainRoutes(), a.setupRoutes(), a.tripRoutes()))
	a.addToPlatform("Admin", []route{
		on(adminOnly, "GET /api/admin/orgs/{id}/domains", "adminListDomains", "List an organization's domains", inOrg(teamDomains)).paged().scope(apikey.Read),
		on(adminOnly, "POST /api/admin/orgs/{id}/domains/{domainId}/verify", "adminVerifyDomain", "Verify a domain without a DNS record", inOrg(verifyOrgDomain)),
		on(adminOnly, "DELETE /api/admin/orgs/{id}/domains/{domainId}", "adminRemoveDomain", "Take a domain away", inOrg(removeOrgDomain)),
	})
}

func (a *ConnectionRoutes) domainRoutes() []route {
	return []route{
		on(bearer, "GET /api/orgs/{org}/domains", "listDomains", "List the organization's domains", a.listDomains).paged(),
		on(bearer, "POST /api/orgs/{org}/domains", "addDomain", "Add a domain, and get the DNS record that proves it", a.addDomain).answers(http.StatusCreated).stepUp(),
		on(bearer, "PATCH /api/orgs/{org}/domains/{id}", "updateDomain", "Change the role that people on a domain are offered", a.updateDomain).stepUp(),
		on(bearer, "POST /api/orgs/{org}/domains/{id}/verify", "verifyDomain", "Verify a domain by its DNS record", a.verifyDomain),
		on(bearer, "DELETE /api/orgs/{org}/domains/{id}", "removeDomain", "Give a domain up", a.removeDomain).stepUp(),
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
	return domainBody{ID: d.ID, Domain: d.Name, Verified: d.Verified(), JoinRole: orNull(string(d.JoinRole)), Record: dnsRecordBody{"TXT", d.RecordName(), d.RecordValue()}}
}

func oneDomain(d enterprise.Domain, err error) (domainBody, error) { return shapeDomain(d), err }

func domainList(r *request, all enterprise.Domains, err error) (list[domainBody], error) {
	return listOf(r, func(p page.Request) (page.Of[enterprise.Domain], error) {
		return page.Slice(all, p, func(d enterprise.Domain) string { return d.ID }), err
	}, shapeDomain)
}

func (a *ConnectionRoutes) listDomains(r *request, _ none) (list[domainBody], error) {
	all, err := a.Connections.Domains(r.ctx, r.actor, r.Params("org"))
	return domainList(r, all, err)
}

type domainInput struct {
	Domain   string `json:"domain"`
	JoinRole string `json:"joinRole,omitempty"`
}

func (a *ConnectionRoutes) addDomain(r *request, in domainInput) (domainBody, error) {
	return oneDomain(a.Connections.AddDomain(r.ctx, r.actor, r.Params("org"), in.Domain, in.JoinRole, r.proof()))
}

type joinRoleInput struct {
	JoinRole *string `json:"joinRole"`
}

func (a *ConnectionRoutes) updateDomain(r *request, in joinRoleInput) (domainBody, error) {
	return oneDomain(a.Connections.SetJoinRole(r.ctx, r.actor, r.Params("org"), r.Params("id"), *cmp.Or(in.JoinRole, new("")), r.proof()))
}

func (a *ConnectionRoutes) verifyDomain(r *request, _ none) (domainBody, error) {
	return oneDomain(a.Connections.VerifyDomain(r.ctx, r.actor, r.Params("org"), r.Params("id")))
}

func (a *ConnectionRoutes) removeDomain(r *request, _ none) (none, error) {
	return none{}, a.Connections.RemoveDomain(r.ctx, r.actor, r.Params("org"), r.Params("id"), r.proof())
}

func teamDomains(r *request, team admin.ManagedOrg, _ none) (list[domainBody], error) {
	all, err := team.Domains(r.ctx)
	return domainList(r, all, err)
}

func verifyOrgDomain(r *request, team admin.ManagedOrg, _ none) (domainBody, error) {
	return oneDomain(team.VerifyDomain(r.ctx, r.Params("domainId")))
}

func removeOrgDomain(r *request, team admin.ManagedOrg, _ none) (none, error) {
	return none{}, team.RemoveDomain(r.ctx, r.Params("domainId"))
}
