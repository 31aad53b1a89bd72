package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
)

// mountMembers adds the forms for an organization's members and other items, each identified by :item.
func mountMembers(org web.Route) {
	form := func(below, notice string, do func(r *web.Request, managed admin.ManagedOrg, item string) error) {
		org.Post(below, inOrg(func(r *web.Request, managed admin.ManagedOrg) error {
			return r.Done(do(r, managed, r.HTTP.Params("item")), notice)
		}))
	}
	org.Post("/members", lettingIn(withOrg(addMember))).Post("/members/:item/role", lettingIn(withOrg(changeRole))).
		Post("/domains/:item/verify", lettingIn(withOrg(verifyDomain)))
	form("/members/:item/remove", "The member is removed.", func(r *web.Request, managed admin.ManagedOrg, id string) error {
		return managed.RemoveMember(r.Ctx, id)
	})
	form("/invites/:item/resend", "The invitation is on its way again.", func(r *web.Request, managed admin.ManagedOrg, id string) error {
		_, err := managed.Resend(r.Ctx, id)
		return err
	})
	form("/invites/:item/revoke", "The invitation is withdrawn.", func(r *web.Request, managed admin.ManagedOrg, id string) error {
		return managed.Revoke(r.Ctx, id)
	})
	form("/keys/:item/delete", "The key no longer works.", func(r *web.Request, managed admin.ManagedOrg, id string) error {
		return managed.DeleteKey(r.Ctx, id)
	})
	form("/domains/:item/remove", "The domain is removed.", func(r *web.Request, managed admin.ManagedOrg, id string) error {
		return managed.RemoveDomain(r.Ctx, id)
	})
	form("/onboarding/:item", "The step is ticked off.", func(r *web.Request, managed admin.ManagedOrg, step string) error {
		_, err := managed.CompleteStep(r.Ctx, step)
		return err
	})
}

func addMember(r *web.Request, org admin.ManagedOrg) error {
	if r.Checked("atOnce") {
		_, err := org.SetMemberByEmail(r.Ctx, r.Field("email"), r.Field("role"))
		return r.Done(err, "They are a member.")
	}
	_, err := org.Invite(r.Ctx, r.Field("email"), r.Field("role"))
	return r.Done(err, "The invitation is on its way.")
}

func changeRole(r *web.Request, org admin.ManagedOrg) error {
	_, err := org.SetMember(r.Ctx, r.HTTP.Params("item"), r.Field("role"))
	return r.Done(err, "The role is changed.")
}

func verifyDomain(r *web.Request, org admin.ManagedOrg) error {
	_, err := org.VerifyDomain(r.Ctx, r.HTTP.Params("item"))
	return r.Done(err, "The domain is verified.")
}
