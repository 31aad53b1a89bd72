package entry

import (
	"cmp"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

type loginView struct {
	Providers []view.Option
	// SSOError explains why a provider sent the browser back.
	SSOError string
	// Enterprise is set where an address could lead to an organization's own provider.
	Enterprise bool
	// OwnProvider is the SSO link for an address whose password was refused, or empty.
	OwnProvider string
	// Closed is set where the login was right, but the user's organization is closed.
	Closed bool
}

func (p *pages) showRoot(r *web.Request) error {
	switch {
	case r.Actor.User.Admin:
		return p.passOn(r, "/admin")
	case r.SignedIn():
		return p.passOn(r, r.Frame.Link("/dashboard"))
	case r.Frame.Selling():
		return r.Redirect(r.Frame.Onward("/pricing"))
	}
	return r.Redirect(r.Frame.Onward("/login"))
}

// showLogin redirects a logged-in user, unless they came to log in again.
func (p *pages) showLogin(r *web.Request) error {
	data := loginView{
		Providers: p.providerButtons(r), Closed: r.Field("error") == tenant.ErrSuspended.Code || r.Frame.Refused(tenant.ErrSuspended.Code),
	}
	data.SSOError = r.SSOError()
	if r.Frame.Refused(user.ErrInvalidCredentials.Code) {
		// This is only a hint, so ignore a failure.
		data.OwnProvider, _ = p.discover(r)
	}
	if !r.SignedIn() || r.Frame.Sent != nil || data.SSOError != "" || r.Frame.Query.Has("again") {
		var err error
		if data.Enterprise, err = p.sso.Offered(r.Ctx, r.Caller); err != nil {
			return err
		}
		return web.Render(r, "entry/login", data)
	}
	if r.Caller.RealmClosed {
		return r.Redirect(r.Frame.WayOut("/account/profile/delete"))
	}
	home := p.site.HomeOf(r.Caller.Realm, r.Actor.User)
	if wanted := r.Field("org"); wanted != "" && wanted != r.Actor.OrgID {
		// The link is from an email about a new organization. A GET must not switch to it, so ask.
		if org, err := p.gate.Member(r.Ctx, r.Actor, wanted); errors.Is(err, session.ErrLoginRequired) {
			return err
		} else if err == nil {
			return web.Render(r, "entry/open-organization", openingView{Org: org, Then: cmp.Or(r.ReturnTo(), home)})
		}
	}
	return p.passOn(r, home)
}

type openingView struct {
	Org  access.Org
	Then string
}

// passOn redirects a logged-in user to their destination. It sets the cookie again, because a host app sends users here if it got
// none, as happens when the cookie predates COOKIE_DOMAIN.
func (p *pages) passOn(r *web.Request, otherwise string) error {
	left := r.Actor.Session.ExpiresAt.Sub(r.Frame.Now)
	p.server.PageCookie(r.Caller.Realm).Write(r.HTTP, p.gate.PageCookieOf(r.Actor), httpserver.BrowserLifetime(left))
	return r.Redirect(cmp.Or(r.ReturnTo(), otherwise))
}

func (p *pages) providerButtons(r *web.Request) (options []view.Option) {
	if r.Caller.RealmClosed {
		return nil
	}
	for _, provider := range p.providers {
		options = append(options, view.Option{Value: string(provider.Provider()), Label: provider.Label()})
	}
	return options
}

// logIn sends an address on an organization's domain to its SSO provider, unless a password was entered: owners can still use
// theirs.
func (p *pages) logIn(r *web.Request) error {
	if asked := r.Checked("organization"); asked || r.Field("password") == "" {
		link, err := p.discover(r)
		switch {
		case link != "":
			return r.Redirect(link)
		case asked:
			return cmp.Or[error](err, fault.Invalid("email", "No single sign-on is set up for that address's domain. Sign in another way."))
		}
	}
	out, err := p.login.WithPassword(r.Ctx, r.Caller, r.Field("email"), r.Field("password"), r.Checked("rememberMe"))
	return r.Land(out, err, r.ReturnTo())
}

func (p *pages) discover(r *web.Request) (string, error) {
	link, err := p.connections.Discover(r.Ctx, r.Caller, r.Field("email"))
	if link != "" && r.SignedIn() {
		// They came for a step-up, so the provider must authenticate them again.
		link = site.WithQuery(link, "again", "true")
	}
	return link, err
}

func (p *pages) loginBySSO(r *web.Request) error {
	if r.Caller.RealmClosed {
		return tenant.ErrSuspended
	}
	intent := social.Intent{Action: social.Login, ReturnTo: r.ReturnTo()}
	return r.Away(p.social.Start(r.Ctx, r.Caller, credential.Provider(r.Field("provider")), intent))
}

type secondFactorView struct {
	Method credential.Method
	Others []view.Option
	// Mailed is set once a code was asked for.
	Mailed bool
}

func (p *pages) mfaChallenge(r *web.Request) string {
	return p.server.MFACookie(r.Caller.Realm).Read(r.HTTP)
}

func (p *pages) showSecondFactor(r *web.Request) error {
	enrolled, err := p.mfa.Pending(r.Ctx, r.Caller, p.mfaChallenge(r))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Sign in again", Path: "/login"})
	}
	options := web.MethodOptions(enrolled)
	chosen := max(0, slices.IndexFunc(options, func(o view.Option) bool { return o.Value == r.Field("method") }))
	data := secondFactorView{Method: credential.Method(options[chosen].Value), Mailed: r.Frame.Query.Has("mailed")}
	data.Others = slices.Delete(options, chosen, chosen+1)
	return web.Render(r, "entry/second-factor", data)
}

func (p *pages) passSecondFactor(r *web.Request) error {
	out, err := p.mfa.Verify(r.Ctx, r.Caller, p.mfaChallenge(r), r.Field("method"), r.Field("code"))
	if err == nil {
		p.server.MFACookie(r.Caller.Realm).Clear(r.HTTP)
	}
	return r.Land(out, err, r.ReturnTo())
}

func (p *pages) mailLoginCode(r *web.Request) error {
	if err := p.mfa.SendLoginCode(r.Ctx, r.Caller, p.mfaChallenge(r)); err != nil {
		return err
	}
	r.Frame.Query.Set("mailed", "true")
	return r.Done(nil, "We have emailed you a code.")
}

func (p *pages) showLogout(r *web.Request) error {
	if !r.SignedIn() {
		return r.Redirect(cmp.Or(r.ReturnTo(), r.Frame.Link("/login")))
	}
	return web.Draw(r, "entry/logout")
}

func (p *pages) logout(r *web.Request) error {
	if err := p.login.LogOut(r.Ctx, r.Caller, r.Credential()); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return err
	}
	return r.SignedOut(nil, "You are signed out.", cmp.Or(r.ReturnTo(), r.Frame.Link("/login")))
}
