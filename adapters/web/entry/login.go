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
	// OwnProvider is that of an address whose password was refused, or empty.
	OwnProvider string
	// Closed is set where the sign-in was right, but the user's organization is closed.
	Closed bool
}

func (p *pages) showRoot(v *web.Request) error {
	switch {
	case v.Actor.User.Admin:
		return p.passOn(v, "/admin")
	case v.SignedIn():
		return p.passOn(v, v.Frame.Link("/dashboard"))
	case v.Frame.Selling():
		return v.Redirect(v.Frame.Onward("/pricing"))
	}
	return v.Redirect(v.Frame.Onward("/login"))
}

// showLogin passes a signed-in user on, unless they came in order to sign in again.
func (p *pages) showLogin(v *web.Request) error {
	data := loginView{Providers: p.providerButtons(v), Closed: v.Field("error") == tenant.ErrSuspended.Code || v.Frame.Refused(tenant.ErrSuspended.Code)}
	data.SSOError = v.SSOError()
	if v.Frame.Refused(user.ErrInvalidCredentials.Code) {
		// It is only a hint, so failing to find it refuses nothing more.
		data.OwnProvider, _ = p.discover(v)
	}
	if !v.SignedIn() || v.Frame.Sent != nil || data.SSOError != "" || v.Frame.Query.Has("again") {
		var err error
		if data.Enterprise, err = p.sso.Offered(v.Ctx, v.Caller); err != nil {
			return err
		}
		return web.Render(v, "entry/login", data)
	}
	if v.Caller.RealmClosed {
		return v.Redirect(v.Frame.WayOut("/account/profile/delete"))
	}
	home := p.site.HomeOf(v.Caller.Realm, v.Actor.User)
	if wanted := v.Field("org"); wanted != "" && wanted != v.Actor.OrgID {
		// The link is of a mail about a new organization, and a link alone switches nothing.
		if org, err := p.gate.Member(v.Ctx, v.Actor, wanted); errors.Is(err, session.ErrLoginRequired) {
			return err
		} else if err == nil {
			return web.Render(v, "entry/open-organization", openingView{Org: org, Then: cmp.Or(v.ReturnTo(), home)})
		}
	}
	return p.passOn(v, home)
}

type openingView struct {
	Org  access.Org
	Then string
}

// passOn sends a signed-in user where they were on the way to. A host app sends them here where it
// got no cookie, which is so for one that is older than COOKIE_DOMAIN, so the cookie is set anew.
func (p *pages) passOn(v *web.Request, otherwise string) error {
	left := v.Actor.Session.ExpiresAt.Sub(v.Frame.Now)
	p.server.PageCookie(v.Caller.Realm).Write(v.HTTP, p.gate.PageCookieOf(v.Actor), httpserver.BrowserLifetime(left))
	return v.Redirect(cmp.Or(v.ReturnTo(), otherwise))
}

func (p *pages) providerButtons(v *web.Request) (options []view.Option) {
	if v.Caller.RealmClosed {
		return nil
	}
	for _, provider := range p.providers {
		options = append(options, view.Option{Value: string(provider.Provider()), Label: provider.Label()})
	}
	return options
}

// logIn sends an address on an organization's domain to its provider, unless a password came with it: owners keep theirs.
func (p *pages) logIn(v *web.Request) error {
	if asked := v.Checked("organization"); asked || v.Field("password") == "" {
		link, err := p.discover(v)
		switch {
		case link != "":
			return v.Redirect(link)
		case asked:
			return cmp.Or[error](err, fault.Invalid("email", "No single sign-on is set up for that address's domain. Sign in another way."))
		}
	}
	out, err := p.login.WithPassword(v.Ctx, v.Caller, v.Field("email"), v.Field("password"), v.Checked("rememberMe"))
	return v.Land(out, err, v.ReturnTo())
}

func (p *pages) discover(v *web.Request) (string, error) {
	link, err := p.connections.Discover(v.Ctx, v.Caller, v.Field("email"))
	if link != "" && v.SignedIn() {
		// They came in order to show that it is still them.
		link = site.WithQuery(link, "again", "true")
	}
	return link, err
}

func (p *pages) loginBySSO(v *web.Request) error {
	if v.Caller.RealmClosed {
		return tenant.ErrSuspended
	}
	intent := social.Intent{Action: social.Login, ReturnTo: v.ReturnTo()}
	return v.Away(p.social.Start(v.Ctx, v.Caller, credential.Provider(v.Field("provider")), intent))
}

type secondFactorView struct {
	Method credential.Method
	Others []view.Option
	// Mailed is set once a code was asked for.
	Mailed bool
}

func (p *pages) mfaChallenge(v *web.Request) string {
	return p.server.MFACookie(v.Caller.Realm).Read(v.HTTP)
}

func (p *pages) showSecondFactor(v *web.Request) error {
	enrolled, err := p.mfa.Pending(v.Ctx, v.Caller, p.mfaChallenge(v))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Sign in again", Path: "/login"})
	}
	options := web.MethodOptions(enrolled)
	chosen := max(0, slices.IndexFunc(options, func(o view.Option) bool { return o.Value == v.Field("method") }))
	data := secondFactorView{Method: credential.Method(options[chosen].Value), Mailed: v.Frame.Query.Has("mailed")}
	data.Others = slices.Delete(options, chosen, chosen+1)
	return web.Render(v, "entry/second-factor", data)
}

func (p *pages) passSecondFactor(v *web.Request) error {
	out, err := p.mfa.Verify(v.Ctx, v.Caller, p.mfaChallenge(v), v.Field("method"), v.Field("code"))
	if err == nil {
		p.server.MFACookie(v.Caller.Realm).Clear(v.HTTP)
	}
	return v.Land(out, err, v.ReturnTo())
}

func (p *pages) mailLoginCode(v *web.Request) error {
	if err := p.mfa.SendLoginCode(v.Ctx, v.Caller, p.mfaChallenge(v)); err != nil {
		return err
	}
	v.Frame.Query.Set("mailed", "true")
	return v.Done(nil, "We have emailed you a code.")
}

func (p *pages) showLogout(v *web.Request) error {
	if !v.SignedIn() {
		return v.Redirect(cmp.Or(v.ReturnTo(), v.Frame.Link("/login")))
	}
	return web.Draw(v, "entry/logout")
}

func (p *pages) logout(v *web.Request) error {
	if err := p.login.SignOut(v.Ctx, v.Caller, v.Credential()); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return err
	}
	return v.SignedOut(nil, "You are signed out.", cmp.Or(v.ReturnTo(), v.Frame.Link("/login")))
}
