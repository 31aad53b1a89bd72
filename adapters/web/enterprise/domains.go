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

func (p *pages) showDomain(v *web.Request) error {
	all, err := p.sso.Domains(v.Ctx, v.Actor, access.Current)
	if err != nil {
		return err
	}
	data := domainView{Roles: append([]view.Option{{Label: "Nothing"}}, p.roleOptions(v)...), Demo: p.site.Dev}
	if i := slices.IndexFunc(all, func(d enterprise.Domain) bool { return d.ID == v.ID() }); i >= 0 {
		data.Domain = all[i]
	} else if v.ID() != "" {
		return v.Redirect(v.Frame.OrgLink(home))
	}
	v.AskStepUpUnlessFresh()
	return web.Render(v, "enterprise/domain", data)
}

func (p *pages) addDomain(v *web.Request) error {
	_, err := p.sso.AddDomain(v.Ctx, v.Actor, access.Current, v.Field("domain"), v.Field("joinRole"), v.Proof())
	return done(v, err, "Now add the record below to the domain's DNS.")
}

func (p *pages) changeDomain(v *web.Request) error {
	if v.Checked("remove") {
		return done(v, p.sso.RemoveDomain(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof()), "The domain is removed.")
	}
	_, err := p.sso.SetJoinRole(v.Ctx, v.Actor, access.Current, v.ID(), v.Field("joinRole"), v.Proof())
	return done(v, err, "The domain is saved.")
}

func (p *pages) verifyDomain(v *web.Request) error {
	d, err := p.sso.VerifyDomain(v.Ctx, v.Actor, access.Current, v.ID())
	return v.Done(err, d.Name+" is verified.")
}
