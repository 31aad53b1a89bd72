// Package entry has the pages by which somebody gets in: sign-up, login, and those that emailed links lead to.
package entry

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/ports"
)

type pages struct {
	core        *web.Core
	gate        *access.Gate
	stepUp      *stepup.Service
	connections *connections.Service
	orgs        *orgs.Service
	server      *httpserver.Server
	login       *login.Service
	accounts    *account.Service
	mfa         *mfa.Service
	passkeys    *passkeys.Service
	social      *social.Service
	sso         *sso.Service
	admin       *admin.Service
	providers   []ports.IdentityProvider
	keyring     ports.Keyring
	site        site.Site
}

// Mount adds the pages.
func Mount(
	core *web.Core, gate *access.Gate, stepUp *stepup.Service, connections *connections.Service, orgs *orgs.Service, server *httpserver.Server,
	login *login.Service, accounts *account.Service, mfa *mfa.Service, passkeys *passkeys.Service, social *social.Service, sso *sso.Service,
	admin *admin.Service, providers []ports.IdentityProvider, keyring ports.Keyring, site site.Site,
) {
	p := &pages{core, gate, stepUp, connections, orgs, server, login, accounts, mfa, passkeys, social, sso, admin, providers, keyring, site}
	for _, r := range p.core.EveryRealm() {
		p.mountIn(r)
	}
	r := p.core.Platform()
	r.Page("/", p.showRoot)
	r.Behind(web.SignedIn).Within(access.Basics).Page(web.ConfirmLoginPath, p.showLoginConfirmation).
		Post("", p.confirmByPassword).Post("/code", p.confirmByCode).Post("/passkey", p.confirmByPasskey).Post("/send-code", p.mailConfirmCode)
	r.Page("/activate", p.showActivation).Post("", p.activate)
	r.Page("/resend-activation", p.showResendActivation).Post("", p.resendActivation)
}

func (p *pages) mountIn(r web.Router) {
	r.Page("/signup", p.showSignup).Post("", p.register).Post("/sso", p.registerBySSO)
	r.Page("/verify-email", p.showVerification).Post("", p.verify)
	r.Page("/resend-verification", p.showResendVerification).Post("", p.resendVerification)
	out := r.OpenWhenClosed()
	// Whoever impersonates somebody can always become themselves again.
	own := out.ForSupport()
	own.Page("/impersonate", p.showImpersonation).Post("", p.beginImpersonation).Post("/stop", p.stopImpersonation)
	own.Page("/login", p.showLogin).Post("", p.logIn).Post("/sso", p.loginBySSO).
		Post("/passkey", p.loginByPasskey).JSON("/passkey/options", p.passkeyLoginOptions)
	if p.site.EmailSignIn {
		own.Page(mailSignInPath, p.showMailSignIn).Post("", p.requestSignInMail)
		own.Page(mailSignInPath+"/verify", p.showMailProof).Post("", p.signInByMail)
	}
	own.Page("/login/second-factor", p.showSecondFactor).Post("", p.passSecondFactor).Post("/send-code", p.mailLoginCode)
	own.Page("/logout", p.showLogout).Post("", p.logout)
	out.Page("/forgot-password", p.showForgotPassword).Post("", p.requestReset)
	out.Page("/reset-password", p.showReset).Post("", p.resetPassword)
	r.Page("/confirm-email", p.showEmailConfirmation).Post("", p.confirmEmail)
}
