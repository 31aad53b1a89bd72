package organization

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/domain/page"
)

func (p *pages) customerFilter(r *web.Request) customers.Filter {
	return customers.Filter{Query: r.Field("q"), Wholesale: r.Field("wholesale")}
}

func (p *pages) showCustomers(r *web.Request) error {
	return web.RenderList(r, "organization/customers", func(request page.Request) (page.Of[customers.Customer], error) {
		return p.customers.List(r.Ctx, r.Actor, access.Current, p.customerFilter(r), request)
	})
}

func (p *pages) showCustomer(r *web.Request) error {
	customer, err := p.customers.Get(r.Ctx, r.Actor, access.Current, r.ID())
	if err != nil {
		return err
	}
	return web.Render(r, "organization/customer", customer)
}

func (p *pages) approveWholesale(r *web.Request) error {
	_, err := p.customers.Approve(r.Ctx, r.Actor, access.Current, r.ID(), r.Field("seen"), r.Field("paymentTerms"), r.Field("priceList"))
	return r.Done(err, "The application is approved on these terms, and the customer is being told.")
}

func (p *pages) rejectWholesale(r *web.Request) error {
	_, err := p.customers.Reject(r.Ctx, r.Actor, access.Current, r.ID(), r.Field("seen"), r.Field("reason"))
	return r.Done(err, "The customer buys at retail prices, and is being told why.")
}

func (p *pages) setCustomerDisabled(disabled bool) web.Handler {
	notice := "The customer can sign in again."
	if disabled {
		notice = "The customer is disabled and signed out."
	}
	return func(r *web.Request) error {
		_, err := p.customers.SetDisabled(r.Ctx, r.Actor, access.Current, r.ID(), &disabled)
		return r.Done(err, notice)
	}
}
