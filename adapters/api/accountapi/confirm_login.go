package accountapi

import (
	"encoding/json"
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
)

// confirmLoginRoutes let a user confirm an SSO session with a credential of their own.
func (a *passkeyRoutes) confirmLoginRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "POST /api/auth/confirm-login", "confirmLogin", "Open the whole account to a session that came by single sign-on",
			a.confirmLogin).Everyday().Within(access.Basics),
		api.On(api.Bearer, "POST /api/auth/confirm-login/send-code", "sendConfirmCode", "Mail the code that confirms such a login",
			a.sendConfirmCode).Everyday().Within(access.Basics).Answers(http.StatusAccepted),
	}
}

type confirmLoginInput struct {
	Password string          `json:"password,omitempty"`
	Code     string          `json:"code,omitempty"`
	Passkey  json.RawMessage `json:"passkey,omitempty"`
}

func (a *passkeyRoutes) confirmLogin(r *api.Request, in confirmLoginInput) (api.None, error) {
	switch {
	case in.Password != "":
		return api.None{}, a.stepUp.ConfirmByPassword(r.Context, &r.Actor, in.Password)
	case in.Code != "":
		return api.None{}, a.mfa.ConfirmByCode(r.Context, &r.Actor, in.Code)
	case len(in.Passkey) > 0:
		return api.None{}, a.passkeys.ConfirmLogin(r.Context, &r.Actor, in.Passkey)
	}
	return api.None{}, fault.Invalid("code", "Send a password, a code or a passkey.")
}

func (a *passkeyRoutes) sendConfirmCode(r *api.Request, _ api.None) (api.AcceptedBody, error) {
	return api.AcceptedBody{Message: "A code is on its way."}, a.mfa.SendConfirmCode(r.Context, r.Actor)
}
