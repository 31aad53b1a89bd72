package accountapi

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/session"
)

// sessionRoutes log in and out, refresh and check sessions.
type sessionRoutes struct {
	*api.API
	server *httpserver.Server
	admin  *admin.Service
	login  *login.Service
}

// MountSessions adds the routes.
func MountSessions(core *api.API, server *httpserver.Server, admin *admin.Service, login *login.Service) {
	a := &sessionRoutes{core, server, admin, login}
	a.AddToEveryRealm("Sessions", a.sessionRoutes())
}

func (a *sessionRoutes) sessionRoutes() []api.Route {
	return []api.Route{
		api.On(api.Anyone, "POST /api/auth/refresh", "refresh", "Trade the refresh token for the next one and an access token", a.refresh).
			IssuesTokens(),
		api.On(api.Anyone, "POST /api/auth/login", "login", "Sign in with a password", a.logIn).IssuesTokens().OpenWhenClosed(),
		api.On(api.MaybeBearer, "POST /api/auth/logout", "logout", "End this session", a.logout).Everyday().Within(access.Basics).
			OpenWhenClosed(),
		api.On(api.Bearer, "POST /api/auth/logout-everywhere", "logoutEverywhere", "End every session", a.logoutEverywhere).Everyday().
			Within(access.Personal),
		api.On(api.Bearer, "GET /api/auth/sessions", "listSessions", "List the signed-in devices", a.listSessions).
			Within(access.Personal).Paged(),
		api.On(api.Bearer, "DELETE /api/auth/sessions/{id}", "revokeSession", "End one session", a.revokeSession).Everyday().
			Within(access.Personal),
		api.On(api.Bearer, "POST /api/auth/switch-org", "switchOrg", "Make another organization the active one", a.switchOrg).Everyday().
			Within(access.Work).IssuesTokens().ForSupport(),
		api.On(api.Anyone, "POST /api/auth/impersonate", "beginImpersonation", "Use the token of an impersonation link", a.beginImpersonation).
			IssuesTokens(),
	}
}

type loginInput struct {
	Email      string `json:"email"`
	Password   string `json:"password"`
	RememberMe bool   `json:"rememberMe,omitempty"`
	api.WayOut
}

func (a *sessionRoutes) logIn(r *api.Request, in loginInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) {
		return a.login.WithPassword(r.Context, r.Caller, in.Email, in.Password, in.RememberMe)
	})
}

type refreshInput struct {
	RefreshToken string `json:"refreshToken,omitempty"`
}

// refreshTokens reads the refresh token from the body, or else from cookies unless the request is cross-site.
func (a *sessionRoutes) refreshTokens(r *api.Request, in refreshInput) ([]string, error) {
	if in.RefreshToken != "" {
		return []string{in.RefreshToken}, nil
	}
	cookies := a.server.RefreshCookie(r.Caller.Realm).All(r.Ctx)
	if len(cookies) > 0 && a.server.Source(r.Ctx) == httpserver.SourceForeign {
		return nil, httpserver.ErrCrossSite
	}
	return cookies, nil
}

func (a *sessionRoutes) refresh(r *api.Request, in refreshInput) (api.TokensBody, error) {
	shown, err := a.refreshTokens(r, in)
	if err != nil {
		return api.TokensBody{}, err
	}
	tokens, err := a.login.Refresh(r.Context, r.Caller, shown...)
	if err != nil {
		return api.TokensBody{}, err
	}
	return a.Deliver(r, tokens, in.RefreshToken != ""), nil
}

// logout answers 204 even if the session has already ended, since that is what the client wants.
func (a *sessionRoutes) logout(r *api.Request, in refreshInput) (api.None, error) {
	shown, err := a.refreshTokens(r, in)
	if err != nil {
		return api.None{}, err
	}
	cred := access.Credential{Token: r.BearerToken(), RefreshTokens: shown}
	if a.server.Source(r.Ctx) == httpserver.SourceTrusted {
		cred.Cookies = a.server.PageCookie(r.Caller.Realm).All(r.Ctx)
	} else if cred.Token == "" && len(shown) == 0 && a.server.Source(r.Ctx) == httpserver.SourceForeign {
		return api.None{}, httpserver.ErrCrossSite
	}
	if err := a.login.LogOut(r.Context, r.Caller, cred); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return api.None{}, err
	}
	a.server.SignOutBrowser(r.Ctx, r.Caller.Realm)
	return api.None{}, nil
}

func (a *sessionRoutes) logoutEverywhere(r *api.Request, _ api.None) (api.None, error) {
	return a.SignedOut(r, a.login.LogOutEverywhere(r.Context, r.Actor))
}

type deviceBody struct {
	api.SessionBody
	Current bool `json:"current"`
}

func (a *sessionRoutes) listSessions(r *api.Request, _ api.None) (api.List[deviceBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[session.Session], error) {
		sessions, err := a.login.Devices(r.Context, r.Actor)
		return page.Slice(sessions, p, func(s session.Session) string { return s.ID }), err
	}, func(s session.Session) deviceBody {
		return deviceBody{SessionBody: api.ShapeSession(s), Current: s.ID == r.Actor.Session.ID}
	})
}

func (a *sessionRoutes) revokeSession(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.login.Revoke(r.Context, r.Actor, r.Params("id"))
}

type switchOrgInput struct {
	OrgID string `json:"orgId"`
}

func (a *sessionRoutes) switchOrg(r *api.Request, in switchOrgInput) (api.SignedInBody, error) {
	session, err := a.login.SwitchOrg(r.Context, r.Actor, in.OrgID)
	return a.SignedIn(r, session, err)
}

func (a *sessionRoutes) beginImpersonation(r *api.Request, in api.TokenInput) (api.OutcomeBody, error) {
	return a.LogIn(r, func() (login.Outcome, error) { return a.admin.BeginImpersonation(r.Context, r.Caller, in.Token) })
}
