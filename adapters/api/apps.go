package api

import (
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
)

// AppRoutes register the apps that sign in with Foyer, and show users those that they have connected.
// The protocol's own endpoints are in oauthapi, and describe themselves by discovery.
type AppRoutes struct {
	*API
	Apps *oauth.Service
}

// Mount adds the routes.
func (a *AppRoutes) Mount() {
	a.Server.AppRunsAt = a.Apps.RunsAt
	a.addToEveryRealm("Apps", []route{
		on(bearer, "GET /api/auth/apps", "listConnectedApps", "List the apps that are connected to the account", a.connections).
			within(access.Personal).paged(),
		on(bearer, "DELETE /api/auth/apps/{id}", "disconnectApp", "End all that the user granted to an app", a.disconnect).everyday().within(access.Personal),
	})
	a.addToPlatform("Admin", []route{
		on(adminOnly, "POST /api/admin/apps", "adminCreateApp", "Register an app", a.create).creates(),
		on(adminOnly, "GET /api/admin/apps", "adminListApps", "List the apps", a.list).asks("selfRegistered").paged(),
		on(adminOnly, "GET /api/admin/apps/{id}", "adminGetApp", "Read an app", a.get),
		on(adminOnly, "PATCH /api/admin/apps/{id}", "adminUpdateApp", "Change an app", a.update),
		on(adminOnly, "DELETE /api/admin/apps/{id}", "adminDeleteApp", "Delete an app, and end all of its tokens", a.delete),
		on(adminOnly, "POST /api/admin/apps/{id}/rotate-secret", "adminRotateAppSecret", "Replace an app's secret at once", a.rotateSecret),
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
		ID: a.ID, ClientID: a.ClientID, Name: a.Name, Type: string(a.Type), FirstParty: a.FirstParty, SelfRegistered: a.SelfRegistered(), Realm: string(a.Audience),
		RedirectURIs: each(a.RedirectURIs, asString), PostLogoutURIs: each(a.PostLogoutURIs, asString), Scopes: each(a.Scopes, asString), CreatedAt: a.CreatedAt,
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

func (a *AppRoutes) create(r *request, in appInput) (appBody, error) {
	return withSecret(a.Apps.Registry(r.console).Create(r.ctx, apps.Details(in)))
}

func (a *AppRoutes) list(r *request, _ none) (list[appBody], error) {
	selfRegistered := r.Query("selfRegistered", "false")
	if selfRegistered != "true" && selfRegistered != "false" {
		return list[appBody]{}, fault.Invalid("selfRegistered", "Use true or false.")
	}
	return listOf(r, func(p page.Request) (page.Of[apps.App], error) {
		return a.Apps.Registry(r.console).List(r.ctx, selfRegistered == "true", p)
	}, shapeApp)
}

func (a *AppRoutes) get(r *request, _ none) (appBody, error) {
	app, err := a.Apps.Registry(r.console).Get(r.ctx, r.Params("id"))
	return shapeApp(app), err
}

func (a *AppRoutes) update(r *request, in appInput) (appBody, error) {
	app, err := a.Apps.Registry(r.console).Update(r.ctx, r.Params("id"), apps.Details(in))
	return shapeApp(app), err
}

func (a *AppRoutes) delete(r *request, _ none) (none, error) {
	_, err := a.Apps.Registry(r.console).Delete(r.ctx, r.Params("id"))
	return none{}, err
}

func (a *AppRoutes) rotateSecret(r *request, _ none) (appBody, error) {
	return withSecret(a.Apps.Registry(r.console).RotateSecret(r.ctx, r.Params("id")))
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

func (a *AppRoutes) connections(r *request, _ none) (list[connectedAppBody], error) {
	return listOf(r, func(p page.Request) (page.Of[oauth.Connection], error) { return a.Apps.Connections(r.ctx, r.actor, p) }, func(c oauth.Connection) connectedAppBody {
		return connectedAppBody{
			ID: c.App.ID, ClientID: c.App.ClientID, Name: c.App.Name, FirstParty: c.App.FirstParty, Scopes: each(c.Scopes, asString),
			OrgIDs: each(c.Orgs, func(o access.Org) string { return o.ID }), ConnectedAt: c.ConnectedAt, LastUsedAt: c.LastUsedAt,
		}
	})
}

func (a *AppRoutes) disconnect(r *request, _ none) (none, error) {
	return none{}, a.Apps.Disconnect(r.ctx, r.actor, r.Params("id"))
}
