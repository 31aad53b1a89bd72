package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/apikeys"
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
	Permissions []string `json:"permissions"`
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

func shapeOrgKey(k apikey.Key) orgKeyBody {
	return orgKeyBody{factsOf(k), each(k.Permissions, asString)}
}

func (a *KeyRoutes) list(r *request, _ none) (list[orgKeyBody], error) {
	return listOf(r, func(p page.Request) (page.Of[apikey.Key], error) {
		return a.Keys.List(r.ctx, r.actor, r.Params("org"), p)
	}, shapeOrgKey)
}

func (a *KeyRoutes) create(r *request, in orgKeyInput) (newOrgKeyBody, error) {
	d := apikey.Details{Name: in.Name, Powers: in.Permissions, ExpiresAt: in.ExpiresAt}
	made, err := a.Keys.Create(r.ctx, r.actor, r.Params("org"), d, r.proof())
	return newOrgKeyBody{shapeOrgKey(made.Key), made.Plain}, err
}

func (a *KeyRoutes) delete(r *request, _ none) (none, error) {
	return none{}, a.Keys.Revoke(r.ctx, r.actor, r.Params("org"), r.Params("id"))
}
