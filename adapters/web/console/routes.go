// Package console has the pages of the admin console.
package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/usage"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
)

type pages struct {
	core  *web.Core
	gate  *access.Gate
	usage *usage.Service
	plans billing.Catalog
	roles membership.Roles
}

// Mount adds the pages.
func Mount(core *web.Core, gate *access.Gate, usage *usage.Service, plans billing.Catalog, roles membership.Roles) {
	p := &pages{core, gate, usage, plans, roles}
	r := p.core.Platform().Behind(web.SignedIn)
	r.Page("/admin", web.AsAdmin(p.showOverview)).Post("/refunds/:id/dismiss", web.AsAdmin(p.dismissRefund)).
		Post("/payment-problems/:id/settle", web.AsAdmin(p.settleProblem))
	r.Page("/admin/search", web.AsAdmin(p.showSearch))
	p.mountOrgs(r)
	p.mountUsers(r)
	p.mountAccess(r)
	r.Page("/admin/mail", web.AsAdmin(p.showMailLog))
	r.Page("/admin/jobs", web.AsAdmin(p.showFailedJobs)).Post("/:id/retry", web.AsAdmin(p.retryJob))
	r.Page("/admin/audit", web.AsAdmin(p.showAdminAudit))
}

// lettingIn is web.AsAdmin for a form that could give somebody access to an account or an organization. It needs a step-up, so that
// an admin's unattended browser is not enough.
func lettingIn(handle func(*web.Request, admin.Console) error) web.Handler {
	return web.AsAdmin(func(r *web.Request, console admin.Console) error {
		return web.Confirmed(func(r *web.Request) error { return handle(r, console) })(r)
	})
}
