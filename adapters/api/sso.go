package api

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
)

// SSORoutes sign in at identity providers, and link them.
type SSORoutes struct {
	*API
	Federation *social.Service
}

// Mount adds the routes.
func (a *SSORoutes) Mount() { a.addToEveryRealm("SSO", a.ssoRoutes()) }

// ssoRoutes names each provider in its paths, since a parameter there would swallow every
// mistyped route below /api/auth.
func (a *SSORoutes) ssoRoutes() []route {
	routes := []route{
		on(anyone, "GET /api/auth/sso/providers", "listSsoProviders", "Say which providers are configured", a.ssoProviders),
		on(bearer, "DELETE /api/auth/sso/unlink/{provider}", "unlinkSso", "Remove a linked provider", a.unlink).stepUp(),
	}
	for _, name := range credential.Providers() {
		p, path, id := ssoProvider{a, name}, "/api/auth/"+string(name), strings.ToUpper(string(name[:1]))+string(name[1:])
		routes = append(routes,
			on(maybeBearer, "POST "+path+"/start", "start"+id, "Begin a sign-in at "+string(name), p.start).stepUp(),
			on(anyone, "GET "+path, "goTo"+id, "Send the browser to "+string(name), p.visit).redirects().asks("action", "orgName", "returnTo", "accountOnly"),
			on(anyone, "GET "+path+"/callback", "returnFrom"+id, "Take the browser back from "+string(name), p.callback).redirects().asks("state", "code", "error", "error_description"),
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

func (a *SSORoutes) ssoProviders(*request, none) (ssoProvidersBody, error) {
	has := func(name credential.Provider) bool {
		_, err := a.Federation.Provider(name)
		return err == nil
	}
	return ssoProvidersBody{Google: has(credential.Google), Azure: has(credential.Azure), OIDC: has(credential.OIDC), GitHub: has(credential.GitHub)}, nil
}

func (a *SSORoutes) unlink(r *request, _ none) (none, error) {
	return none{}, a.Federation.Unlink(r.ctx, r.actor, credential.Provider(r.Params("provider")), r.proof())
}

type ssoProvider struct {
	*SSORoutes
	name credential.Provider
}

type ssoStartInput struct {
	Action   string `json:"action,omitempty" enum:"login,register,registerBusiness,link"`
	OrgName  string `json:"orgName,omitempty"`
	ReturnTo string `json:"returnTo,omitempty"`
	wayOut
}

func (p ssoProvider) start(r *request, in ssoStartInput) (body urlBody, err error) {
	p.Server.MarkDevice(r.Ctx, &r.caller)
	intent := social.Intent{Action: social.Action(in.Action), OrgName: in.OrgName, ReturnTo: in.ReturnTo}
	if intent.Action != social.Link {
		body.URL, err = p.Federation.Start(r.ctx, r.caller, p.name, intent)
	} else if err = p.authenticate(r); err == nil {
		body.URL, err = p.Federation.StartLink(r.ctx, r.actor, p.name, in.ReturnTo, r.proof())
	}
	return body, err
}

func (p ssoProvider) visit(r *request, _ none) (raw, error) {
	r.caller.AccountOnly = r.QueryBool("accountOnly")
	to, err := p.start(r, ssoStartInput{Action: r.Query("action"), OrgName: r.Query("orgName"), ReturnTo: r.Query("returnTo")})
	if fault.Is(err, fault.KindUnavailable) {
		// A foreign address was refused before the provider was asked.
		r.caller.ReturnTo, _ = p.Site.Target(r.Query("returnTo"))
		return p.sendBack(r, "/login", err)
	}
	if err != nil {
		return raw{}, err
	}
	return raw{}, r.Redirect(to.URL, http.StatusFound)
}

func (p ssoProvider) callback(r *request, _ none) (raw, error) {
	answer := login.ProviderAnswer{State: r.Query("state"), Code: r.Query("code"), Error: r.Query("error"), Description: r.Query("error_description")}
	if r.caller.Realm.IsPlatform() {
		// For an unknown slug the caller stays in the platform realm, which has no such state.
		caller, err := p.Server.CallerIn(r.Ctx, social.RealmOfState(answer.State))
		if err == nil || errors.Is(err, tenant.ErrSuspended) {
			r.caller = caller
		}
		if err != nil && !fault.Missing(err) {
			return p.sendBack(r, "/login", err)
		}
	}
	in := r.caller.Realm
	arrival, err := p.Federation.Callback(r.ctx, r.caller, p.name, answer)
	if arrival.Action != social.Link {
		r.caller.ReturnTo, r.caller.AccountOnly = arrival.ReturnTo, arrival.AccountOnly
	}
	switch linking := arrival.Action == social.Link; {
	case err != nil && linking:
		return p.sendBack(r, "/account/security", err)
	case err != nil:
		return p.sendBack(r, "/login", err)
	case linking:
		return raw{}, r.Redirect(cmp.Or(arrival.ReturnTo, p.Site.Link(in, "/account/security")), http.StatusFound)
	}
	return raw{}, r.Redirect(p.Server.Land(r.Ctx, r.caller, arrival.Outcome), http.StatusFound)
}

// sendBack takes a browser to a page that explains the fault by its code.
func (p ssoProvider) sendBack(r *request, path string, err error) (raw, error) {
	to := site.WithQuery(p.Site.Link(r.caller.Realm, path), "error", p.Server.Refuse(r.Ctx, err).Code)
	return raw{}, r.Redirect(r.caller.Onward(to), http.StatusFound)
}
