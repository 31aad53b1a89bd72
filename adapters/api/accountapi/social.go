package accountapi

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
)

// socialRoutes log in at identity providers, and link them.
type socialRoutes struct {
	*api.API
	server *httpserver.Server
	social *social.Service
	site   site.Site
}

// MountSocial adds the routes.
func MountSocial(core *api.API, server *httpserver.Server, social *social.Service, site site.Site) {
	a := &socialRoutes{core, server, social, site}
	a.AddToEveryRealm("SSO", a.ssoRoutes())
}

// ssoRoutes names each provider in its paths, since a parameter there would swallow every
// mistyped route below /api/auth.
func (a *socialRoutes) ssoRoutes() []api.Route {
	routes := []api.Route{
		api.On(api.Anyone, "GET /api/auth/sso/providers", "listSsoProviders", "Say which providers are configured", a.ssoProviders),
		api.On(api.Bearer, "DELETE /api/auth/sso/unlink/{provider}", "unlinkSso", "Remove a linked provider", a.unlink).TakesStepUp(),
	}
	for _, name := range credential.Providers() {
		p, path, id := ssoProvider{a, name}, "/api/auth/"+string(name), strings.ToUpper(string(name[:1]))+string(name[1:])
		routes = append(routes,
			api.On(api.MaybeBearer, "POST "+path+"/start", "start"+id, "Begin a sign-in at "+string(name), p.start).TakesStepUp(),
			api.On(api.Anyone, "GET "+path, "goTo"+id, "Send the browser to "+string(name), p.redirect).Redirects().
				Asks("action", "orgName", "returnTo", "accountOnly"),
			api.On(api.Anyone, "GET "+path+"/callback", "returnFrom"+id, "Take the browser back from "+string(name), p.callback).Redirects().
				Asks("state", "code", "error", "error_description"),
		)
	}
	return routes
}

type ssoProvidersBody struct {
	Google bool `json:"google"`
	Azure  bool `json:"azure"`
	OIDC   bool `json:"oidc"`
	GitHub bool `json:"github"`
}

func (a *socialRoutes) ssoProviders(*api.Request, api.None) (ssoProvidersBody, error) {
	has := func(name credential.Provider) bool {
		_, err := a.social.Provider(name)
		return err == nil
	}
	return ssoProvidersBody{
		Google: has(credential.Google), Azure: has(credential.Azure), OIDC: has(credential.OIDC), GitHub: has(credential.GitHub),
	}, nil
}

func (a *socialRoutes) unlink(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.social.Unlink(r.Context, r.Actor, credential.Provider(r.Params("provider")), r.StepUp())
}

type ssoProvider struct {
	*socialRoutes
	name credential.Provider
}

type ssoStartInput struct {
	Action   string `json:"action,omitempty" enum:"login,register,registerBusiness,link"`
	OrgName  string `json:"orgName,omitempty"`
	ReturnTo string `json:"returnTo,omitempty"`
	api.WayOut
}

func (p ssoProvider) start(r *api.Request, in ssoStartInput) (body api.UrlBody, err error) {
	p.server.MarkDevice(r.Ctx, &r.Caller)
	intent := social.Intent{Action: social.Action(in.Action), OrgName: in.OrgName, ReturnTo: in.ReturnTo}
	if intent.Action != social.Link {
		body.URL, err = p.social.Start(r.Context, r.Caller, p.name, intent)
	} else if err = p.Authenticate(r); err == nil {
		body.URL, err = p.social.StartLink(r.Context, r.Actor, p.name, in.ReturnTo, r.StepUp())
	}
	return body, err
}

func (p ssoProvider) redirect(r *api.Request, _ api.None) (api.Raw, error) {
	r.Caller.AccountOnly = r.QueryBool("accountOnly")
	to, err := p.start(r, ssoStartInput{Action: r.Query("action"), OrgName: r.Query("orgName"), ReturnTo: r.Query("returnTo")})
	if fault.Is(err, fault.KindUnavailable) {
		// A foreign returnTo was already refused, before the redirect to the provider.
		r.Caller.ReturnTo, _ = p.site.Target(r.Query("returnTo"))
		return p.sendBack(r, "/login", err)
	}
	if err != nil {
		return api.Raw{}, err
	}
	return api.Raw{}, r.Redirect(to.URL, http.StatusFound)
}

func (p ssoProvider) callback(r *api.Request, _ api.None) (api.Raw, error) {
	answer := login.ProviderAnswer{
		State: r.Query("state"), Code: r.Query("code"), Error: r.Query("error"), Description: r.Query("error_description"),
	}
	if r.Caller.Realm.IsPlatform() {
		// For an unknown slug the caller stays in the platform realm, which has no such state.
		caller, err := p.server.CallerIn(r.Ctx, social.RealmOfState(answer.State))
		if err == nil || errors.Is(err, tenant.ErrSuspended) {
			r.Caller = caller
		}
		if err != nil && !fault.Missing(err) {
			return p.sendBack(r, "/login", err)
		}
	}
	in := r.Caller.Realm
	arrival, err := p.social.Callback(r.Context, r.Caller, p.name, answer)
	if arrival.Action != social.Link {
		r.Caller.ReturnTo, r.Caller.AccountOnly = arrival.ReturnTo, arrival.AccountOnly
	}
	switch linking := arrival.Action == social.Link; {
	case err != nil && linking:
		return p.sendBack(r, "/account/security", err)
	case err != nil:
		return p.sendBack(r, "/login", err)
	case linking:
		return api.Raw{}, r.Redirect(cmp.Or(arrival.ReturnTo, p.site.Link(in, "/account/security")), http.StatusFound)
	}
	return api.Raw{}, r.Redirect(p.server.Land(r.Ctx, r.Caller, arrival.Outcome), http.StatusFound)
}

// sendBack redirects the browser to a page that explains the error by its code.
func (p ssoProvider) sendBack(r *api.Request, path string, err error) (api.Raw, error) {
	to := site.WithQuery(p.site.Link(r.Caller.Realm, path), "error", p.server.Refuse(r.Ctx, err).Code)
	return api.Raw{}, r.Redirect(r.Caller.Onward(to), http.StatusFound)
}
