package web

import (
	"cmp"
	"slices"

	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/federation"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
)

type loginView struct {
	Providers []view.Option
	// SSOError explains why a provider sent the browser back.
	SSOError string
}

func showRoot(v *visit) error {
	switch {
	case v.signedIn():
		return v.goTo("/dashboard")
	case v.frame.Selling():
		return v.goTo("/pricing")
	}
	return v.goTo("/login")
}

// showLogin passes a signed-in user on, unless they came in order to sign in again.
func showLogin(v *visit) error {
	data := loginView{Providers: v.providers(), SSOError: v.ssoError()}
	if v.signedIn() && v.frame.Sent == nil && data.SSOError == "" && !v.frame.Query.Has("again") {
		return v.redirect(cmp.Or(v.returnTo(), v.Site.Home(v.caller.Realm)))
	}
	return render(v, "entry/login", data)
}

// ssoError takes the code out of the query, so that the page's forms do not carry it on.
func (v *visit) ssoError() string {
	defer v.frame.Query.Del("error")
	return federation.Explain(v.frame.Query.Get("error"))
}

func (v *visit) providers() (options []view.Option) {
	for _, p := range v.Federation.Providers {
		options = append(options, view.Option{Value: string(p.Provider()), Label: p.Label()})
	}
	return options
}

func login(v *visit) error {
	out, err := v.SignIn.WithPassword(v.ctx, v.caller, v.field("email"), v.field("password"), v.checked("rememberMe"))
	return v.land(out, err, v.returnTo())
}

func loginBySSO(v *visit) error {
	intent := federation.Intent{Action: federation.Login, ReturnTo: v.returnTo()}
	return v.away(v.Federation.Start(v.ctx, v.caller, credential.Provider(v.field("provider")), intent))
}

type secondFactorView struct {
	Method credential.Method
	Others []view.Option
	// Mailed is set once a code was asked for.
	Mailed bool
}

func (v *visit) handOff() string { return v.Server.HandOffCookie(v.caller.Realm).Read(v.c) }

func showSecondFactor(v *visit) error {
	enrolled, err := v.MFA.Pending(v.ctx, v.caller, v.handOff())
	if err != nil {
		return v.deadLink(err, nextStep{"Sign in again", "/login"})
	}
	options := methodOptions(enrolled)
	chosen := max(0, slices.IndexFunc(options, func(o view.Option) bool { return o.Value == v.field("method") }))
	data := secondFactorView{Method: credential.Method(options[chosen].Value), Mailed: v.frame.Query.Has("mailed")}
	data.Others = slices.Delete(options, chosen, chosen+1)
	return render(v, "entry/second-factor", data)
}

func passSecondFactor(v *visit) error {
	out, err := v.MFA.Verify(v.ctx, v.caller, v.handOff(), v.field("method"), v.field("code"))
	if err == nil {
		v.Server.HandOffCookie(v.caller.Realm).Clear(v.c)
	}
	return v.land(out, err, v.returnTo())
}

func mailLoginCode(v *visit) error {
	if err := v.MFA.SendLoginCode(v.ctx, v.caller, v.handOff()); err != nil {
		return err
	}
	v.frame.Query.Set("mailed", "true")
	return v.done(nil, "We have emailed you a code.")
}

func showLogout(v *visit) error {
	if !v.signedIn() {
		return v.goTo("/login")
	}
	return draw(v, "entry/logout")
}

func logout(v *visit) error {
	if err := v.SignIn.SignOut(v.ctx, v.caller, v.credential(), ""); err != nil && !fault.Is(err, fault.KindUnauthorized) {
		return err
	}
	return v.signedOut(nil, "You are signed out.", cmp.Or(v.returnTo(), v.frame.Link("/login")))
}

// signedOut is doneAt for a form that ended this browser's session.
func (v *visit) signedOut(err error, notice, address string) error {
	if err == nil {
		v.Server.SignOutBrowser(v.c, v.caller.Realm)
	}
	return v.doneAt(err, notice, address)
}
