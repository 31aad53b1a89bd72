package console

import (
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
)

// appPages register the apps that log in with Foyer.
type appPages struct {
	core  *web.Core
	oauth *oauth.Service
}

// MountApps adds the pages.
func MountApps(core *web.Core, oauth *oauth.Service) {
	p := &appPages{core, oauth}
	r := p.core.Platform().Behind(web.SignedIn)
	r.Page("/admin/apps", web.AsAdmin(p.showApps))
	r.Page("/admin/apps/new", web.AsAdmin(p.showNewApp)).Post("", lettingIn(p.createApp))
	r.Page("/admin/apps/:id", web.AsAdmin(p.showApp)).Edit("", lettingIn(p.updateApp)).
		Post("/rotate-secret", lettingIn(p.rotateSecret)).Post("/delete", web.AsAdmin(p.deleteApp))
}

type appView struct {
	oauth.Created
	Types, Realms []view.Option
}

func (p *appPages) showApps(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/apps", func(request page.Request) (page.Of[apps.App], error) {
		return p.oauth.Registry(console).List(r.Ctx, r.Checked("selfRegistered"), request)
	})
}

func (p *appPages) showNewApp(r *web.Request, _ admin.Console) error {
	return web.Render(r, "admin/new-app", appView{
		Types: []view.Option{
			{Value: "web", Label: "Web: runs on a server, and has a secret"}, {Value: "spa", Label: "Single-page: runs in the browser"},
			{Value: "native", Label: "Native: mobile, desktop or command line"}, {Value: "machine", Label: "Machine: acts for itself, with no user"},
		},
		Realms: []view.Option{
			{Value: "platform", Label: "The staff of organizations"}, {Value: "customers", Label: "Their customers, as a storefront"},
		},
	})
}

func details(r *web.Request) apps.Details {
	list := func(name string) *[]string {
		if typed := r.Given(name); typed != nil {
			return new(strings.Fields(*typed))
		}
		return nil
	}
	d := apps.Details{
		Name: r.Given("name"), Type: (*apps.Type)(r.Given("type")), Audience: (*apps.Audience)(r.Given("realm")),
		RedirectURIs: list("redirectUris"), PostLogoutURIs: list("postLogoutUris"), Scopes: list("scopes"),
	}
	if thirdParty := r.GivenCheckbox("thirdParty"); thirdParty != nil {
		d.FirstParty = new(!*thirdParty)
	}
	return d
}

func (p *appPages) createApp(r *web.Request, console admin.Console) error {
	made, err := p.oauth.Registry(console).Create(r.Ctx, details(r))
	if err != nil || made.Secret == "" {
		return r.DoneAt(err, "The app is registered.", "/admin/apps/"+made.ID)
	}
	return web.Render(r, "admin/app-secret", appView{Created: made})
}

func (p *appPages) showApp(r *web.Request, console admin.Console) error {
	app, err := p.oauth.Registry(console).Get(r.Ctx, r.ID())
	if err != nil {
		return err
	}
	return web.Render(r, "admin/app", appView{Created: oauth.Created{App: app}})
}

func (p *appPages) updateApp(r *web.Request, console admin.Console) error {
	_, err := p.oauth.Registry(console).Update(r.Ctx, r.ID(), details(r))
	return r.Done(err, "The app is saved.")
}

func (p *appPages) rotateSecret(r *web.Request, console admin.Console) error {
	made, err := p.oauth.Registry(console).RotateSecret(r.Ctx, r.ID())
	if err != nil {
		return err
	}
	return web.Render(r, "admin/app-secret", appView{Created: made})
}

func (p *appPages) deleteApp(r *web.Request, console admin.Console) error {
	_, err := p.oauth.Registry(console).Delete(r.Ctx, r.ID())
	return r.DoneAt(err, "The app is deleted.", "/admin/apps")
}
