package api

import (
	"net/http"

	"github.com/foyer-project/foyer/application/core/login"
)

func (a *AccountRoutes) activationRoutes() []route {
	return []route{
		on(anyone, "GET /api/auth/activate", "peekActivation", "Read an activation link without using it up", a.peekActivation).asks("token"),
		on(anyone, "POST /api/auth/activate", "activate", "Set a buyer's first password, and sign in", a.activate).issuesTokens(),
		on(anyone, "POST /api/auth/resend-activation", "resendActivation", "Mail a new activation link", a.resendActivation).answers(http.StatusAccepted),
		on(bearer, "POST /api/auth/claim", "claim", "Become the owner of an imported organization", a.claim).everyday(),
	}
}

type activationBody struct {
	Valid   bool   `json:"valid"`
	Email   string `json:"email"`
	OrgName string `json:"orgName"`
	OrgID   string `json:"orgId"`
	UserID  string `json:"userId"`
}

func (a *AccountRoutes) peekActivation(r *request, _ none) (activationBody, error) {
	found, err := a.Accounts.PeekActivation(r.ctx, r.caller, r.Query("token"))
	return activationBody{Valid: true, Email: string(found.User.Email), OrgName: found.Org.Name, OrgID: found.Org.ID, UserID: found.User.ID}, err
}

type activateInput struct {
	Token    string `json:"token"`
	Password string `json:"password,omitempty"`
	FullName string `json:"fullName"`
}

func (a *AccountRoutes) activate(r *request, in activateInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		return a.Accounts.Activate(r.ctx, r.caller, in.Token, in.Password, in.FullName)
	})
}

func (a *AccountRoutes) resendActivation(r *request, in emailInput) (acceptedBody, error) {
	return mailOnItsWay, a.Accounts.ResendActivation(r.ctx, r.caller, in.Email)
}

type claimInput struct {
	LegacyToken string `json:"legacyToken"`
}

func (a *AccountRoutes) claim(r *request, in claimInput) (orgBody, error) {
	return a.org(a.Teams.Claim(r.ctx, r.actor, in.LegacyToken))
}
