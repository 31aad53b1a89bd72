// Package consent serves the pages at which a user lets an app in, logs out of one, or disconnects it.
package consent

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/oauth"
)

type pages struct {
	core   *web.Core
	server *httpserver.Server
	apps   *oauth.Service
	login  *login.Service
}

// Mount adds the pages.
func Mount(core *web.Core, server *httpserver.Server, apps *oauth.Service, login *login.Service) {
	p := &pages{core, server, apps, login}
	for _, r := range p.core.EveryRealm() {
		r.Page("/oauth/authorize", p.authorize).AlsoPosted()
		r.ForSupport().Page(oauth.ContinuePath, p.showQuestion).Post("", p.allow).Post("/cancel", p.deny)
		r.EvenClosed().ForSupport().Page("/oauth/logout", p.showLogout).AlsoPosted().Post("/confirm", p.logout)

		user := r.Behind(web.SignedIn)
		user.Within(access.Work).Page(oauth.DevicePath, p.showDevice).Post("", p.answerDevice(true)).Post("/cancel", p.answerDevice(false))
		user.Within(access.Personal).Page("/account/apps", p.showConnections).Post("/:id/disconnect", p.disconnect)
	}
}
