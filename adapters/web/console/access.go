package console

import (
	"github.com/foyer-project/foyer/domain/user"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

// mountAccess adds the pages that say who may use the console and the admin API.
func (p *pages) mountAccess(r web.Router) {
	r.Page("/admin/keys", web.AsAdmin(showKeys)).Post("/:id/delete", web.AsAdmin(deleteKey))
	r.Page("/admin/keys/new", web.AsAdmin(showNewKey)).Guarded(web.AsAdmin(createKey))
	r.Page("/admin/admins", web.AsAdmin(showAdmins)).Guarded(web.AsAdmin(addAdmin)).Post("/:id/remove", web.AsAdmin(removeAdmin))
}

func showKeys(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/keys", func(request page.Request) (page.Of[apikey.Key], error) { return console.Keys(v.Ctx, request) })
}

func showNewKey(v *web.Request, _ admin.Console) error {
	v.AskStepUpUnlessFresh()
	return web.Render(v, "admin/new-key", []view.Option{
		{Value: string(apikey.Read), Label: "read: list and read users, organizations, events and logs"},
		{Value: string(apikey.Write), Label: "write: change users, organizations, members and metadata"},
		{Value: string(apikey.Usage), Label: "usage: count usage against quotas"},
		{Value: string(apikey.Metrics), Label: "metrics: scrape /metrics"},
		{Value: string(apikey.Admin), Label: "admin: keys, admins, apps, trials, grants and impersonation"},
	})
}

func createKey(v *web.Request, console admin.Console) error {
	if err := v.StepUpUnlessFresh(); err != nil {
		return err
	}
	made, err := console.CreateKey(v.Ctx, v.KeyDetails("scopes"))
	if err != nil {
		return err
	}
	return v.ShowKey(made, "/admin/keys")
}

func deleteKey(v *web.Request, console admin.Console) error {
	return v.Done(console.DeleteKey(v.Ctx, v.ID()), "The key no longer works.")
}

func showAdmins(v *web.Request, console admin.Console) error {
	v.AskStepUpUnlessFresh()
	return web.RenderList(v, "admin/admins", func(request page.Request) (page.Of[user.User], error) { return console.Admins(v.Ctx, request) })
}

func addAdmin(v *web.Request, console admin.Console) error {
	if err := v.StepUpUnlessFresh(); err != nil {
		return err
	}
	_, err := console.AddAdmin(v.Ctx, v.Field("email"))
	return v.Done(err, "They are an admin, and are told by email.")
}

func removeAdmin(v *web.Request, console admin.Console) error {
	err := console.RemoveAdmin(v.Ctx, v.ID())
	if v.ID() == v.Actor.User.ID {
		return v.DoneAt(err, "You are no longer an admin.", "/dashboard")
	}
	return v.Done(err, "They are no longer an admin.")
}
