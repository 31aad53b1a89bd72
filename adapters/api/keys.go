package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

// KeyRoutes manage an organization's keys for the host's public API.
type KeyRoutes struct {
	*API
	Keys *apikeys.Service
}

// Mount adds the routes.
func (a *KeyRoutes) Mount() {
	a.addToEveryRealm("Keys", []route{
		on(bearer, "GET /api/orgs/{org}/keys", "listKeys", "List the organization's keys", a.list).paged(),
		on(bearer, "POST /api/orgs/{org}/keys", "createKey", "Make a key", a.create).answers(http.StatusCreated).stepUp(),
		on(bearer, "POST /api/orgs/{org}/keys/{id}/take-over", "takeOverKey", "Take a key over from its creator", a.takeOver).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}/keys/{id}", "deleteKey", "End a key", a.delete).everyday(),
	})
}

// keyFacts is what keys of both kinds show.
type keyFacts struct {
	ID         string     `json:"id"`
	Name       string     `json:"name"`
	Hint       string     `json:"hint"`
	CreatedBy  *string    `json:"createdBy"`
	CreatedAt  time.Time  `json:"createdAt"`
	ExpiresAt  *time.Time `json:"expiresAt"`
	LastUsedAt *time.Time `json:"lastUsedAt"`
}

func factsOf(k apikey.Key) keyFacts {
	return keyFacts{
		ID: k.ID, Name: k.Name, Hint: k.Hint, CreatedBy: orNull(k.MakerID), CreatedAt: k.CreatedAt, ExpiresAt: timeOrNull(k.ExpiresAt), LastUsedAt: timeOrNull(k.LastUsedAt),
	}
}

type orgKeyBody struct {
	keyFacts
	Permissions []string       `json:"permissions"`
	Status      string         `json:"status" enum:"active,paused,expired"`
	Creator     keyCreatorBody `json:"creator"`
}

type keyCreatorBody struct {
	ID    string  `json:"id"`
	Name  *string `json:"name"`
	Email *string `json:"email"`
	Left  bool    `json:"left"`
}

type newOrgKeyBody struct {
	orgKeyBody
	Key string `json:"key"`
}

type orgKeyInput struct {
	Name        string   `json:"name"`
	Permissions []string `json:"permissions"`
	ExpiresAt   string   `json:"expiresAt,omitempty"`
}

func shapeOrgKey(k keys.Listed) orgKeyBody {
	creator := keyCreatorBody{ID: k.Maker.ID, Name: orNull(k.Maker.Name), Email: orNull(string(k.Maker.Email)), Left: k.Maker.Left}
	return orgKeyBody{factsOf(k.Key), each(k.Permissions, asString), string(k.State), creator}
}

func (a *KeyRoutes) list(r *request, _ none) (list[orgKeyBody], error) {
	return listOf(r, func(p page.Request) (page.Of[keys.Listed], error) {
		return a.Keys.List(r.ctx, r.actor, r.Params("org"), p)
	}, shapeOrgKey)
}

func (a *KeyRoutes) takeOver(r *request, _ none) (orgKeyBody, error) {
	taken, err := a.Keys.TakeOver(r.ctx, r.actor, r.Params("org"), r.Params("id"), r.proof())
	return shapeOrgKey(taken), err
}

func (a *KeyRoutes) create(r *request, in orgKeyInput) (newOrgKeyBody, error) {
	d := apikey.Details{Name: in.Name, Powers: in.Permissions, ExpiresAt: in.ExpiresAt}
	made, err := a.Keys.Create(r.ctx, r.actor, r.Params("org"), d, r.proof())
	return newOrgKeyBody{shapeOrgKey(keys.Listed{Key: made.Key, State: apikey.Active, Maker: keys.Present(r.actor.User)}), made.Plain}, err
}

func (a *KeyRoutes) delete(r *request, _ none) (none, error) {
	return none{}, a.Keys.Revoke(r.ctx, r.actor, r.Params("org"), r.Params("id"))
}
