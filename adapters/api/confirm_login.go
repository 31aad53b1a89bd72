package api

import (
	"encoding/json"
	"net/http"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
)

// confirmLoginRoutes let a user who came by an organization's single sign-on give a credential of their own.
func (a *PasskeyRoutes) confirmLoginRoutes() []route {
	return []route{
		on(bearer, "POST /api/auth/confirm-login", "confirmLogin", "Open the whole account to a session that came by single sign-on",
			a.confirmLogin).everyday().within(access.Basics),
		on(bearer, "POST /api/auth/confirm-login/send-code", "sendConfirmCode", "Mail the code that confirms such a login",
			a.sendConfirmCode).everyday().within(access.Basics).answers(http.StatusAccepted),
	}
}

type confirmLoginInput struct {
	Password string          `json:"password,omitempty"`
	Code     string          `json:"code,omitempty"`
	Passkey  json.RawMessage `json:"passkey,omitempty"`
}

func (a *PasskeyRoutes) confirmLogin(r *request, in confirmLoginInput) (none, error) {
	switch {
	case in.Password != "":
		return none{}, a.StepUp.ConfirmByPassword(r.ctx, &r.actor, in.Password)
	case in.Code != "":
		return none{}, a.MFA.ConfirmByCode(r.ctx, &r.actor, in.Code)
	case len(in.Passkey) > 0:
		return none{}, a.Passkeys.ConfirmLogin(r.ctx, &r.actor, in.Passkey)
	}
	return none{}, fault.Invalid("code", "Send a password, a code or a passkey.")
}

func (a *PasskeyRoutes) sendConfirmCode(r *request, _ none) (acceptedBody, error) {
	return acceptedBody{Message: "A code is on its way."}, a.MFA.SendConfirmCode(r.ctx, r.actor)
}
