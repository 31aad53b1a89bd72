package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

func (a *API) memberRoutes() []route {
	return []route{
		on(bearer, "GET /api/orgs/{org}/members", "listMembers", "List the members", a.listMembers).paged(),
		on(bearer, "PATCH /api/orgs/{org}/members/{userId}", "changeRole", "Give a member another role", a.changeRole),
		on(bearer, "DELETE /api/orgs/{org}/members/{userId}", "removeMember", "Remove a member, or leave", a.removeMember),
		on(bearer, "GET /api/orgs/{org}/invites", "listInvites", "List the unaccepted invitations", a.listInvites).paged(),
		on(bearer, "POST /api/orgs/{org}/invites", "invite", "Invite an address", a.invite).answers(http.StatusCreated),
		on(bearer, "DELETE /api/orgs/{org}/invites/{id}", "revokeInvite", "Withdraw an invitation", a.revokeInvite),
		on(bearer, "POST /api/orgs/{org}/invites/{id}/resend", "resendInvite", "Mail an invitation again, with a new link", a.resendInvite),
		on(anyone, "GET /api/invites", "peekInvite", "Read an invitation without using it up", a.peekInvite).asks("token"),
		on(maybeBearer, "POST /api/invites/accept", "acceptInvite", "Accept an invitation, as a new user or with an access token", a.acceptInvite).issuesTokens(),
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
}

func shapeMember(m ports.Member) memberBody {
	return memberBody{
		UserID: m.User.ID, Email: string(m.User.Email), FirstName: m.User.FirstName, LastName: m.User.LastName,
		Role: string(m.Membership.Role), MFAEnabled: m.User.HasSecondFactor(), JoinedAt: m.Membership.CreatedAt,
	}
}

func (a *API) listMembers(r *request, _ none) (list[memberBody], error) {
	return listOf(r, func(p page.Request) (page.Of[ports.Member], error) {
		return a.Teams.Members(r.ctx, r.actor, r.Params("org"), p)
	}, shapeMember)
}

type roleInput struct {
	Role string `json:"role"`
}

func (a *API) changeRole(r *request, in roleInput) (memberBody, error) {
	member, err := a.Teams.ChangeRole(r.ctx, r.actor, r.Params("org"), r.Params("userId"), in.Role)
	return shapeMember(member), err
}

func (a *API) removeMember(r *request, _ none) (none, error) {
	return none{}, a.Teams.Remove(r.ctx, r.actor, r.Params("org"), r.Params("userId"))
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

func (a *API) listInvites(r *request, _ none) (list[inviteBody], error) {
	return listOf(r, func(p page.Request) (page.Of[invite.Invite], error) {
		return a.Teams.Invites(r.ctx, r.actor, r.Params("org"), p)
	}, shapeInvite)
}

type inviteInput struct {
	Email string `json:"email"`
	Role  string `json:"role"`
}

func (a *API) invite(r *request, in inviteInput) (inviteBody, error) {
	offer, err := a.Teams.Invite(r.ctx, r.actor, r.Params("org"), in.Email, in.Role)
	return shapeInvite(offer), err
}

func (a *API) revokeInvite(r *request, _ none) (none, error) {
	return none{}, a.Teams.Revoke(r.ctx, r.actor, r.Params("org"), r.Params("id"))
}

func (a *API) resendInvite(r *request, _ none) (inviteBody, error) {
	offer, err := a.Teams.Resend(r.ctx, r.actor, r.Params("org"), r.Params("id"))
	return shapeInvite(offer), err
}

type invitationBody struct {
	Valid      bool      `json:"valid"`
	Email      string    `json:"email"`
	Role       string    `json:"role"`
	OrgID      string    `json:"orgId"`
	OrgName    string    `json:"orgName"`
	AvatarURL  *string   `json:"avatarUrl"`
	Inviter    string    `json:"inviter"`
	HasAccount bool      `json:"hasAccount"`
	ExpiresAt  time.Time `json:"expiresAt"`
}

func (a *API) peekInvite(r *request, _ none) (invitationBody, error) {
	i, err := a.Teams.Peek(r.ctx, r.caller, r.Query("token"))
	return invitationBody{
		Valid: true, Email: string(i.Invite.Email), Role: string(i.Invite.Role), OrgID: i.Org.ID, OrgName: i.Org.Name,
		AvatarURL: orNull(a.Site.AvatarURL(i.Org.AvatarKey)), Inviter: i.Inviter, HasAccount: i.HasAccount, ExpiresAt: i.Invite.ExpiresAt,
	}, err
}

type acceptInviteInput struct {
	Token    string `json:"token"`
	Password string `json:"password,omitempty"`
	FullName string `json:"fullName,omitempty"`
}

func (a *API) acceptInvite(r *request, in acceptInviteInput) (outcomeBody, error) {
	return a.enter(r, func() (signin.Outcome, error) {
		if r.token() == "" {
			return a.Teams.AcceptAsNewcomer(r.ctx, r.caller, in.Token, in.Password, in.FullName)
		}
		if err := a.authenticate(r); err != nil {
			return signin.Outcome{}, err
		}
		session, err := a.Teams.Accept(r.ctx, r.actor, in.Token)
		return signin.Outcome{SignedIn: &session}, err
	})
}
