package console

import (
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/webhooks"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/webhook"
)

// webhookPages manage the endpoints that events are posted to.
type webhookPages struct{ webhooks *webhooks.Service }

// MountWebhooks adds the pages.
func MountWebhooks(core *web.Core, webhooks *webhooks.Service) {
	p := webhookPages{webhooks}
	r := core.Platform().Behind(web.SignedIn)
	r.Page("/admin/webhooks", web.AsAdmin(p.showAll))
	r.Page("/admin/webhooks/new", web.AsAdmin(p.showNew)).Post("", lettingIn(p.create))
	r.Page("/admin/webhooks/:id", web.AsAdmin(p.show)).Edit("", lettingIn(p.update)).
		Post("/rotate-secret", lettingIn(p.rotateSecret)).Post("/test", web.AsAdmin(p.test)).Post("/delete", web.AsAdmin(p.delete)).
		Post("/replay", web.AsAdmin(p.replay)).Post("/deliveries/:delivery/replay", web.AsAdmin(p.replayOne))
}

type webhookView struct {
	webhooks.Status
	Deliveries page.Of[webhook.Delivery]
}

func (p webhookPages) showAll(r *web.Request, console admin.Console) error {
	return web.RenderList(r, "admin/webhooks", func(request page.Request) (page.Of[webhooks.Status], error) {
		return p.webhooks.Registry(console).List(r.Ctx, request)
	})
}

func (p webhookPages) showNew(r *web.Request, _ admin.Console) error {
	return web.Render(r, "admin/new-webhook", webhookView{})
}

func webhookDetails(r *web.Request) webhook.Details {
	d := webhook.Details{URL: r.Given("url")}
	if typed := r.Given("events"); typed != nil {
		d.Events = new(strings.Fields(strings.ReplaceAll(*typed, ",", " ")))
	}
	return d
}

func (p webhookPages) create(r *web.Request, console admin.Console) error {
	made, err := p.webhooks.Registry(console).Create(r.Ctx, webhookDetails(r))
	if err != nil {
		return err
	}
	return web.Render(r, "admin/webhook-secret", webhookView{Status: made})
}

func (p webhookPages) show(r *web.Request, console admin.Console) error {
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	var data webhookView
	if data.Status, err = p.webhooks.Registry(console).Get(r.Ctx, r.ID()); err != nil {
		return err
	}
	if data.Deliveries, err = p.webhooks.Registry(console).Deliveries(r.Ctx, r.ID(), r.Field("state"), request); err != nil {
		return err
	}
	return web.Render(r, "admin/webhook", data)
}

func (p webhookPages) update(r *web.Request, console admin.Console) error {
	_, err := p.webhooks.Registry(console).Update(r.Ctx, r.ID(), webhookDetails(r))
	return r.Done(err, "The endpoint is saved.")
}

func (p webhookPages) rotateSecret(r *web.Request, console admin.Console) error {
	made, err := p.webhooks.Registry(console).RotateSecret(r.Ctx, r.ID(), webhook.DefaultOverlapHours)
	if err != nil {
		return err
	}
	return web.Render(r, "admin/webhook-secret", webhookView{Status: made})
}

func (p webhookPages) test(r *web.Request, console admin.Console) error {
	failure, err := p.webhooks.Registry(console).Test(r.Ctx, r.ID())
	if failure != "" {
		err = fault.New(fault.KindConflict, "WEBHOOK_FAILED", "The endpoint did not take the test event: "+failure+".")
	}
	return r.Done(err, "The endpoint took the test event.")
}

func (p webhookPages) delete(r *web.Request, console admin.Console) error {
	return r.DoneAt(p.webhooks.Registry(console).Delete(r.Ctx, r.ID()), "The endpoint is deleted.", "/admin/webhooks")
}

func (p webhookPages) replay(r *web.Request, console admin.Console) error {
	_, err := p.webhooks.Registry(console).Replay(r.Ctx, r.ID(), time.Time{})
	return r.Done(err, "All that the endpoint has not taken is queued again.")
}

func (p webhookPages) replayOne(r *web.Request, console admin.Console) error {
	return r.Done(p.webhooks.Registry(console).ReplayOne(r.Ctx, r.ID(), r.HTTP.Params("delivery")), "The event is queued again.")
}
