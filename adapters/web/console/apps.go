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

// appPages register the apps that sign in with Foyer.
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

func (p *appPages) showApps(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/apps", func(request page.Request) (page.Of[apps.App], error) {
		return p.oauth.Registry(console).List(v.Ctx, v.Checked("selfRegistered"), request)
	})
}

func (p *appPages) showNewApp(v *web.Request, _ admin.Console) error {
	return web.Render(v, "admin/new-app", appView{
		Types: []view.Option{
			{Value: "web", Label: "Web: runs on a server, and has a secret"}, {Value: "spa", Label: "Single-page: runs in the browser"},
			{Value: "native", Label: "Native: mobile, desktop or command line"}, {Value: "machine", Label: "Machine: acts for itself, with no user"},
		},
		Realms: []view.Option{{Value: "platform", Label: "The staff of organizations"}, {Value: "customers", Label: "Their customers, as a storefront"}},
	})
}

func details(v *web.Request) apps.Details {
	list := func(name string) *[]string {
		if typed := v.Given(name); typed != nil {
			return new(strings.Fields(*typed))
		}
		return nil
	}
	d := apps.Details{
		Name: v.Given("name"), Type: (*apps.Type)(v.Given("type")), Audience: (*apps.Audience)(v.Given("realm")),
		RedirectURIs: list("redirectUris"), PostLogoutURIs: list("postLogoutUris"), Scopes: list("scopes"),
	}
	if thirdParty := v.GivenCheckbox("thirdParty"); thirdParty != nil {
		d.FirstParty = new(!*thirdParty)
	}
	return d
}

func (p *appPages) createApp(v *web.Request, console admin.Console) error {
	made, err := p.oauth.Registry(console).Create(v.Ctx, details(v))
	if err != nil || made.Secret == "" {
		return v.DoneAt(err, "The app is registered.", "/admin/apps/"+made.ID)
	}
	return web.Render(v, "admin/app-secret", appView{Created: made})
}

func (p *appPages) showApp(v *web.Request, console admin.Console) error {
	app, err := p.oauth.Registry(console).Get(v.Ctx, v.ID())
	if err != nil {
		return err
	}
	return web.Render(v, "admin/app", appView{Created: oauth.Created{App: app}})
}

func (p *appPages) updateApp(v *web.Request, console admin.Console) error {
	_, err := p.oauth.Registry(console).Update(v.Ctx, v.ID(), details(v))
	return v.Done(err, "The app is saved.")
}

func (p *appPages) rotateSecret(v *web.Request, console admin.Console) error {
	made, err := p.oauth.Registry(console).RotateSecret(v.Ctx, v.ID())
	if err != nil {
		return err
	}
	return web.Render(v, "admin/app-secret", appView{Created: made})
}

func (p *appPages) deleteApp(v *web.Request, console admin.Console) error {
	_, err := p.oauth.Registry(console).Delete(v.Ctx, v.ID())
	return v.DoneAt(err, "The app is deleted.", "/admin/apps")
}
