package orgapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

// KeyRoutes manage an organization's keys for the host's public API.
type KeyRoutes struct {
	*api.API
	Keys *apikeys.Service
}

// Mount adds the routes.
func (a *KeyRoutes) Mount() {
	a.AddToEveryRealm("Keys", []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/keys", "listKeys", "List the organization's keys", a.list).Paged(),
		api.On(api.Bearer, "POST /api/orgs/{org}/keys", "createKey", "Make a key", a.create).Answers(http.StatusCreated).TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/keys/{id}/take-over", "takeOverKey", "Take a key over from its creator", a.takeOver).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/keys/{id}", "deleteKey", "End a key", a.delete).Everyday(),
	})
}

type newOrgKeyBody struct {
	api.OrgKeyBody
	Key string `json:"key"`
}

type orgKeyInput struct {
	Name        string   `json:"name"`
	Permissions []string `json:"permissions"`
	ExpiresAt   string   `json:"expiresAt,omitempty"`
}

func (a *KeyRoutes) list(r *api.Request, _ api.None) (api.List[api.OrgKeyBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[keys.Listed], error) {
		return a.Keys.List(r.Context, r.Actor, r.Params("org"), p)
	}, api.ShapeOrgKey)
}

func (a *KeyRoutes) takeOver(r *api.Request, _ api.None) (api.OrgKeyBody, error) {
	taken, err := a.Keys.TakeOver(r.Context, r.Actor, r.Params("org"), r.Params("id"), r.StepUp())
	return api.ShapeOrgKey(taken), err
}

func (a *KeyRoutes) create(r *api.Request, in orgKeyInput) (newOrgKeyBody, error) {
	d := apikey.Details{Name: in.Name, Powers: in.Permissions, ExpiresAt: in.ExpiresAt}
	made, err := a.Keys.Create(r.Context, r.Actor, r.Params("org"), d, r.StepUp())
	return newOrgKeyBody{api.ShapeOrgKey(keys.Listed{Key: made.Key, State: apikey.Active, Maker: keys.Present(r.Actor.User)}), made.Plain}, err
}

func (a *KeyRoutes) delete(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.Keys.Revoke(r.Context, r.Actor, r.Params("org"), r.Params("id"))
}
