package orgapi

import (
	"time"

	"github.com/foyer-project/foyer/adapters/api"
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

func (a *orgRoutes) shapeInvitation(i members.Invitation) invitationBody {
	return invitationBody{
		ID: i.Invite.ID, Valid: true, Email: string(i.Invite.Email), Role: string(i.Invite.Role), OrgID: i.Org.ID, OrgName: i.Org.Name,
		AvatarURL: api.OrNull(a.site.AvatarURL(i.Org.AvatarKey)), Inviter: i.Inviter, Domain: i.Domain, HasAccount: i.HasAccount,
		ExpiresAt: i.Invite.ExpiresAt,
	}
}

func (a *orgRoutes) peekInvite(r *api.Request, _ api.None) (invitationBody, error) {
	i, err := a.teams.Peek(r.Context, r.Caller, r.Query("token"))
	return a.shapeInvitation(i), err
}

type acceptInviteInput struct {
	Token    string `json:"token"`
	Password string `json:"password,omitempty"`
	FullName string `json:"fullName,omitempty"`
}

func (a *orgRoutes) acceptInvite(r *api.Request, in acceptInviteInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		if r.BearerToken() == "" {
			return a.teams.AcceptAsNewcomer(r.Context, r.Caller, in.Token, in.Password, in.FullName)
		}
		if err := a.Authenticate(r); err != nil {
			return login.Outcome{}, err
		}
		session, err := a.teams.Accept(r.Context, r.Actor, in.Token)
		return login.Outcome{LoggedIn: &session}, err
	})
}

func (a *orgRoutes) receivedInvites(r *api.Request, _ api.None) (api.List[invitationBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[members.Invitation], error) {
		return a.teams.Received(r.Context, r.Actor, p)
	}, a.shapeInvitation)
}

func (a *orgRoutes) acceptReceived(r *api.Request, _ api.None) (api.SignedInBody, error) {
	session, err := a.teams.AcceptReceived(r.Context, r.Actor, r.Params("id"))
	return a.SignedIn(r, session, err)
}

func (a *orgRoutes) declineReceived(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.teams.Decline(r.Context, r.Actor, r.Params("id"), r.StepUp())
}
