package consent

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/page"
)

func (p *pages) showConnections(v *web.Request) error {
	return web.RenderList(v, "account/apps", func(request page.Request) (page.Of[oauth.Connection], error) {
		return p.apps.Connections(v.Ctx, v.Actor, request)
	})
}

func (p *pages) disconnect(v *web.Request) error {
	return v.Done(p.apps.Disconnect(v.Ctx, v.Actor, v.ID()), "The app has no access any more.")
}
