package orgapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

func (a *orgRoutes) memberRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/members", "listMembers", "List the members", a.listMembers).Asks("forRemoval").Paged(),
		api.On(api.Bearer, "PATCH /api/orgs/{org}/members/{userId}", "changeRole", "Give a member another role", a.changeRole).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/members/{userId}", "removeMember", "Remove a member, or leave", a.removeMember).TakesStepUp(),
		api.On(api.Bearer, "POST /api/orgs/{org}/members/{userId}/seat", "giveSeat", "Give a member the seat of another", a.giveSeat),
		api.On(api.Bearer, "GET /api/orgs/{org}/invites", "listInvites", "List the unaccepted invitations", a.listInvites).Paged(),
		api.On(api.Bearer, "POST /api/orgs/{org}/invites", "invite", "Invite an address", a.invite).Answers(http.StatusCreated).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/invites/{id}", "revokeInvite", "Withdraw an invitation", a.revokeInvite).Everyday(),
		api.On(api.Bearer, "POST /api/orgs/{org}/invites/{id}/resend", "resendInvite", "Mail an invitation again, with a new link",
			a.resendInvite).TakesStepUp(),
		api.On(api.Anyone, "GET /api/invites", "peekInvite", "Read an invitation without using it up", a.peekInvite).Asks("token"),
		api.On(api.MaybeBearer, "POST /api/invites/accept", "acceptInvite", "Accept an invitation, as a new user or with an access token",
			a.acceptInvite).Everyday().Within(access.Work).IssuesTokens(),
		api.On(api.Bearer, "GET /api/auth/invites", "listReceivedInvites", "List the open invitations to the caller's verified address",
			a.receivedInvites).Paged(),
		api.On(api.Bearer, "POST /api/auth/invites/{id}/accept", "acceptReceivedInvite", "Accept an invitation without its link",
			a.acceptReceived).Everyday().IssuesTokens(),
		api.On(api.Bearer, "DELETE /api/auth/invites/{id}", "declineReceivedInvite", "Decline an invitation", a.declineReceived).TakesStepUp(),
	}
}

func (a *orgRoutes) listMembers(r *api.Request, _ api.None) (api.List[api.MemberBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[store.Member], error) {
		if r.QueryBool("forRemoval") {
			return a.teams.Removable(r.Context, r.Actor, r.Params("org"), p)
		}
		return a.teams.Members(r.Context, r.Actor, r.Params("org"), p)
	}, api.ShapeMember)
}

type roleInput struct {
	Role string `json:"role"`
}

func (a *orgRoutes) changeRole(r *api.Request, in roleInput) (api.MemberBody, error) {
	member, err := a.teams.ChangeRole(r.Context, r.Actor, r.Params("org"), r.Params("userId"), in.Role, r.StepUp())
	return api.ShapeMember(member), err
}

func (a *orgRoutes) removeMember(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.teams.Remove(r.Context, r.Actor, r.Params("org"), r.Params("userId"), r.StepUp())
}

func (a *orgRoutes) giveSeat(r *api.Request, in api.SeatInput) (api.None, error) {
	return api.None{}, a.teams.GiveSeat(r.Context, r.Actor, r.Params("org"), r.Params("userId"), in.From)
}

func (a *orgRoutes) listInvites(r *api.Request, _ api.None) (api.List[api.InviteBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[invite.Invite], error) {
		return a.teams.Invites(r.Context, r.Actor, r.Params("org"), p)
	}, api.ShapeInvite)
}

type inviteInput struct {
	Email string `json:"email"`
	Role  string `json:"role"`
}

func (a *orgRoutes) invite(r *api.Request, in inviteInput) (api.InviteBody, error) {
	offer, err := a.teams.Invite(r.Context, r.Actor, r.Params("org"), in.Email, in.Role, r.StepUp())
	return api.ShapeInvite(offer), err
}

func (a *orgRoutes) revokeInvite(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.teams.Revoke(r.Context, r.Actor, r.Params("org"), r.Params("id"))
}

func (a *orgRoutes) resendInvite(r *api.Request, _ api.None) (api.InviteBody, error) {
	offer, err := a.teams.Resend(r.Context, r.Actor, r.Params("org"), r.Params("id"), r.StepUp())
	return api.ShapeInvite(offer), err
}
