package accountapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/login"
)

func (a *accountRoutes) mailSignInRoutes() []api.Route {
	return []api.Route{
		api.On(api.Anyone, "POST /api/auth/login/email", "requestEmailSignIn", "Mail a code and a link to sign in with", a.requestSignInMail).
			Answers(http.StatusAccepted).OpenWhenClosed(),
		api.On(api.Anyone, "POST /api/auth/login/email/verify", "loginByEmail", "Sign in with the mailed code, or the link's token",
			a.signInByMail).IssuesTokens().OpenWhenClosed(),
	}
}

func (a *accountRoutes) requestSignInMail(r *api.Request, in api.EmailInput) (api.AcceptedBody, error) {
	return mailOnItsWay, a.accounts.RequestSignInMail(r.Context, r.Caller, in.Email)
}

type emailLoginInput struct {
	Token      string `json:"token,omitempty"`
	Email      string `json:"email,omitempty"`
	Code       string `json:"code,omitempty"`
	RememberMe bool   `json:"rememberMe,omitempty"`
	api.WayOut
}

func (a *accountRoutes) signInByMail(r *api.Request, in emailLoginInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		return a.accounts.SignInByMail(r.Context, r.Caller, account.MailProof{
			Token: in.Token, Email: in.Email, Code: in.Code, Remember: in.RememberMe,
		})
	})
}
