package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

func (p *pages) showMailLog(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/mail", func(request page.Request) (page.Of[email.Record], error) { return console.Mails(v.Ctx, request) })
}

func (p *pages) showFailedJobs(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/jobs", func(request page.Request) (page.Of[ports.FailedJob], error) {
		return console.FailedJobs(v.Ctx, request)
	})
}

func (p *pages) retryJob(v *web.Request, console admin.Console) error {
	return v.Done(console.RetryJob(v.Ctx, v.ID()), "The job is queued again.")
}

func (p *pages) showAdminAudit(v *web.Request, console admin.Console) error {
	return web.RenderList(v, "admin/audit", func(request page.Request) (page.Of[event.Event], error) {
		return console.Audit(v.Ctx, store.EventFilter{OrgID: v.Field("orgId"), UserID: v.Field("userId")}, request)
	})
}
