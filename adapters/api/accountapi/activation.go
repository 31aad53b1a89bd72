package accountapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/login"
)

func (a *accountRoutes) activationRoutes() []api.Route {
	return []api.Route{
		api.On(api.Anyone, "GET /api/auth/activate", "peekActivation", "Read an activation link without using it up", a.peekActivation).
			Asks("token"),
		api.On(api.Anyone, "POST /api/auth/activate", "activate", "Set a buyer's first password, and sign in", a.activate).IssuesTokens(),
		api.On(api.Anyone, "POST /api/auth/resend-activation", "resendActivation", "Mail a new activation link", a.resendActivation).
			Answers(http.StatusAccepted),
		api.On(api.Bearer, "POST /api/auth/claim", "claim", "Become the owner of an imported organization", a.claim).Everyday(),
	}
}

type activationBody struct {
	Valid   bool   `json:"valid"`
	Email   string `json:"email"`
	OrgName string `json:"orgName"`
	OrgID   string `json:"orgId"`
	UserID  string `json:"userId"`
}

func (a *accountRoutes) peekActivation(r *api.Request, _ api.None) (activationBody, error) {
	found, err := a.accounts.PeekActivation(r.Context, r.Caller, r.Query("token"))
	return activationBody{
		Valid: true, Email: string(found.User.Email), OrgName: found.Org.Name, OrgID: found.Org.ID, UserID: found.User.ID,
	}, err
}

type activateInput struct {
	Token    string `json:"token"`
	Password string `json:"password,omitempty"`
	FullName string `json:"fullName"`
}

func (a *accountRoutes) activate(r *api.Request, in activateInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		return a.accounts.Activate(r.Context, r.Caller, in.Token, in.Password, in.FullName)
	})
}

func (a *accountRoutes) resendActivation(r *api.Request, in api.EmailInput) (api.AcceptedBody, error) {
	return mailOnItsWay, a.accounts.ResendActivation(r.Context, r.Caller, in.Email)
}

type claimInput struct {
	LegacyToken string `json:"legacyToken"`
}

func (a *accountRoutes) claim(r *api.Request, in claimInput) (api.OrgBody, error) {
	return a.OrgOrError(a.teams.Claim(r.Context, r.Actor, in.LegacyToken))
}
