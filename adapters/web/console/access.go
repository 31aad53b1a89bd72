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

func showKeys(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/keys", func(request page.Request) (page.Of[apikey.Key], error) { return console.Keys(r.Ctx, request) })
}

func showNewKey(r *web.Request, _ admin.Console) error {
	r.AskStepUpUnlessFresh()
	return web.Render(r, "admin/new-key", []view.Option{
		{Value: string(apikey.Read), Label: "read: list and read users, organizations, events and logs"},
		{Value: string(apikey.Write), Label: "write: change users, organizations, members and metadata"},
		{Value: string(apikey.Usage), Label: "usage: count usage against quotas"},
		{Value: string(apikey.Metrics), Label: "metrics: scrape /metrics"},
		{Value: string(apikey.Admin), Label: "admin: keys, admins, apps, trials, grants and impersonation"},
	})
}

func createKey(r *web.Request, console admin.Console) error {
	if err := r.StepUpUnlessFresh(); err != nil {
		return err
	}
	made, err := console.CreateKey(r.Ctx, r.KeyDetails("scopes"))
	if err != nil {
		return err
	}
	return r.ShowKey(made, "/admin/keys")
}

func deleteKey(r *web.Request, console admin.Console) error {
	return r.Done(console.DeleteKey(r.Ctx, r.ID()), "The key no longer works.")
}

func showAdmins(r *web.Request, console admin.Console) error {
	r.AskStepUpUnlessFresh()
	return web.RenderList(r, "admin/admins", func(request page.Request) (page.Of[user.User], error) { return console.Admins(r.Ctx, request) })
}

func addAdmin(r *web.Request, console admin.Console) error {
	if err := r.StepUpUnlessFresh(); err != nil {
		return err
	}
	_, err := console.AddAdmin(r.Ctx, r.Field("email"))
	return r.Done(err, "They are an admin, and are told by email.")
}

func removeAdmin(r *web.Request, console admin.Console) error {
	err := console.RemoveAdmin(r.Ctx, r.ID())
	if r.ID() == r.Actor.User.ID {
		return r.DoneAt(err, "You are no longer an admin.", "/dashboard")
	}
	return r.Done(err, "They are no longer an admin.")
}
