package console

import (
	"context"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

type userAction = func(admin.Console, context.Context, admin.UserRef) error

func (p *pages) mountUsers(r web.Router) {
	act := func(do userAction, notice string) web.Handler {
		return web.AsAdmin(func(req *web.Request, console admin.Console) error {
			return req.Done(do(console, req.Ctx, userRef(req)), notice)
		})
	}
	setDisabled := func(disabled bool) userAction {
		return func(c admin.Console, ctx context.Context, u admin.UserRef) error {
			return c.SetDisabled(ctx, u, disabled)
		}
	}
	r.Page("/admin/users", web.AsAdmin(showUsers))
	r.Page("/admin/users/new", web.AsAdmin(showNewUser)).Post("", lettingIn(createUser))
	r.Page("/admin/users/:id/edit", web.AsAdmin(showUserForm)).Edit("", lettingIn(updateUser))
	r.Page("/admin/users/:id", web.AsAdmin(showUser)).
		Post("/disable", act(setDisabled(true), "The user is disabled and signed out.")).
		Post("/enable", act(setDisabled(false), "The user can sign in again.")).
		Post("/sign-out", act(admin.Console.SignOut, "The user is signed out everywhere.")).
		Post("/unlock", lettingIn(unlock)).
		Post("/reset-second-factor", lettingIn(resetSecondFactor)).
		Post("/resend-activation", act(admin.Console.ResendActivation, "A new activation link is on its way.")).
		Post("/send-reset", act(admin.Console.SendReset, "A reset link is on its way.")).
		Post("/impersonate", lettingIn(impersonate)).Post("/delete", web.AsAdmin(deleteUser))
}

func userRef(r *web.Request) admin.UserRef { return admin.UserRef{Realm: r.Field("realm"), ID: r.ID()} }

func showUsers(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/users", func(request page.Request) (page.Of[user.User], error) {
		return console.Users(r.Ctx, admin.UserQuery{Realm: r.Field("realm"), Text: r.Field("q")}, request)
	})
}

type userView struct {
	admin.Profile
	// NextOrgs is the cursor of the organizations after those in Orgs.
	NextOrgs  string
	Obstacles []string
	Timeline  page.Of[admin.Moment]
}

func showUser(r *web.Request, console admin.Console) (err error) {
	var data userView
	if data.Profile, err = console.User(r.Ctx, userRef(r)); err != nil {
		return err
	}
	ofOrgs, err := r.Paging("orgs")
	if err != nil {
		return err
	}
	shown := page.Slice(data.Orgs, ofOrgs, func(o access.Org) string { return o.ID })
	data.Orgs, data.NextOrgs = shown.Items, shown.Next
	if data.Obstacles, err = console.Obstacles(r.Ctx, data.Profile); err != nil {
		return err
	}
	request, err := timelinePaging(r)
	if err != nil {
		return err
	}
	if data.Timeline, err = console.Timeline(r.Ctx, data.User, r.Field("topic"), request); err != nil {
		return err
	}
	return web.Render(r, "admin/user", data)
}

func timelinePaging(r *web.Request) (page.Request, error) {
	return page.Parse("20", r.Frame.Query.Get("cursor"))
}

func showNewUser(r *web.Request, _ admin.Console) error {
	return web.Render(r, "admin/user-form", user.User{})
}

func showUserForm(r *web.Request, console admin.Console) error {
	profile, err := console.User(r.Ctx, userRef(r))
	if err != nil {
		return err
	}
	return web.Render(r, "admin/user-form", profile.User)
}

// attached reads the external id and metadata. It applies only the admin's edits, so that a backend's concurrent change is not
// undone.
func attached(r *web.Request) metadata.Change {
	patch := func(name string) []byte {
		if r.Given(name) == nil {
			return nil
		}
		return metadata.Edited(r.Field(name+"Shown"), r.Field(name))
	}
	return metadata.Change{ExternalID: r.Given("externalId"), Public: patch("metadata"), Private: patch("privateMetadata")}
}

// record leaves an admin's login methods alone: those change on their own pages, behind a step-up.
func record(req *web.Request, u user.User) users.Record {
	r := users.Record{FirstName: req.Given("firstName"), LastName: req.Given("lastName"), Change: attached(req)}
	if u.Admin {
		return r
	}
	r.Email, r.EmailVerified = req.Given("email"), req.GivenCheckbox("emailVerified")
	if r.Email != nil {
		// The checkbox was shown beside the new address, so use its value even if it is unchanged.
		r.EmailVerified = new(req.Checked("emailVerified"))
	}
	if req.Field("password") != "" {
		r.Password = req.Given("password")
	}
	if req.Field("passwordHash") != "" {
		r.PasswordHash = req.Given("passwordHash")
	}
	return r
}

func createUser(r *web.Request, console admin.Console) error {
	made, err := console.CreateUser(r.Ctx, r.Field("realm"), record(r, user.User{}))
	return r.DoneAt(err, "The user is created. No mail was sent.", view.ConsoleLink("users", made.User.ID, made.User.Realm))
}

func updateUser(r *web.Request, console admin.Console) error {
	profile, err := console.User(r.Ctx, userRef(r))
	if err != nil {
		return err
	}
	changes, address := record(r, profile.User), string(profile.User.Email)
	if changes.EmailVerified != nil && changes.Email == nil && r.Field("email") != address {
		return fault.OutOfDate("the address has changed to " + address)
	}
	_, err = console.UpdateUser(r.Ctx, userRef(r), changes)
	return r.DoneAt(err, "The user is saved.", view.ConsoleLink("users", r.ID(), profile.User.Realm))
}

func deleteUser(r *web.Request, console admin.Console) error {
	return r.DoneAt(console.DeleteUser(r.Ctx, userRef(r)), "The user is deleted.", site.WithQuery("/admin/users", "realm", r.Field("realm")))
}

func unlock(r *web.Request, console admin.Console) error {
	return r.Done(console.Unlock(r.Ctx, userRef(r)), "The lockout is lifted.")
}

func resetSecondFactor(r *web.Request, console admin.Console) error {
	return r.Done(console.ResetSecondFactor(r.Ctx, userRef(r)), "The second factors are removed.")
}

func impersonate(r *web.Request, console admin.Console) error {
	pass, err := console.Impersonate(r.Ctx, userRef(r), r.Field("reason"))
	return r.Away(pass.URL, err)
}
