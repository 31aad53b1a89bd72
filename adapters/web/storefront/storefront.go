package storefront

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/domain/wholesale"
)

func (p *Pages) showStorefront(v *web.Request) error { return web.Draw(v, "customer/home") }

func (p *Pages) showCustomerDashboard(v *web.Request) error {
	return p.showApplication(v, "customer/dashboard")
}

func (p *Pages) showWholesaleStatus(v *web.Request) error {
	return p.showApplication(v, "customer/wholesale-status")
}

func (p *Pages) showApplication(v *web.Request, name string) error {
	application, err := p.Customers.Application(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	return web.Render(v, name, application)
}

func (p *Pages) showWholesaleForm(v *web.Request) error {
	application, err := p.Customers.Application(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	if application.Status == wholesale.Pending || application.Status == wholesale.Approved {
		return v.GoTo("/wholesale/status")
	}
	return web.Render(v, "customer/wholesale-apply", application)
}

func (p *Pages) applyForWholesale(v *web.Request) error {
	_, err := p.Customers.Apply(v.Ctx, v.Actor, v.Field("companyName"), v.Field("businessType"), v.Field("taxId"))
	return v.DoneAt(err, "Your application is sent.", v.Frame.Link("/wholesale/status"))
}
