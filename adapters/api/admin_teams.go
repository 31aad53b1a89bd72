package api

import (
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

func (a *AdminRoutes) teamRoutes() []route {
	const org = " /api/admin/orgs/{id}"
	return inAnyRealm(scoped(apikey.Read,
		on(adminOnly, "GET"+org+"/members", "adminListMembers", "List an organization's members", inOrg(teamMembers)).paged(),
		on(adminOnly, "GET"+org+"/invites", "adminListInvites", "List the unaccepted invitations", inOrg(teamInvites)).paged(),
		on(adminOnly, "GET"+org+"/onboarding", "adminGetOnboarding", "Read an organization's first steps", inOrg(teamOnboarding)),
	), scoped(apikey.Write,
		on(adminOnly, "PUT"+org+"/members/{userId}", "adminSetMember", "Add a member, or give one another role", inOrg(setOrgMember)),
		on(adminOnly, "DELETE"+org+"/members/{userId}", "adminRemoveMember", "Remove a member", inOrg(removeOrgMember)),
		on(adminOnly, "POST"+org+"/members/{userId}/seat", "adminGiveSeat", "Give a member the seat of another", inOrg(giveOrgSeat)),
		on(adminOnly, "POST"+org+"/invites", "adminInvite", "Invite an address, in your product's name", inOrg(inviteToOrg)).creates(),
		on(adminOnly, "DELETE"+org+"/invites/{inviteId}", "adminRevokeInvite", "Withdraw an invitation", inOrg(revokeOrgInvite)),
		on(adminOnly, "POST"+org+"/invites/{inviteId}/resend", "adminResendInvite", "Mail an invitation again, with a new link", inOrg(resendOrgInvite)),
		on(adminOnly, "PATCH"+org+"/onboarding", "adminCompleteStep", "Tick off a step", inOrg(completeOrgStep)),
	))
}

func teamMembers(r *request, team admin.ManagedOrg, _ none) (list[memberBody], error) {
	return listOf(r, func(p page.Request) (page.Of[store.Member], error) { return team.Members(r.ctx, p) }, shapeMember)
}

type memberInput struct {
	Role string `json:"role"`
}

func setOrgMember(r *request, team admin.ManagedOrg, in memberInput) (memberBody, error) {
	member, err := team.SetMember(r.ctx, r.Params("userId"), in.Role)
	return shapeMember(member), err
}

func removeOrgMember(r *request, team admin.ManagedOrg, _ none) (none, error) {
	return none{}, team.RemoveMember(r.ctx, r.Params("userId"))
}

func giveOrgSeat(r *request, team admin.ManagedOrg, in seatInput) (none, error) {
	return none{}, team.GiveSeat(r.ctx, r.Params("userId"), in.From)
}

func teamInvites(r *request, team admin.ManagedOrg, _ none) (list[inviteBody], error) {
	return listOf(r, func(p page.Request) (page.Of[invite.Invite], error) { return team.Invites(r.ctx, p) }, shapeInvite)
}

type adminInviteInput struct {
	Email string `json:"email"`
	Role  string `json:"role"`
}

func inviteToOrg(r *request, team admin.ManagedOrg, in adminInviteInput) (inviteBody, error) {
	offer, err := team.Invite(r.ctx, in.Email, in.Role)
	return shapeInvite(offer), err
}

func revokeOrgInvite(r *request, team admin.ManagedOrg, _ none) (none, error) {
	return none{}, team.Revoke(r.ctx, r.Params("inviteId"))
}

func resendOrgInvite(r *request, team admin.ManagedOrg, _ none) (inviteBody, error) {
	offer, err := team.Resend(r.ctx, r.Params("inviteId"))
	return shapeInvite(offer), err
}

func teamOnboarding(r *request, team admin.ManagedOrg, _ none) (onboardingBody, error) {
	return shapeOnboarding(team.Onboarding(r.ctx))
}

func completeOrgStep(r *request, team admin.ManagedOrg, in stepInput) (onboardingBody, error) {
	return shapeOnboarding(team.CompleteStep(r.ctx, in.Step))
}
