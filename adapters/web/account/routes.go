// Package account has the pages of a user's own account: profile, ways to log in, and devices.
package account

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/application/social"
)

type pages struct {
	core     *web.Core
	server   *httpserver.Server
	login    *login.Service
	accounts *account.Service
	mfa      *mfa.Service
	passkeys *passkeys.Service
	social   *social.Service
	site     site.Site
}

// Mount adds the pages.
func Mount(
	core *web.Core, server *httpserver.Server, login *login.Service, accounts *account.Service, mfa *mfa.Service, passkeys *passkeys.Service,
	social *social.Service, site site.Site,
) {
	p := &pages{core, server, login, accounts, mfa, passkeys, social, site}
	for _, r := range p.core.EveryRealm() {
		p.mountIn(r.Behind(web.SignedIn))
	}
}

func (p *pages) mountIn(r web.Router) {
	personal, factors := r.Within(access.Personal), r.Within(access.SecondFactorSetup)
	personal.Redirect("/account", "/account/profile")
	personal.Page("/account/profile", p.showProfile).PostIn(access.Account, "/export", p.export).ForSupport().Edit("", p.updateProfile).
		Post("/channels", p.updateChannels)
	r.Page("/account/profile/email", p.showEmailChange).Guarded(p.requestEmailChange)
	r.OpenWhenClosed().Page("/account/profile/delete", p.showAccountDeletion).Guarded(p.deleteAccount)
	factors.Page("/account/security", p.showSecurity).Post("/totp/start", p.startTOTP).Post("/mail-codes/start", p.startMailCodes)
	r.Page("/account/security/password", p.showPasswordChange).Guarded(p.changePassword)
	factors.Page("/account/security/totp", p.showTOTPSetup).Guarded(p.enableTOTP)
	factors.Page("/account/security/mail-codes", p.showMailCodeSetup).Guarded(p.enableMailCodes)
	r.Page("/account/security/turn-off", p.showFactorRemoval).Guarded(p.disableFactor)
	r.Page("/account/security/recovery-codes", p.showRecoveryRenewal).Guarded(p.renewRecoveryCodes)
	r.Page("/account/security/passkeys/new", p.showNewPasskey).Guarded(p.addPasskey).JSON("/options", p.passkeyRegistrationOptions)
	r.Page("/account/security/passkeys/:id/remove", p.showPasskeyRemoval).Guarded(p.removePasskey)
	r.Page("/account/security/sso/:id/link", p.showLink).Guarded(p.link)
	r.Page("/account/security/sso/:id/unlink", p.showUnlink).Guarded(p.unlink)
	personal.Page("/account/devices", p.showDevices).Post("/:id/revoke", p.revokeDevice).Post("/revoke-all", p.signOutEverywhere)
}
