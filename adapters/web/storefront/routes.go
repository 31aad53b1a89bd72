// Package storefront has the pages that only an organization's customers have: its home, their dashboard and wholesale.
package storefront

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/customers"
)

type pages struct {
	core      *web.Core
	customers *customers.Service
	site      site.Site
}

// Mount adds the pages.
func Mount(core *web.Core, customers *customers.Service, site site.Site) {
	p := &pages{core, customers, site}
	if !p.site.Customers {
		return
	}
	r := p.core.CustomerRealms()
	r.Page("", p.showStorefront)
	user := r.Behind(web.SignedIn)
	user.Page("/dashboard", p.showCustomerDashboard)
	if !p.site.Wholesale {
		return
	}
	user.Redirect("/wholesale", "/wholesale/status")
	user.Page("/wholesale/apply", p.showWholesaleForm).Post("", p.applyForWholesale)
	user.Page("/wholesale/status", p.showWholesaleStatus)
}
