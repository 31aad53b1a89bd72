// Package provisioning has the pages on which an organization connects its directory by SCIM.
package provisioning

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/scim"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
)

const home = "/settings/directory"

type pages struct {
	core        *web.Core
	connections *connections.Service
	scim        *scim.Service
	sso         *sso.Service
}

// Mount adds the pages.
func Mount(core *web.Core, connections *connections.Service, scim *scim.Service, sso *sso.Service) {
	p := &pages{core, connections, scim, sso}
	member := p.core.Platform().Behind(web.InOrganization)
	member.Page(home, p.show)
	member.Page(home+"/token", p.askForToken).Guarded(p.issueToken)
	member.Page(home+"/disconnect", p.askToDisconnect).Guarded(p.disconnect)
}

type directoryView struct {
	scim.Status
	// Token is set only in the answer that made it.
	Token    string
	Failures page.Of[enterprise.Report]
}

func (p *pages) show(r *web.Request) error { return p.render(r, "") }

func (p *pages) render(r *web.Request, token string) (err error) {
	data := directoryView{Token: token}
	if data.Status, err = p.scim.Status(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	if data.Failures, err = p.sso.Reports(r.Ctx, r.Actor, access.Current, request, enterprise.FailedSync); err != nil {
		return err
	}
	return web.Render(r, "enterprise/directory", data)
}

func (p *pages) ask(r *web.Request, q web.Question) error {
	if _, err := p.connections.Enter(r.Ctx, r.Actor, access.Current); err != nil {
		return err
	}
	q.Back = home
	r.AskStepUpUnlessFresh()
	return r.Ask(q)
}

func (p *pages) askForToken(r *web.Request) error {
	return p.ask(r, web.Question{
		Title: "Create a SCIM token", Button: "Create token",
		Text: "Whoever has it can add and remove members on your verified domains. An earlier token stops working at once.",
	})
}

func (p *pages) issueToken(r *web.Request) error {
	token, err := p.scim.IssueToken(r.Ctx, r.Actor, access.Current, r.Proof())
	if err != nil {
		return err
	}
	return p.render(r, token)
}

func (p *pages) askToDisconnect(r *web.Request) error {
	return p.ask(r, web.Question{
		Title: "Disconnect your directory", Button: "Disconnect", Danger: true,
		Text: "The token stops working. Members stay as they are, and nobody is removed any more when they leave your company.",
	})
}

func (p *pages) disconnect(r *web.Request) error {
	return r.DoneAt(p.scim.DeleteToken(r.Ctx, r.Actor, access.Current, r.Proof()), "The token no longer works.", r.Frame.OrgLink(home))
}
