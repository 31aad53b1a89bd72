package api

import (
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

// accessRoutes say who may use the admin API. Even to read them takes the scope admin.
func (a *AdminRoutes) accessRoutes() []route {
	return append([]route{
		on(adminOnly, "POST /api/admin/keys", "adminCreateKey", "Make a backend key", createBackendKey).creates(),
		on(adminOnly, "GET /api/admin/keys", "adminListKeys", "List the backend keys", listBackendKeys).paged(),
		on(adminOnly, "DELETE /api/admin/keys/{id}", "adminDeleteKey", "End a backend key", deleteBackendKey),
		on(adminOnly, "POST /api/admin/admins", "adminAddAdmin", "Make the holder of an address a platform admin", addAdmin).creates(),
		on(adminOnly, "GET /api/admin/admins", "adminListAdmins", "List the platform admins", listAdmins).paged(),
		on(adminOnly, "DELETE /api/admin/admins/{id}", "adminRemoveAdmin", "Make an admin an ordinary user", removeAdmin),
	}, inAnyRealm([]route{
		on(adminOnly, "GET /api/admin/orgs/{id}/keys", "adminListOrgKeys", "List an organization's keys", inOrg(teamKeys)).paged(),
		on(adminOnly, "DELETE /api/admin/orgs/{id}/keys/{keyId}", "adminDeleteOrgKey", "End an organization's key", inOrg(deleteOrgKey)),
	})...)
}

type backendKeyInput struct {
	Name      string   `json:"name"`
	Scopes    []string `json:"scopes" enum:"read,write,usage,metrics,admin"`
	ExpiresAt string   `json:"expiresAt,omitempty"`
}

type backendKeyBody struct {
	keyFacts
	Scopes []string `json:"scopes" enum:"read,write,usage,metrics,admin"`
}

type newBackendKeyBody struct {
	backendKeyBody
	Key string `json:"key"`
}

func shapeBackendKey(k apikey.Key) backendKeyBody {
	return backendKeyBody{factsOf(k), each(k.Scopes, asString)}
}

func createBackendKey(r *request, in backendKeyInput) (newBackendKeyBody, error) {
	made, err := r.console.CreateKey(r.ctx, apikey.Details{Name: in.Name, Powers: in.Scopes, ExpiresAt: in.ExpiresAt})
	return newBackendKeyBody{shapeBackendKey(made.Key), made.Plain}, err
}

func listBackendKeys(r *request, _ none) (list[backendKeyBody], error) {
	return listOf(r, func(p page.Request) (page.Of[apikey.Key], error) { return r.console.Keys(r.ctx, p) }, shapeBackendKey)
}

func deleteBackendKey(r *request, _ none) (none, error) {
	return none{}, r.console.DeleteKey(r.ctx, r.Params("id"))
}

func teamKeys(r *request, team admin.ManagedOrg, _ none) (list[orgKeyBody], error) {
	return listOf(r, func(p page.Request) (page.Of[keys.Listed], error) { return team.Keys(r.ctx, p) }, shapeOrgKey)
}

func deleteOrgKey(r *request, team admin.ManagedOrg, _ none) (none, error) {
	return none{}, team.DeleteKey(r.ctx, r.Params("keyId"))
}

type adminInput struct {
	Email string `json:"email"`
}

func addAdmin(r *request, in adminInput) (adminUserBody, error) {
	u, err := r.console.AddAdmin(r.ctx, in.Email)
	return shapeAdminUser(u), err
}

func listAdmins(r *request, _ none) (list[adminUserBody], error) {
	return listOf(r, func(p page.Request) (page.Of[user.User], error) { return r.console.Admins(r.ctx, p) }, shapeAdminUser)
}

func removeAdmin(r *request, _ none) (none, error) {
	return none{}, r.console.RemoveAdmin(r.ctx, r.Params("id"))
}
