package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
)

// mountMembers adds the forms about what an organization holds, each of which is named by :item.
func mountMembers(org web.Route) {
	form := func(below, notice string, do func(v *web.Request, team admin.ManagedOrg, item string) error) {
		org.Post(below, inOrg(func(v *web.Request, team admin.ManagedOrg) error {
			return v.Done(do(v, team, v.HTTP.Params("item")), notice)
		}))
	}
	org.Post("/members", lettingIn(withOrg(addMember))).Post("/members/:item/role", lettingIn(withOrg(changeRole))).
		Post("/domains/:item/verify", lettingIn(withOrg(verifyDomain)))
	form("/members/:item/remove", "The member is removed.", func(v *web.Request, team admin.ManagedOrg, id string) error { return team.RemoveMember(v.Ctx, id) })
	form("/invites/:item/resend", "The invitation is on its way again.", func(v *web.Request, team admin.ManagedOrg, id string) error {
		_, err := team.Resend(v.Ctx, id)
		return err
	})
	form("/invites/:item/revoke", "The invitation is withdrawn.", func(v *web.Request, team admin.ManagedOrg, id string) error { return team.Revoke(v.Ctx, id) })
	form("/keys/:item/delete", "The key no longer works.", func(v *web.Request, team admin.ManagedOrg, id string) error { return team.DeleteKey(v.Ctx, id) })
	form("/domains/:item/remove", "The domain is removed.", func(v *web.Request, team admin.ManagedOrg, id string) error { return team.RemoveDomain(v.Ctx, id) })
	form("/onboarding/:item", "The step is ticked off.", func(v *web.Request, team admin.ManagedOrg, step string) error {
		_, err := team.CompleteStep(v.Ctx, step)
		return err
	})
}

func addMember(v *web.Request, team admin.ManagedOrg) error {
	if v.Checked("atOnce") {
		_, err := team.SetMemberByEmail(v.Ctx, v.Field("email"), v.Field("role"))
		return v.Done(err, "They are a member.")
	}
	_, err := team.Invite(v.Ctx, v.Field("email"), v.Field("role"))
	return v.Done(err, "The invitation is on its way.")
}

func changeRole(v *web.Request, team admin.ManagedOrg) error {
	_, err := team.SetMember(v.Ctx, v.HTTP.Params("item"), v.Field("role"))
	return v.Done(err, "The role is changed.")
}

func verifyDomain(v *web.Request, team admin.ManagedOrg) error {
	_, err := team.VerifyDomain(v.Ctx, v.HTTP.Params("item"))
	return v.Done(err, "The domain is verified.")
}
