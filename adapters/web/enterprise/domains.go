package enterprise

import (
	"slices"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/enterprise"
)

type domainView struct {
	// Domain is zero for a new one.
	Domain enterprise.Domain
	Roles  []view.Option
	Demo   bool
}

func (p *pages) showDomain(r *web.Request) error {
	all, err := p.sso.Domains(r.Ctx, r.Actor, access.Current)
	if err != nil {
		return err
	}
	data := domainView{Roles: append([]view.Option{{Label: "Nothing"}}, p.roleOptions(r)...), Demo: p.site.Dev}
	if i := slices.IndexFunc(all, func(d enterprise.Domain) bool { return d.ID == r.ID() }); i >= 0 {
		data.Domain = all[i]
	} else if r.ID() != "" {
		return r.Redirect(r.Frame.OrgLink(home))
	}
	r.AskStepUpUnlessFresh()
	return web.Render(r, "enterprise/domain", data)
}

func (p *pages) addDomain(r *web.Request) error {
	_, err := p.sso.AddDomain(r.Ctx, r.Actor, access.Current, r.Field("domain"), r.Field("joinRole"), r.Proof())
	return done(r, err, "Now add the record below to the domain's DNS.")
}

func (p *pages) changeDomain(r *web.Request) error {
	if r.Checked("remove") {
		return done(r, p.sso.RemoveDomain(r.Ctx, r.Actor, access.Current, r.ID(), r.Proof()), "The domain is removed.")
	}
	_, err := p.sso.SetJoinRole(r.Ctx, r.Actor, access.Current, r.ID(), r.Field("joinRole"), r.Proof())
	return done(r, err, "The domain is saved.")
}

func (p *pages) verifyDomain(r *web.Request) error {
	d, err := p.sso.VerifyDomain(r.Ctx, r.Actor, access.Current, r.ID())
	return r.Done(err, d.Name+" is verified.")
}
