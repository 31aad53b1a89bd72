package adminapi

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

func (a *adminRoutes) memberRoutes() []api.Route {
	const org = " /api/admin/orgs/{id}"
	return inAnyRealm(api.Scoped(apikey.Read,
		api.On(api.AdminOnly, "GET"+org+"/members", "adminListMembers", "List an organization's members", api.InOrg(orgMembers)).Paged(),
		api.On(api.AdminOnly, "GET"+org+"/invites", "adminListInvites", "List the unaccepted invitations", api.InOrg(orgInvites)).Paged(),
		api.On(api.AdminOnly, "GET"+org+"/onboarding", "adminGetOnboarding", "Read an organization's first steps", api.InOrg(orgOnboarding)),
	), api.Scoped(apikey.Write,
		api.On(api.AdminOnly, "PUT"+org+"/members/{userId}", "adminSetMember", "Add a member, or give one another role", api.InOrg(setOrgMember)),
		api.On(api.AdminOnly, "DELETE"+org+"/members/{userId}", "adminRemoveMember", "Remove a member", api.InOrg(removeOrgMember)),
		api.On(api.AdminOnly, "POST"+org+"/members/{userId}/seat", "adminGiveSeat", "Give a member the seat of another", api.InOrg(giveOrgSeat)),
		api.On(api.AdminOnly, "POST"+org+"/invites", "adminInvite", "Invite an address, in your product's name", api.InOrg(inviteToOrg)).
			Creates(),
		api.On(api.AdminOnly, "DELETE"+org+"/invites/{inviteId}", "adminRevokeInvite", "Withdraw an invitation", api.InOrg(revokeOrgInvite)),
		api.On(api.AdminOnly, "POST"+org+"/invites/{inviteId}/resend", "adminResendInvite", "Mail an invitation again, with a new link",
			api.InOrg(resendOrgInvite)),
		api.On(api.AdminOnly, "PATCH"+org+"/onboarding", "adminCompleteStep", "Tick off a step", api.InOrg(completeOrgStep)),
	))
}

func orgMembers(r *api.Request, org admin.ManagedOrg, _ api.None) (api.List[api.MemberBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[store.Member], error) { return org.Members(r.Context, p) }, api.ShapeMember)
}

type memberInput struct {
	Role string `json:"role"`
}

func setOrgMember(r *api.Request, org admin.ManagedOrg, in memberInput) (api.MemberBody, error) {
	member, err := org.SetMember(r.Context, r.Params("userId"), in.Role)
	return api.ShapeMember(member), err
}

func removeOrgMember(r *api.Request, org admin.ManagedOrg, _ api.None) (api.None, error) {
	return api.None{}, org.RemoveMember(r.Context, r.Params("userId"))
}

func giveOrgSeat(r *api.Request, org admin.ManagedOrg, in api.SeatInput) (api.None, error) {
	return api.None{}, org.GiveSeat(r.Context, r.Params("userId"), in.From)
}

func orgInvites(r *api.Request, org admin.ManagedOrg, _ api.None) (api.List[api.InviteBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[invite.Invite], error) { return org.Invites(r.Context, p) }, api.ShapeInvite)
}

type adminInviteInput struct {
	Email string `json:"email"`
	Role  string `json:"role"`
}

func inviteToOrg(r *api.Request, org admin.ManagedOrg, in adminInviteInput) (api.InviteBody, error) {
	offer, err := org.Invite(r.Context, in.Email, in.Role)
	return api.ShapeInvite(offer), err
}

func revokeOrgInvite(r *api.Request, org admin.ManagedOrg, _ api.None) (api.None, error) {
	return api.None{}, org.Revoke(r.Context, r.Params("inviteId"))
}

func resendOrgInvite(r *api.Request, org admin.ManagedOrg, _ api.None) (api.InviteBody, error) {
	offer, err := org.Resend(r.Context, r.Params("inviteId"))
	return api.ShapeInvite(offer), err
}

func orgOnboarding(r *api.Request, org admin.ManagedOrg, _ api.None) (api.OnboardingBody, error) {
	return api.ShapeOnboarding(org.Onboarding(r.Context))
}

func completeOrgStep(r *api.Request, org admin.ManagedOrg, in api.StepInput) (api.OnboardingBody, error) {
	return api.ShapeOnboarding(org.CompleteStep(r.Context, in.Step))
}
