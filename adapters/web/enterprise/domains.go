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

func (p *Pages) showDomain(v *web.Request) error {
	all, err := p.Connections.Domains(v.Ctx, v.Actor, access.Current)
	if err != nil {
		return err
	}
	data := domainView{Roles: append([]view.Option{{Label: "Nothing"}}, p.roles(v)...), Demo: p.Demo}
	if i := slices.IndexFunc(all, func(d enterprise.Domain) bool { return d.ID == v.ID() }); i >= 0 {
		data.Domain = all[i]
	} else if v.ID() != "" {
		return v.Redirect(v.Frame.OrgLink(home))
	}
	v.AskStepUpUnlessFresh()
	return web.Render(v, "enterprise/domain", data)
}

func (p *Pages) addDomain(v *web.Request) error {
	_, err := p.Connections.AddDomain(v.Ctx, v.Actor, access.Current, v.Field("domain"), v.Field("joinRole"), v.Proof())
	return done(v, err, "Now add the record below to the domain's DNS.")
}

func (p *Pages) changeDomain(v *web.Request) error {
	if v.Checked("remove") {
		return done(v, p.Connections.RemoveDomain(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof()), "The domain is removed.")
	}
	_, err := p.Connections.SetJoinRole(v.Ctx, v.Actor, access.Current, v.ID(), v.Field("joinRole"), v.Proof())
	return done(v, err, "The domain is saved.")
}

func (p *Pages) verifyDomain(v *web.Request) error {
	d, err := p.Connections.VerifyDomain(v.Ctx, v.Actor, access.Current, v.ID())
	return v.Done(err, d.Name+" is verified.")
}
