package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

func (a *OrgRoutes) memberRoutes() []route {
	return []route{
		on(bearer, "GET /api/orgs/{org}/members", "listMembers", "List the members", a.listMembers).asks("forRemoval").paged(),
		on(bearer, "PATCH /api/orgs/{org}/members/{userId}", "changeRole", "Give a member another role", a.changeRole).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}/members/{userId}", "removeMember", "Remove a member, or leave", a.removeMember).stepUp(),
		on(bearer, "POST /api/orgs/{org}/members/{userId}/seat", "giveSeat", "Give a member the seat of another", a.giveSeat),
		on(bearer, "GET /api/orgs/{org}/invites", "listInvites", "List the unaccepted invitations", a.listInvites).paged(),
		on(bearer, "POST /api/orgs/{org}/invites", "invite", "Invite an address", a.invite).answers(http.StatusCreated).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}/invites/{id}", "revokeInvite", "Withdraw an invitation", a.revokeInvite).everyday(),
		on(bearer, "POST /api/orgs/{org}/invites/{id}/resend", "resendInvite", "Mail an invitation again, with a new link", a.resendInvite).stepUp(),
		on(anyone, "GET /api/invites", "peekInvite", "Read an invitation without using it up", a.peekInvite).asks("token"),
		on(maybeBearer, "POST /api/invites/accept", "acceptInvite", "Accept an invitation, as a new user or with an access token", a.acceptInvite).everyday().within(access.Work).issuesTokens(),
		on(bearer, "GET /api/auth/invites", "listReceivedInvites", "List the open invitations to the caller's verified address", a.receivedInvites).paged(),
		on(bearer, "POST /api/auth/invites/{id}/accept", "acceptReceivedInvite", "Accept an invitation without its link", a.acceptReceived).everyday().issuesTokens(),
		on(bearer, "DELETE /api/auth/invites/{id}", "declineReceivedInvite", "Decline an invitation", a.declineReceived).stepUp(),
	}
}

type memberBody struct {
	UserID     string    `json:"userId"`
	Email      string    `json:"email"`
	FirstName  string    `json:"firstName"`
	LastName   string    `json:"lastName"`
	Role       string    `json:"role"`
	MFAEnabled bool      `json:"mfaEnabled"`
	JoinedAt   time.Time `json:"joinedAt"`
	NoSeat     bool      `json:"noSeat,omitempty"`
}

func shapeMember(m store.Member) memberBody {
	return memberBody{
		UserID: m.User.ID, Email: string(m.User.Email), FirstName: m.User.FirstName, LastName: m.User.LastName,
		Role: string(m.Membership.Role), MFAEnabled: m.User.HasSecondFactor(), JoinedAt: m.Membership.CreatedAt, NoSeat: m.Unseated,
	}
}

func (a *OrgRoutes) listMembers(r *request, _ none) (list[memberBody], error) {
	return listOf(r, func(p page.Request) (page.Of[store.Member], error) {
		if r.QueryBool("forRemoval") {
			return a.Teams.Removable(r.ctx, r.actor, r.Params("org"), p)
		}
		return a.Teams.Members(r.ctx, r.actor, r.Params("org"), p)
	}, shapeMember)
}

type roleInput struct {
	Role string `json:"role"`
}

func (a *OrgRoutes) changeRole(r *request, in roleInput) (memberBody, error) {
	member, err := a.Teams.ChangeRole(r.ctx, r.actor, r.Params("org"), r.Params("userId"), in.Role, r.proof())
	return shapeMember(member), err
}

func (a *OrgRoutes) removeMember(r *request, _ none) (none, error) {
	return none{}, a.Teams.Remove(r.ctx, r.actor, r.Params("org"), r.Params("userId"), r.proof())
}

type seatInput struct {
	From string `json:"from"`
}

func (a *OrgRoutes) giveSeat(r *request, in seatInput) (none, error) {
	return none{}, a.Teams.GiveSeat(r.ctx, r.actor, r.Params("org"), r.Params("userId"), in.From)
}

type inviteBody struct {
	ID        string    `json:"id"`
	Email     string    `json:"email"`
	Role      string    `json:"role"`
	InviterID string    `json:"inviterId"`
	CreatedAt time.Time `json:"createdAt"`
	ExpiresAt time.Time `json:"expiresAt"`
}

func shapeInvite(i invite.Invite) inviteBody {
	return inviteBody{ID: i.ID, Email: string(i.Email), Role: string(i.Role), InviterID: i.InviterID, CreatedAt: i.CreatedAt, ExpiresAt: i.ExpiresAt}
}

func (a *OrgRoutes) listInvites(r *request, _ none) (list[inviteBody], error) {
	return listOf(r, func(p page.Request) (page.Of[invite.Invite], error) {
		return a.Teams.Invites(r.ctx, r.actor, r.Params("org"), p)
	}, shapeInvite)
}

type inviteInput struct {
	Email string `json:"email"`
	Role  string `json:"role"`
}

func (a *OrgRoutes) invite(r *request, in inviteInput) (inviteBody, error) {
	offer, err := a.Teams.Invite(r.ctx, r.actor, r.Params("org"), in.Email, in.Role, r.proof())
	return shapeInvite(offer), err
}

func (a *OrgRoutes) revokeInvite(r *request, _ none) (none, error) {
	return none{}, a.Teams.Revoke(r.ctx, r.actor, r.Params("org"), r.Params("id"))
}

func (a *OrgRoutes) resendInvite(r *request, _ none) (inviteBody, error) {
	offer, err := a.Teams.Resend(r.ctx, r.actor, r.Params("org"), r.Params("id"), r.proof())
	return shapeInvite(offer), err
}
