package api

import (
	"net/http"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/login"
)

func (a *AccountRoutes) mailSignInRoutes() []route {
	return []route{
		on(anyone, "POST /api/auth/login/email", "requestEmailSignIn", "Mail a code and a link to sign in with", a.requestSignInMail).
			answers(http.StatusAccepted).leadsOut(),
		on(anyone, "POST /api/auth/login/email/verify", "loginByEmail", "Sign in with the mailed code, or the link's token", a.signInByMail).issuesTokens().leadsOut(),
	}
}

func (a *AccountRoutes) requestSignInMail(r *request, in emailInput) (acceptedBody, error) {
	return mailOnItsWay, a.Accounts.RequestSignInMail(r.ctx, r.caller, in.Email)
}

type emailLoginInput struct {
	Token      string `json:"token,omitempty"`
	Email      string `json:"email,omitempty"`
	Code       string `json:"code,omitempty"`
	RememberMe bool   `json:"rememberMe,omitempty"`
	wayOut
}

func (a *AccountRoutes) signInByMail(r *request, in emailLoginInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		return a.Accounts.SignInByMail(r.ctx, r.caller, account.MailProof{Token: in.Token, Email: in.Email, Code: in.Code, Remember: in.RememberMe})
	})
}
