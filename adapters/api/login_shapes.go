package api

import (
	"encoding/json"
	"reflect"
	"time"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/session"
)

type TokensBody struct {
	AccessToken  string `json:"accessToken"`
	ExpiresIn    int    `json:"expiresIn"`
	RefreshToken string `json:"refreshToken,omitempty"`
}

type SessionBody struct {
	ID             string     `json:"id"`
	IP             string     `json:"ip"`
	Browser        string     `json:"browser"`
	OS             string     `json:"os"`
	CreatedAt      time.Time  `json:"createdAt"`
	LastSeenAt     time.Time  `json:"lastSeenAt"`
	ImpersonatedBy *NamedBody `json:"impersonatedBy,omitempty"`
}

type SignedInBody struct {
	TokensBody
	User          UserBody    `json:"user"`
	Session       SessionBody `json:"session"`
	Organization  *OrgBody    `json:"organization"`
	Organizations []OrgBody   `json:"organizations"`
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

// OutcomeBody is a login, or a demand for the second factor.
type OutcomeBody = either[SignedInBody, mfaRequiredBody]

func ShapeSession(s session.Session) SessionBody {
	return SessionBody{
		ID: s.ID, IP: s.IP, Browser: s.Browser, OS: s.OS, CreatedAt: s.CreatedAt, LastSeenAt: s.LastSeenAt, ImpersonatedBy: Impersonator(s),
	}
}

// Deliver puts the refresh token where the client wants it.
func (a *API) Deliver(r *Request, t login.Tokens, inBody bool) TokensBody {
	body := TokensBody{AccessToken: t.Access, ExpiresIn: int(t.AccessLifetime.Seconds())}
	if inBody || r.Caller.TokensInBody {
		body.RefreshToken = t.Refresh
	} else if t.Refresh != "" {
		if a.server.PageCookie(r.Caller.Realm).Read(r.Ctx) != "" {
			// Pages extend the session without a refresh, and must not outlast this cookie.
			t.Lifetime = httpserver.BrowserLifetime(t.Lifetime)
		}
		a.server.RefreshCookie(r.Caller.Realm).Write(r.Ctx, t.Refresh, t.Lifetime)
	}
	return body
}

// SignedIn renders a login, and delivers its refresh token.
func (a *API) SignedIn(r *Request, in login.LoggedIn, err error) (SignedInBody, error) {
	if err != nil {
		return SignedInBody{}, err
	}
	return SignedInBody{
		TokensBody: a.Deliver(r, in.Tokens, false), User: ShapeUser(in.User), Session: ShapeSession(in.Session),
		Organization: a.OrgOrNull(in.Org), Organizations: Each(in.Orgs, a.ShapeOrg),
	}, nil
}

// LogIn runs a login method, and renders how it ended.
func (a *API) LogIn(r *Request, way func() (login.Outcome, error)) (OutcomeBody, error) {
	a.server.MarkDevice(r.Ctx, &r.Caller)
	out, err := way()
	if err != nil {
		return OutcomeBody{}, err
	}
	if out.MFA != nil {
		return OutcomeBody{
			b: &mfaRequiredBody{MFARequired: true, MFAToken: out.MFA.Token, AvailableMethods: Each(out.MFA.Methods, AsString)},
		}, nil
	}
	body, err := a.SignedIn(r, *out.LoggedIn, nil)
	return OutcomeBody{a: &body}, err
}

// NamedBody is an id with a name.
type NamedBody struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// Impersonator is nil unless the session is impersonated.
func Impersonator(s session.Session) *NamedBody {
	if !s.Impersonated() {
		return nil
	}
	return &NamedBody{ID: s.ImpersonatorID, Name: s.ImpersonatorName}
}

// SignedOut clears the browser's cookies after a logout that worked.
func (a *API) SignedOut(r *Request, err error) (None, error) {
	if err == nil {
		a.server.SignOutBrowser(r.Ctx, r.Caller.Realm)
	}
	return None{}, err
}
