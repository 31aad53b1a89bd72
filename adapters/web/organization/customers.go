package organization

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/domain/page"
)

func (p *pages) customerFilter(v *web.Request) customers.Filter {
	return customers.Filter{Query: v.Field("q"), Wholesale: v.Field("wholesale")}
}

func (p *pages) showCustomers(v *web.Request) error {
	return web.RenderList(v, "organization/customers", func(request page.Request) (page.Of[customers.Customer], error) {
		return p.customers.List(v.Ctx, v.Actor, access.Current, p.customerFilter(v), request)
	})
}

func (p *pages) showCustomer(v *web.Request) error {
	customer, err := p.customers.Get(v.Ctx, v.Actor, access.Current, v.ID())
	if err != nil {
		return err
	}
	return web.Render(v, "organization/customer", customer)
}

func (p *pages) approveWholesale(v *web.Request) error {
	_, err := p.customers.Approve(v.Ctx, v.Actor, access.Current, v.ID(), v.Field("seen"), v.Field("paymentTerms"), v.Field("priceList"))
	return v.Done(err, "The application is approved on these terms, and the customer is being told.")
}

func (p *pages) rejectWholesale(v *web.Request) error {
	_, err := p.customers.Reject(v.Ctx, v.Actor, access.Current, v.ID(), v.Field("seen"), v.Field("reason"))
	return v.Done(err, "The customer buys at retail prices, and is being told why.")
}

func (p *pages) setCustomerDisabled(disabled bool) web.Handler {
	notice := "The customer can sign in again."
	if disabled {
		notice = "The customer is disabled and signed out."
	}
	return func(v *web.Request) error {
		_, err := p.customers.SetDisabled(v.Ctx, v.Actor, access.Current, v.ID(), &disabled)
		return v.Done(err, notice)
	}
}
