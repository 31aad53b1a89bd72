// Package appapi has the routes that manage OAuth apps and what users have allowed them.
package appapi

import (
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
)

// appRoutes register the apps that log in with Foyer, and show users those that they have connected.
// The protocol's own endpoints are in oauthapi, and describe themselves by discovery.
type appRoutes struct {
	*api.API
	server *httpserver.Server
	oauth  *oauth.Service
}

// Mount adds the routes.
func Mount(core *api.API, server *httpserver.Server, oauth *oauth.Service) {
	a := &appRoutes{core, server, oauth}
	a.server.AppRunsAt = a.oauth.RunsAt
	a.AddToEveryRealm("Apps", []api.Route{
		api.On(api.Bearer, "GET /api/auth/apps", "listConnectedApps", "List the apps that are connected to the account", a.connections).
			Within(access.Personal).Paged(),
		api.On(api.Bearer, "DELETE /api/auth/apps/{id}", "disconnectApp", "End all that the user granted to an app", a.disconnect).Everyday().
			Within(access.Personal),
	})
	a.AddToPlatform("Admin", []api.Route{
		api.On(api.AdminOnly, "POST /api/admin/apps", "adminCreateApp", "Register an app", a.create).Creates(),
		api.On(api.AdminOnly, "GET /api/admin/apps", "adminListApps", "List the apps", a.list).Asks("selfRegistered").Paged(),
		api.On(api.AdminOnly, "GET /api/admin/apps/{id}", "adminGetApp", "Read an app", a.get),
		api.On(api.AdminOnly, "PATCH /api/admin/apps/{id}", "adminUpdateApp", "Change an app", a.update),
		api.On(api.AdminOnly, "DELETE /api/admin/apps/{id}", "adminDeleteApp", "Delete an app, and end all of its tokens", a.delete),
		api.On(api.AdminOnly, "POST /api/admin/apps/{id}/rotate-secret", "adminRotateAppSecret", "Replace an app's secret at once",
			a.rotateSecret),
	})
}

type appBody struct {
	ID             string    `json:"id"`
	ClientID       string    `json:"clientId"`
	ClientSecret   string    `json:"clientSecret,omitempty"`
	Name           string    `json:"name"`
	Type           string    `json:"type" enum:"web,spa,native,machine"`
	FirstParty     bool      `json:"firstParty"`
	SelfRegistered bool      `json:"selfRegistered"`
	Realm          string    `json:"realm" enum:"platform,customers"`
	RedirectURIs   []string  `json:"redirectUris"`
	PostLogoutURIs []string  `json:"postLogoutUris"`
	Scopes         []string  `json:"scopes"`
	CreatedAt      time.Time `json:"createdAt"`
}

func shapeApp(a apps.App) appBody {
	return appBody{
		ID: a.ID, ClientID: a.ClientID, Name: a.Name, Type: string(a.Type), FirstParty: a.FirstParty, SelfRegistered: a.SelfRegistered(),
		Realm:        string(a.Audience),
		RedirectURIs: api.Each(a.RedirectURIs, api.AsString), PostLogoutURIs: api.Each(a.PostLogoutURIs, api.AsString),
		Scopes: api.Each(a.Scopes, api.AsString), CreatedAt: a.CreatedAt,
	}
}

func withSecret(made oauth.Created, err error) (appBody, error) {
	body := shapeApp(made.App)
	body.ClientSecret = made.Secret
	return body, err
}

type appInput struct {
	Name           *string        `json:"name,omitempty"`
	Type           *apps.Type     `json:"type,omitempty" enum:"web,spa,native,machine"`
	Audience       *apps.Audience `json:"realm,omitempty" enum:"platform,customers"`
	FirstParty     *bool          `json:"firstParty,omitempty"`
	RedirectURIs   *[]string      `json:"redirectUris,omitempty"`
	PostLogoutURIs *[]string      `json:"postLogoutUris,omitempty"`
	Scopes         *[]string      `json:"scopes,omitempty"`
}

func (a *appRoutes) create(r *api.Request, in appInput) (appBody, error) {
	return withSecret(a.oauth.Registry(r.Console).Create(r.Context, apps.Details(in)))
}

func (a *appRoutes) list(r *api.Request, _ api.None) (api.List[appBody], error) {
	selfRegistered := r.Query("selfRegistered", "false")
	if selfRegistered != "true" && selfRegistered != "false" {
		return api.List[appBody]{}, fault.Invalid("selfRegistered", "Use true or false.")
	}
	return api.ListOf(r, func(p page.Request) (page.Of[apps.App], error) {
		return a.oauth.Registry(r.Console).List(r.Context, selfRegistered == "true", p)
	}, shapeApp)
}

func (a *appRoutes) get(r *api.Request, _ api.None) (appBody, error) {
	app, err := a.oauth.Registry(r.Console).Get(r.Context, r.Params("id"))
	return shapeApp(app), err
}

func (a *appRoutes) update(r *api.Request, in appInput) (appBody, error) {
	app, err := a.oauth.Registry(r.Console).Update(r.Context, r.Params("id"), apps.Details(in))
	return shapeApp(app), err
}

func (a *appRoutes) delete(r *api.Request, _ api.None) (api.None, error) {
	_, err := a.oauth.Registry(r.Console).Delete(r.Context, r.Params("id"))
	return api.None{}, err
}

func (a *appRoutes) rotateSecret(r *api.Request, _ api.None) (appBody, error) {
	return withSecret(a.oauth.Registry(r.Console).RotateSecret(r.Context, r.Params("id")))
}

type connectedAppBody struct {
	ID          string    `json:"id"`
	ClientID    string    `json:"clientId"`
	Name        string    `json:"name"`
	FirstParty  bool      `json:"firstParty"`
	Scopes      []string  `json:"scopes"`
	OrgIDs      []string  `json:"orgIds"`
	ConnectedAt time.Time `json:"connectedAt"`
	LastUsedAt  time.Time `json:"lastUsedAt"`
}

func (a *appRoutes) connections(r *api.Request, _ api.None) (api.List[connectedAppBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[oauth.Connection], error) {
		return a.oauth.Connections(r.Context, r.Actor, p)
	}, func(c oauth.Connection) connectedAppBody {
		return connectedAppBody{
			ID: c.App.ID, ClientID: c.App.ClientID, Name: c.App.Name, FirstParty: c.App.FirstParty, Scopes: api.Each(c.Scopes, api.AsString),
			OrgIDs: api.Each(c.Orgs, func(o access.Org) string { return o.ID }), ConnectedAt: c.ConnectedAt, LastUsedAt: c.LastUsedAt,
		}
	})
}

func (a *appRoutes) disconnect(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.oauth.Disconnect(r.Context, r.Actor, r.Params("id"))
}
