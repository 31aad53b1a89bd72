// Package billing has the pages on which a plan is bought and a subscription is managed.
package billing

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/usage"
	"github.com/foyer-project/foyer/domain/billing"
)

type pages struct {
	core     *web.Core
	gate     *access.Gate
	orgs     *orgs.Service
	accounts *account.Service
	payments *payments.Service
	usage    *usage.Service
	plans    billing.Catalog
	site     site.Site
}

// Mount adds the pages.
func Mount(
	core *web.Core, gate *access.Gate, orgs *orgs.Service, accounts *account.Service, payments *payments.Service, usage *usage.Service,
	plans billing.Catalog, site site.Site,
) {
	p := &pages{core, gate, orgs, accounts, payments, usage, plans, site}
	r := p.core.Platform()
	r.Page("/pricing", p.showPricing).Post("", p.buy)
	r.Page("/onboarding/pending", p.showPending).Post("", p.resendActivationToBuyer)
	member := r.Behind(web.InOrganization)
	member.Page("/settings/billing", p.showBilling).Post("/subscribe", p.subscribe).Post("/portal", p.openPortal).
		Post("/keep", p.change).Post("/cancel", p.cancel).Post("/resume", p.resume)
	member.Page("/settings/billing/change", p.showChange).Post("", p.change)
}
