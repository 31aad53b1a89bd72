package console

import (
	"context"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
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
		return web.AsAdmin(func(v *web.Request, console admin.Console) error {
			return v.Done(do(console, v.Ctx, userRef(v)), notice)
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

func userRef(v *web.Request) admin.UserRef { return admin.UserRef{Realm: v.Field("realm"), ID: v.ID()} }

func showUsers(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/users", func(request page.Request) (page.Of[user.User], error) {
		return console.Users(v.Ctx, admin.UserQuery{Realm: v.Field("realm"), Text: v.Field("q")}, request)
	})
}

type userView struct {
	admin.Profile
	Obstacles []string
	Timeline  page.Of[admin.Moment]
}

func showUser(v *web.Request, console admin.Console) (err error) {
	var data userView
	if data.Profile, err = console.User(v.Ctx, userRef(v)); err != nil {
		return err
	}
	if data.Obstacles, err = console.Obstacles(v.Ctx, data.Profile); err != nil {
		return err
	}
	request, err := timelinePaging(v)
	if err != nil {
		return err
	}
	if data.Timeline, err = console.Timeline(v.Ctx, data.User, v.Field("topic"), request); err != nil {
		return err
	}
	return web.Render(v, "admin/user", data)
}

func timelinePaging(v *web.Request) (page.Request, error) {
	return page.Parse("20", v.Frame.Query.Get("cursor"))
}

func showNewUser(v *web.Request, _ admin.Console) error {
	return web.Render(v, "admin/user-form", user.User{})
}

func showUserForm(v *web.Request, console admin.Console) error {
	profile, err := console.User(v.Ctx, userRef(v))
	if err != nil {
		return err
	}
	return web.Render(v, "admin/user-form", profile.User)
}

// attached reads the host's id and metadata. It changes the metadata only by what the admin changed of what
// they were shown, so that a backend's change in between is not undone.
func attached(v *web.Request) metadata.Change {
	patch := func(name string) []byte {
		if v.Given(name) == nil {
			return nil
		}
		return metadata.Edited(v.Field(name+"Shown"), v.Field(name))
	}
	return metadata.Change{ExternalID: v.Given("externalId"), Public: patch("metadata"), Private: patch("privateMetadata")}
}

// record leaves an admin's ways in alone: those change on their own pages, behind a step-up.
func record(v *web.Request, u user.User) users.Record {
	r := users.Record{FirstName: v.Given("firstName"), LastName: v.Given("lastName"), Change: attached(v)}
	if u.Admin {
		return r
	}
	r.Email, r.EmailVerified = v.Given("email"), v.GivenCheckbox("emailVerified")
	if r.Email != nil {
		// The checkbox stood beside the new address, so it counts as it was seen.
		r.EmailVerified = new(v.Checked("emailVerified"))
	}
	if v.Field("password") != "" {
		r.Password = v.Given("password")
	}
	if v.Field("passwordHash") != "" {
		r.PasswordHash = v.Given("passwordHash")
	}
	return r
}

func createUser(v *web.Request, console admin.Console) error {
	made, err := console.CreateUser(v.Ctx, v.Field("realm"), record(v, user.User{}))
	return v.DoneAt(err, "The user is created. No mail was sent.", view.ConsoleLink("users", made.User.ID, made.User.Realm))
}

func updateUser(v *web.Request, console admin.Console) error {
	profile, err := console.User(v.Ctx, userRef(v))
	if err != nil {
		return err
	}
	changes, address := record(v, profile.User), string(profile.User.Email)
	if changes.EmailVerified != nil && changes.Email == nil && v.Field("email") != address {
		return fault.OutOfDate("the address has changed to " + address)
	}
	_, err = console.UpdateUser(v.Ctx, userRef(v), changes)
	return v.DoneAt(err, "The user is saved.", view.ConsoleLink("users", v.ID(), profile.User.Realm))
}

func deleteUser(v *web.Request, console admin.Console) error {
	return v.DoneAt(console.DeleteUser(v.Ctx, userRef(v)), "The user is deleted.", site.WithQuery("/admin/users", "realm", v.Field("realm")))
}

func unlock(v *web.Request, console admin.Console) error {
	return v.Done(console.Unlock(v.Ctx, userRef(v)), "The lockout is lifted.")
}

func resetSecondFactor(v *web.Request, console admin.Console) error {
	return v.Done(console.ResetSecondFactor(v.Ctx, userRef(v)), "The second factors are removed.")
}

func impersonate(v *web.Request, console admin.Console) error {
	pass, err := console.Impersonate(v.Ctx, userRef(v), v.Field("reason"))
	return v.Away(pass.URL, err)
}
