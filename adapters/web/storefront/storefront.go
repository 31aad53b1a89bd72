package storefront

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/domain/wholesale"
)

func (p *pages) showStorefront(r *web.Request) error { return web.Draw(r, "customer/home") }

func (p *pages) showCustomerDashboard(r *web.Request) error {
	return p.showApplication(r, "customer/dashboard")
}

func (p *pages) showWholesaleStatus(r *web.Request) error {
	return p.showApplication(r, "customer/wholesale-status")
}

func (p *pages) showApplication(r *web.Request, name string) error {
	application, err := p.customers.Application(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	return web.Render(r, name, application)
}

func (p *pages) showWholesaleForm(r *web.Request) error {
	application, err := p.customers.Application(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	if application.Status == wholesale.Pending || application.Status == wholesale.Approved {
		return r.GoTo("/wholesale/status")
	}
	return web.Render(r, "customer/wholesale-apply", application)
}

func (p *pages) applyForWholesale(r *web.Request) error {
	_, err := p.customers.Apply(r.Ctx, r.Actor, r.Field("companyName"), r.Field("businessType"), r.Field("taxId"))
	return r.DoneAt(err, "Your application is sent.", r.Frame.Link("/wholesale/status"))
}
