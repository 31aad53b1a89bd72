package api

import (
	"time"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/page"
)

type invitationBody struct {
	ID         string    `json:"id"`
	Valid      bool      `json:"valid"`
	Email      string    `json:"email"`
	Role       string    `json:"role"`
	OrgID      string    `json:"orgId"`
	OrgName    string    `json:"orgName"`
	AvatarURL  *string   `json:"avatarUrl"`
	Inviter    string    `json:"inviter"`
	Domain     string    `json:"domain,omitempty"`
	HasAccount bool      `json:"hasAccount"`
	ExpiresAt  time.Time `json:"expiresAt"`
}

func (a *OrgRoutes) shapeInvitation(i members.Invitation) invitationBody {
	return invitationBody{
		ID: i.Invite.ID, Valid: true, Email: string(i.Invite.Email), Role: string(i.Invite.Role), OrgID: i.Org.ID, OrgName: i.Org.Name,
		AvatarURL: orNull(a.Site.AvatarURL(i.Org.AvatarKey)), Inviter: i.Inviter, Domain: i.Domain, HasAccount: i.HasAccount, ExpiresAt: i.Invite.ExpiresAt,
	}
}

func (a *OrgRoutes) peekInvite(r *request, _ none) (invitationBody, error) {
	i, err := a.Teams.Peek(r.ctx, r.caller, r.Query("token"))
	return a.shapeInvitation(i), err
}

type acceptInviteInput struct {
	Token    string `json:"token"`
	Password string `json:"password,omitempty"`
	FullName string `json:"fullName,omitempty"`
}

func (a *OrgRoutes) acceptInvite(r *request, in acceptInviteInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		if r.token() == "" {
			return a.Teams.AcceptAsNewcomer(r.ctx, r.caller, in.Token, in.Password, in.FullName)
		}
		if err := a.authenticate(r); err != nil {
			return login.Outcome{}, err
		}
		session, err := a.Teams.Accept(r.ctx, r.actor, in.Token)
		return login.Outcome{SignedIn: &session}, err
	})
}

func (a *OrgRoutes) receivedInvites(r *request, _ none) (list[invitationBody], error) {
	return listOf(r, func(p page.Request) (page.Of[members.Invitation], error) { return a.Teams.Received(r.ctx, r.actor, p) }, a.shapeInvitation)
}

func (a *OrgRoutes) acceptReceived(r *request, _ none) (signedInBody, error) {
	session, err := a.Teams.AcceptReceived(r.ctx, r.actor, r.Params("id"))
	return a.signedIn(r, session, err)
}

func (a *OrgRoutes) declineReceived(r *request, _ none) (none, error) {
	return none{}, a.Teams.Decline(r.ctx, r.actor, r.Params("id"), r.proof())
}
