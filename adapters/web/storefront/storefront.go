package storefront

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/domain/wholesale"
)

func (p *pages) showStorefront(v *web.Request) error { return web.Draw(v, "customer/home") }

func (p *pages) showCustomerDashboard(v *web.Request) error {
	return p.showApplication(v, "customer/dashboard")
}

func (p *pages) showWholesaleStatus(v *web.Request) error {
	return p.showApplication(v, "customer/wholesale-status")
}

func (p *pages) showApplication(v *web.Request, name string) error {
	application, err := p.customers.Application(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	return web.Render(v, name, application)
}

func (p *pages) showWholesaleForm(v *web.Request) error {
	application, err := p.customers.Application(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	if application.Status == wholesale.Pending || application.Status == wholesale.Approved {
		return v.GoTo("/wholesale/status")
	}
	return web.Render(v, "customer/wholesale-apply", application)
}

func (p *pages) applyForWholesale(v *web.Request) error {
	_, err := p.customers.Apply(v.Ctx, v.Actor, v.Field("companyName"), v.Field("businessType"), v.Field("taxId"))
	return v.DoneAt(err, "Your application is sent.", v.Frame.Link("/wholesale/status"))
}
