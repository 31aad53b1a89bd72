package adminapi

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

// accessRoutes control who may use the admin API. Even reading needs the scope admin.
func (a *adminRoutes) accessRoutes() []api.Route {
	return append([]api.Route{
		api.On(api.AdminOnly, "POST /api/admin/keys", "adminCreateKey", "Make a backend key", createBackendKey).Creates(),
		api.On(api.AdminOnly, "GET /api/admin/keys", "adminListKeys", "List the backend keys", listBackendKeys).Paged(),
		api.On(api.AdminOnly, "DELETE /api/admin/keys/{id}", "adminDeleteKey", "End a backend key", deleteBackendKey),
		api.On(api.AdminOnly, "POST /api/admin/admins", "adminAddAdmin", "Make the holder of an address a platform admin", addAdmin).Creates(),
		api.On(api.AdminOnly, "GET /api/admin/admins", "adminListAdmins", "List the platform admins", listAdmins).Paged(),
		api.On(api.AdminOnly, "DELETE /api/admin/admins/{id}", "adminRemoveAdmin", "Make an admin an ordinary user", removeAdmin),
	}, inAnyRealm([]api.Route{
		api.On(api.AdminOnly, "GET /api/admin/orgs/{id}/keys", "adminListOrgKeys", "List an organization's keys", api.InOrg(orgKeys)).Paged(),
		api.On(api.AdminOnly, "DELETE /api/admin/orgs/{id}/keys/{keyId}", "adminDeleteOrgKey", "End an organization's key",
			api.InOrg(deleteOrgKey)),
	})...)
}

type backendKeyInput struct {
	Name      string   `json:"name"`
	Scopes    []string `json:"scopes" enum:"read,write,usage,metrics,admin"`
	ExpiresAt string   `json:"expiresAt,omitempty"`
}

type backendKeyBody struct {
	api.KeyFacts
	Scopes []string `json:"scopes" enum:"read,write,usage,metrics,admin"`
}

type newBackendKeyBody struct {
	backendKeyBody
	Key string `json:"key"`
}

func shapeBackendKey(k apikey.Key) backendKeyBody {
	return backendKeyBody{api.FactsOf(k), api.Each(k.Scopes, api.AsString)}
}

func createBackendKey(r *api.Request, in backendKeyInput) (newBackendKeyBody, error) {
	made, err := r.Console.CreateKey(r.Context, apikey.Details{Name: in.Name, Powers: in.Scopes, ExpiresAt: in.ExpiresAt})
	return newBackendKeyBody{shapeBackendKey(made.Key), made.Plain}, err
}

func listBackendKeys(r *api.Request, _ api.None) (api.List[backendKeyBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[apikey.Key], error) { return r.Console.Keys(r.Context, p) }, shapeBackendKey)
}

func deleteBackendKey(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.DeleteKey(r.Context, r.Params("id"))
}

func orgKeys(r *api.Request, org admin.ManagedOrg, _ api.None) (api.List[api.OrgKeyBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[keys.Listed], error) { return org.Keys(r.Context, p) }, api.ShapeOrgKey)
}

func deleteOrgKey(r *api.Request, org admin.ManagedOrg, _ api.None) (api.None, error) {
	return api.None{}, org.DeleteKey(r.Context, r.Params("keyId"))
}

type adminInput struct {
	Email string `json:"email"`
}

func addAdmin(r *api.Request, in adminInput) (adminUserBody, error) {
	u, err := r.Console.AddAdmin(r.Context, in.Email)
	return shapeAdminUser(u), err
}

func listAdmins(r *api.Request, _ api.None) (api.List[adminUserBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[user.User], error) { return r.Console.Admins(r.Context, p) }, shapeAdminUser)
}

func removeAdmin(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.RemoveAdmin(r.Context, r.Params("id"))
}
