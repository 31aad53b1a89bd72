package accountapi

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/page"
)

// passkeyRoutes add passkeys and log in with them.
type passkeyRoutes struct {
	*api.API
	stepUp   *stepup.Service
	mfa      *mfa.Service
	passkeys *passkeys.Service
}

// MountPasskeys adds the routes.
func MountPasskeys(core *api.API, stepUp *stepup.Service, mfa *mfa.Service, passkeys *passkeys.Service) {
	a := &passkeyRoutes{core, stepUp, mfa, passkeys}
	a.AddToEveryRealm("Passkeys", a.passkeyRoutes())
	a.AddToPlatform("Sessions", a.confirmLoginRoutes())
}

func (a *passkeyRoutes) passkeyRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "POST /api/auth/passkeys/register-options", "passkeyRegisterOptions", "Begin adding a passkey",
			a.passkeyRegisterOptions).TakesStepUp(),
		api.On(api.Bearer, "POST /api/auth/passkeys/register", "registerPasskey", "Store the passkey that the browser made", a.registerPasskey).
			Everyday().Answers(http.StatusCreated),
		api.On(api.Anyone, "POST /api/auth/passkeys/login-options", "passkeyLoginOptions", "Begin a sign-in with a passkey",
			a.passkeyLoginOptions),
		api.On(api.Anyone, "POST /api/auth/passkeys/login", "loginWithPasskey", "Sign in with a passkey", a.loginWithPasskey).IssuesTokens(),
		api.On(api.Bearer, "GET /api/auth/passkeys", "listPasskeys", "List the passkeys", a.listPasskeys).Paged(),
		api.On(api.Bearer, "DELETE /api/auth/passkeys/{id}", "removePasskey", "Remove a passkey", a.removePasskey).TakesStepUp(),
	}
}

type passkeyBody struct {
	ID         string     `json:"id"`
	DeviceName string     `json:"deviceName"`
	CreatedAt  time.Time  `json:"createdAt"`
	LastUsedAt *time.Time `json:"lastUsedAt"`
}

func shapePasskey(p credential.Passkey) passkeyBody {
	return passkeyBody{ID: p.ID, DeviceName: p.Name, CreatedAt: p.CreatedAt, LastUsedAt: api.TimeOrNull(p.LastUsedAt)}
}

func (a *passkeyRoutes) passkeyRegisterOptions(r *api.Request, _ api.None) (json.RawMessage, error) {
	return a.passkeys.BeginRegistration(r.Context, r.Actor, r.StepUp())
}

type registerPasskeyInput struct {
	Response   json.RawMessage `json:"response"`
	DeviceName string          `json:"deviceName,omitempty"`
}

func (a *passkeyRoutes) registerPasskey(r *api.Request, in registerPasskeyInput) (passkeyBody, error) {
	key, err := a.passkeys.Register(r.Context, r.Actor, in.Response, in.DeviceName)
	return shapePasskey(key), err
}

type passkeyOptionsInput struct {
	Email string `json:"email,omitempty"`
}

func (a *passkeyRoutes) passkeyLoginOptions(r *api.Request, _ passkeyOptionsInput) (json.RawMessage, error) {
	return a.passkeys.BeginLogin(r.Context, r.Caller)
}

type passkeyLoginInput struct {
	Response   json.RawMessage `json:"response"`
	Challenge  string          `json:"challenge,omitempty"`
	RememberMe bool            `json:"rememberMe,omitempty"`
	api.WayOut
}

func (a *passkeyRoutes) loginWithPasskey(r *api.Request, in passkeyLoginInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		if err := a.passkeys.Answers(in.Response, in.Challenge); err != nil {
			return login.Outcome{}, err
		}
		return a.passkeys.Login(r.Context, r.Caller, in.Response, in.RememberMe)
	})
}

func (a *passkeyRoutes) listPasskeys(r *api.Request, _ api.None) (api.List[passkeyBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[credential.Passkey], error) {
		keys, err := a.passkeys.List(r.Context, r.Actor)
		return page.Slice(keys, p, func(k credential.Passkey) string { return k.ID }), err
	}, shapePasskey)
}

func (a *passkeyRoutes) removePasskey(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.passkeys.Remove(r.Context, r.Actor, r.Params("id"), r.StepUp())
}
