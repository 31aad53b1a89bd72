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

func (p *pages) showMailLog(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/mail", func(request page.Request) (page.Of[email.Record], error) { return console.Mails(r.Ctx, request) })
}

func (p *pages) retryJob(r *web.Request, console admin.Console) error {
	return r.Done(console.RetryJob(r.Ctx, r.ID()), "The job is queued again.")
}

func (p *pages) showAdminAudit(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/audit", func(request page.Request) (page.Of[event.Event], error) {
		return console.Audit(r.Ctx, store.EventFilter{OrgID: r.Field("orgId"), UserID: r.Field("userId")}, request)
	})
}

type jobsView struct {
	page.Of[ports.FailedJob]
	Backlogs []ports.Backlog
}

func (p *pages) showFailedJobs(r *web.Request, console admin.Console) (err error) {
	var data jobsView
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	if data.Of, err = console.FailedJobs(r.Ctx, request); err != nil {
		return err
	}
	if data.Backlogs, err = console.Backlogs(r.Ctx); err != nil {
		return err
	}
	return web.Render(r, "admin/jobs", data)
}
