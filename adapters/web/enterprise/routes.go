// Package enterprise has the pages on which an organization's IT admin sets up its own single sign-on.
package enterprise

import (
	"slices"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/membership"
)

const home = "/settings/sso"

type pages struct {
	core        *web.Core
	connections *connections.Service
	sso         *sso.Service
	site        site.Site
	roles       membership.Roles
}

// Mount adds the pages.
func Mount(core *web.Core, connections *connections.Service, sso *sso.Service, site site.Site, roles membership.Roles) {
	p := &pages{core, connections, sso, site, roles}
	r := p.core.Platform().Behind(web.InOrganization)
	r.Page(home, p.showSetup).Post("/domains/:id/verify", p.verifyDomain).Post("/test", p.test)
	r.Page(home+"/domains/new", p.showDomain).Guarded(p.addDomain)
	r.Page(home+"/domains/:id", p.showDomain).Guarded(p.changeDomain)
	r.Page(home+"/provider", p.showProvider).WithFile().Guarded(p.saveProvider)
	r.Page(home+"/access", p.showAccess).Guarded(p.saveAccess)
	r.Page(home+"/confirm", p.showConfirmation).Guarded(p.confirm)
	r.Page(home+"/remove", p.showRemoval).Guarded(p.remove)
}

func done(r *web.Request, err error, notice string) error {
	return r.DoneAt(err, notice, r.Frame.OrgLink(home))
}

// roleOptions lists the roles that can be assigned automatically, the lowest first.
func (p *pages) roleOptions(r *web.Request) (options []view.Option) {
	for _, role := range slices.Backward(p.roles.Names()) {
		if role != membership.Owner && p.roles.Covers(r.Actor.Org.Role, role) {
			options = append(options, view.Option{Value: string(role), Label: view.Words(string(role))})
		}
	}
	return options
}
