package api

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/session"
)

// SessionRoutes sign in and out, refresh and check sessions.
type SessionRoutes struct {
	*API
	SignIn *login.Service
}

// Mount adds the routes.
func (a *SessionRoutes) Mount() { a.addToEveryRealm("Sessions", a.sessionRoutes()) }

func (a *SessionRoutes) sessionRoutes() []route {
	return []route{
		a.checkRoute(),
		a.forwardRoute(),
		on(anyone, "POST /api/auth/refresh", "refresh", "Trade the refresh token for the next one and an access token", a.refresh).issuesTokens(),
		on(anyone, "POST /api/auth/login", "login", "Sign in with a password", a.login).issuesTokens().leadsOut(),
		on(maybeBearer, "POST /api/auth/logout", "logout", "End this session", a.logout).everyday().within(access.Basics).leadsOut(),
		on(bearer, "POST /api/auth/logout-everywhere", "logoutEverywhere", "End every session", a.logoutEverywhere).everyday().within(access.Personal),
		on(bearer, "GET /api/auth/sessions", "listSessions", "List the signed-in devices", a.listSessions).within(access.Personal).paged(),
		on(bearer, "DELETE /api/auth/sessions/{id}", "revokeSession", "End one session", a.revokeSession).everyday().within(access.Personal),
		on(bearer, "POST /api/auth/switch-org", "switchOrg", "Make another organization the active one", a.switchOrg).everyday().within(access.Work).issuesTokens().forSupport(),
		on(anyone, "POST /api/auth/impersonate", "beginImpersonation", "Use the token of an impersonation link", a.beginImpersonation).issuesTokens(),
	}
}

type loginInput struct {
	Email      string `json:"email"`
	Password   string `json:"password"`
	RememberMe bool   `json:"rememberMe,omitempty"`
	wayOut
}

func (a *SessionRoutes) login(r *request, in loginInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) {
		return a.SignIn.WithPassword(r.ctx, r.caller, in.Email, in.Password, in.RememberMe)
	})
}

type refreshInput struct {
	RefreshToken string `json:"refreshToken,omitempty"`
}

// refreshTokens takes the cookies only from a request that no foreign page made.
func (a *SessionRoutes) refreshTokens(r *request, in refreshInput) ([]string, error) {
	if in.RefreshToken != "" {
		return []string{in.RefreshToken}, nil
	}
	cookies := a.Server.RefreshCookie(r.caller.Realm).All(r.Ctx)
	if len(cookies) > 0 && a.Server.Source(r.Ctx) == httpserver.SourceForeign {
		return nil, httpserver.ErrCrossSite
	}
	return cookies, nil
}

func (a *SessionRoutes) refresh(r *request, in refreshInput) (tokensBody, error) {
	shown, err := a.refreshTokens(r, in)
	if err != nil {
		return tokensBody{}, err
	}
	tokens, err := a.SignIn.Refresh(r.ctx, r.caller, shown...)
	if err != nil {
		return tokensBody{}, err
	}
	return a.deliver(r, tokens, in.RefreshToken != ""), nil
}

// logout answers 204 for a session that has ended already: the client's options is met.
func (a *SessionRoutes) logout(r *request, in refreshInput) (none, error) {
	shown, err := a.refreshTokens(r, in)
	if err != nil {
		return none{}, err
	}
	cred := access.Credential{Token: r.token(), RefreshTokens: shown}
	if a.Server.Source(r.Ctx) == httpserver.SourceTrusted {
		cred.Cookies = a.Server.PageCookie(r.caller.Realm).All(r.Ctx)
	} else if cred.Token == "" && len(shown) == 0 && a.Server.Source(r.Ctx) == httpserver.SourceForeign {
		return none{}, httpserver.ErrCrossSite
	}
	if err := a.SignIn.SignOut(r.ctx, r.caller, cred); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return none{}, err
	}
	a.Server.SignOutBrowser(r.Ctx, r.caller.Realm)
	return none{}, nil
}

func (a *SessionRoutes) logoutEverywhere(r *request, _ none) (none, error) {
	return a.signedOut(r, a.SignIn.SignOutEverywhere(r.ctx, r.actor))
}

func (a *API) signedOut(r *request, err error) (none, error) {
	if err == nil {
		a.Server.SignOutBrowser(r.Ctx, r.caller.Realm)
	}
	return none{}, err
}

type deviceBody struct {
	sessionBody
	Current bool `json:"current"`
}

func (a *SessionRoutes) listSessions(r *request, _ none) (list[deviceBody], error) {
	return listOf(r, func(p page.Request) (page.Of[session.Session], error) {
		sessions, err := a.SignIn.Devices(r.ctx, r.actor)
		return page.Slice(sessions, p, func(s session.Session) string { return s.ID }), err
	}, func(s session.Session) deviceBody {
		return deviceBody{sessionBody: shapeSession(s), Current: s.ID == r.actor.Session.ID}
	})
}

func (a *SessionRoutes) revokeSession(r *request, _ none) (none, error) {
	return none{}, a.SignIn.Revoke(r.ctx, r.actor, r.Params("id"))
}

type switchOrgInput struct {
	OrgID string `json:"orgId"`
}

func (a *SessionRoutes) switchOrg(r *request, in switchOrgInput) (signedInBody, error) {
	session, err := a.SignIn.SwitchOrg(r.ctx, r.actor, in.OrgID)
	return a.signedIn(r, session, err)
}

func (a *SessionRoutes) beginImpersonation(r *request, in tokenInput) (outcomeBody, error) {
	return a.enter(r, func() (login.Outcome, error) { return a.Admin.BeginImpersonation(r.ctx, r.caller, in.Token) })
}
