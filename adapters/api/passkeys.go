package api

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/page"
)

// PasskeyRoutes add passkeys and sign in with them.
type PasskeyRoutes struct {
	*API
	Passkeys *passkeys.Service
}

// Mount adds the routes.
func (a *PasskeyRoutes) Mount() {
	a.addToEveryRealm("Passkeys", a.passkeyRoutes())
	a.addToPlatform("Sessions", a.confirmLoginRoutes())
}

func (a *PasskeyRoutes) passkeyRoutes() []route {
	return []route{
		on(bearer, "POST /api/auth/passkeys/register-options", "passkeyRegisterOptions", "Begin adding a passkey", a.passkeyRegisterOptions).stepUp(),
		on(bearer, "POST /api/auth/passkeys/register", "registerPasskey", "Store the passkey that the browser made", a.registerPasskey).everyday().answers(http.StatusCreated),
		on(anyone, "POST /api/auth/passkeys/login-options", "passkeyLoginOptions", "Begin a sign-in with a passkey", a.passkeyLoginOptions),
		on(anyone, "POST /api/auth/passkeys/login", "loginWithPasskey", "Sign in with a passkey", a.loginWithPasskey).issuesTokens(),
		on(bearer, "GET /api/auth/passkeys", "listPasskeys", "List the passkeys", a.listPasskeys).paged(),
		on(bearer, "DELETE /api/auth/passkeys/{id}", "removePasskey", "Remove a passkey", a.removePasskey).stepUp(),
	}
}

type passkeyBody struct {
	ID         string     `json:"id"`
	DeviceName string     `json:"deviceName"`
	CreatedAt  time.Time  `json:"createdAt"`
	LastUsedAt *time.Time `json:"lastUsedAt"`
}

func shapePasskey(p credential.Passkey) passkeyBody {
	return passkeyBody{ID: p.ID, DeviceName: p.Name, CreatedAt: p.CreatedAt, LastUsedAt: timeOrNull(p.LastUsedAt)}
}

func (a *PasskeyRoutes) passkeyRegisterOptions(r *request, _ none) (json.RawMessage, error) {
	return a.Passkeys.BeginRegistration(r.ctx, r.actor, r.proof())
}

type registerPasskeyInput struct {
	Response   json.RawMessage `json:"response"`
	DeviceName string          `json:"deviceName,omitempty"`
}

func (a *PasskeyRoutes) registerPasskey(r *request, in registerPasskeyInput) (passkeyBody, error) {
	key, err := a.Passkeys.Register(r.ctx, r.actor, in.Response, in.DeviceName)
	return shapePasskey(key), err
}

type passkeyOptionsInput struct {
	Email string `json:"email,omitempty"`
}

func (a *PasskeyRoutes) passkeyLoginOptions(r *request, _ passkeyOptionsInput) (json.RawMessage, error) {
	return a.Passkeys.BeginLogin(r.ctx, r.caller)
}

type passkeyLoginInput struct {
	Response   json.RawMessage `json:"response"`
	Challenge  string          `json:"challenge,omitempty"`
	RememberMe bool            `json:"rememberMe,omitempty"`
	wayOut
}

func (a *PasskeyRoutes) loginWithPasskey(r *request, in passkeyLoginInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		if err := a.Passkeys.Answers(in.Response, in.Challenge); err != nil {
			return login.Outcome{}, err
		}
		return a.Passkeys.Login(r.ctx, r.caller, in.Response, in.RememberMe)
	})
}

func (a *PasskeyRoutes) listPasskeys(r *request, _ none) (list[passkeyBody], error) {
	return listOf(r, func(p page.Request) (page.Of[credential.Passkey], error) {
		keys, err := a.Passkeys.List(r.ctx, r.actor)
		return page.Slice(keys, p, func(k credential.Passkey) string { return k.ID }), err
	}, shapePasskey)
}

func (a *PasskeyRoutes) removePasskey(r *request, _ none) (none, error) {
	return none{}, a.Passkeys.Remove(r.ctx, r.actor, r.Params("id"), r.proof())
}
