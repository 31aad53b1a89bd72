package orgapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

// keyRoutes manage an organization's keys for the host's public API.
type keyRoutes struct {
	*api.API
	keys *apikeys.Service
}

// MountKeys adds the routes.
func MountKeys(core *api.API, keys *apikeys.Service) {
	a := &keyRoutes{core, keys}
	a.AddToEveryRealm("Keys", []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/keys", "listKeys", "List the organization's keys", a.list).Paged(),
		api.On(api.Bearer, "POST /api/orgs/{org}/keys", "createKey", "Make a key", a.create).Answers(http.StatusCreated).TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/keys/{id}/take-over", "takeOverKey", "Take a key over from its creator", a.takeOver).
			TakesStepUp(),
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

func (a *keyRoutes) list(r *api.Request, _ api.None) (api.List[api.OrgKeyBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[keys.Listed], error) {
		return a.keys.List(r.Context, r.Actor, r.Params("org"), p)
	}, api.ShapeOrgKey)
}

func (a *keyRoutes) takeOver(r *api.Request, _ api.None) (api.OrgKeyBody, error) {
	taken, err := a.keys.TakeOver(r.Context, r.Actor, r.Params("org"), r.Params("id"), r.StepUp())
	return api.ShapeOrgKey(taken), err
}

func (a *keyRoutes) create(r *api.Request, in orgKeyInput) (newOrgKeyBody, error) {
	d := apikey.Details{Name: in.Name, Powers: in.Permissions, ExpiresAt: in.ExpiresAt}
	made, err := a.keys.Create(r.Context, r.Actor, r.Params("org"), d, r.StepUp())
	return newOrgKeyBody{api.ShapeOrgKey(keys.Listed{Key: made.Key, State: apikey.Active, Maker: keys.Present(r.Actor.User)}), made.Plain}, err
}

func (a *keyRoutes) delete(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.keys.Revoke(r.Context, r.Actor, r.Params("org"), r.Params("id"))
}
