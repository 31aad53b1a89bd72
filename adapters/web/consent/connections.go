package consent

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/page"
)

func (p *pages) showConnections(r *web.Request) error {
	return web.RenderList(r, "account/apps", func(request page.Request) (page.Of[oauth.Connection], error) {
		return p.apps.Connections(r.Ctx, r.Actor, request)
	})
}

func (p *pages) disconnect(r *web.Request) error {
	return r.Done(p.apps.Disconnect(r.Ctx, r.Actor, r.ID()), "The app has no access any more.")
}
