package api

import (
	"encoding/json"
	"reflect"
	"time"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/session"
)

type tokensBody struct {
	AccessToken  string `json:"accessToken"`
	ExpiresIn    int    `json:"expiresIn"`
	RefreshToken string `json:"refreshToken,omitempty"`
}

type sessionBody struct {
	ID             string     `json:"id"`
	IP             string     `json:"ip"`
	Browser        string     `json:"browser"`
	OS             string     `json:"os"`
	CreatedAt      time.Time  `json:"createdAt"`
	LastSeenAt     time.Time  `json:"lastSeenAt"`
	ImpersonatedBy *namedBody `json:"impersonatedBy,omitempty"`
}

type signedInBody struct {
	tokensBody
	User          userBody    `json:"user"`
	Session       sessionBody `json:"session"`
	Organization  *orgBody    `json:"organization"`
	Organizations []orgBody   `json:"organizations"`
}

type mfaRequiredBody struct {
	MFARequired      bool     `json:"mfaRequired"`
	MFAToken         string   `json:"mfaToken"`
	AvailableMethods []string `json:"availableMethods" enum:"TOTP,EMAIL"`
}

// either is an answer of one of two shapes.
type either[A, B any] struct {
	a *A
	b *B
}

func (e either[A, B]) MarshalJSON() ([]byte, error) {
	if e.a != nil {
		return json.Marshal(e.a)
	}
	return json.Marshal(e.b)
}

func (either[A, B]) alternatives() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[A](), reflect.TypeFor[B]()}
}

type outcomeBody = either[signedInBody, mfaRequiredBody]

func shapeSession(s session.Session) sessionBody {
	return sessionBody{ID: s.ID, IP: s.IP, Browser: s.Browser, OS: s.OS, CreatedAt: s.CreatedAt, LastSeenAt: s.LastSeenAt, ImpersonatedBy: impersonator(s)}
}

// deliver puts the refresh token where the client wants it.
func (a *API) deliver(r *request, t login.Tokens, inBody bool) tokensBody {
	body := tokensBody{AccessToken: t.Access, ExpiresIn: int(t.AccessLifetime.Seconds())}
	if inBody || r.caller.TokensInBody {
		body.RefreshToken = t.Refresh
	} else if t.Refresh != "" {
		if a.Server.PageCookie(r.caller.Realm).Read(r.Ctx) != "" {
			// Pages extend the session without a refresh, and must not outlast this cookie.
			t.Lifetime = httpserver.BrowserLifetime(t.Lifetime)
		}
		a.Server.RefreshCookie(r.caller.Realm).Write(r.Ctx, t.Refresh, t.Lifetime)
	}
	return body
}

func (a *API) signedIn(r *request, in login.SignedIn, err error) (signedInBody, error) {
	if err != nil {
		return signedInBody{}, err
	}
	return signedInBody{
		tokensBody: a.deliver(r, in.Tokens, false), User: shapeUser(in.User), Session: shapeSession(in.Session),
		Organization: a.orgOrNull(in.Org), Organizations: each(in.Orgs, a.shapeOrg),
	}, nil
}

// enter runs a way in, and renders how it ended.
func (a *API) enter(r *request, way func() (login.Outcome, error)) (outcomeBody, error) {
	a.Server.MarkDevice(r.Ctx, &r.caller)
	out, err := way()
	if err != nil {
		return outcomeBody{}, err
	}
	if out.MFA != nil {
		return outcomeBody{b: &mfaRequiredBody{MFARequired: true, MFAToken: out.MFA.Token, AvailableMethods: each(out.MFA.Methods, asString)}}, nil
	}
	body, err := a.signedIn(r, *out.SignedIn, nil)
	return outcomeBody{a: &body}, err
}
