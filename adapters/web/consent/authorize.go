package consent

import (
	"html/template"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
)

type questionView struct {
	*oauth.Question
	// Destination is where the redirect goes, and OnDevice is set if that is the user's own machine.
	Destination string
	OnDevice    bool
	// Unproved is set where another program could be posing as the app.
	Unproved bool
	// UserCode is set for a device.
	UserCode string
}

type refusalView struct {
	*fault.Error
	// Back leads to the app, and is empty where it cannot be told. Its scheme was vetted at registration.
	Back        template.URL
	Destination string
}

func (p *pages) authorize(r *web.Request) error {
	step, err := p.apps.Authorize(r.Ctx, r.Actor, r.Frame.Query)
	return p.take(r, step, err)
}

func (p *pages) showQuestion(r *web.Request) error {
	step, err := p.apps.Continue(r.Ctx, r.Actor, r.Field("request"))
	return p.take(r, step, err)
}

func (p *pages) allow(r *web.Request) error {
	step, err := p.apps.Allow(r.Ctx, r.Actor, r.Field("request"), r.Field("orgId"))
	if err != nil {
		return err
	}
	return p.take(r, step, nil)
}

func (p *pages) deny(r *web.Request) error {
	step, err := p.apps.Deny(r.Ctx, r.Actor, r.Field("request"))
	return r.Away(step.To, err)
}

func (p *pages) take(r *web.Request, step oauth.Step, err error) error {
	switch q := step.Question; {
	case err != nil:
		return p.explain(r, err)
	case step.Refusal != nil:
		r.HTTP.Status(fiber.StatusBadRequest)
		return web.Render(r, "apps/refused", refusalView{
			Error: step.Refusal, Back: template.URL(step.To), Destination: apps.Destination(step.To),
		})
	case q != nil:
		return web.Render(r, "apps/question", questionView{
			Question: q, Destination: apps.Destination(q.RedirectURI), OnDevice: apps.OnDevice(q.RedirectURI),
			Unproved: q.App.CanBePosedAs(q.RedirectURI),
		})
	}
	return r.Redirect(step.To)
}

// explain shows what is wrong with an app's request. Any other error is passed on.
func (p *pages) explain(r *web.Request, err error) error {
	if !fault.Is(err, fault.KindMalformed) {
		return err
	}
	r.Frame.Sent = nil
	return web.Render(r, "apps/refused", refusalView{Error: p.server.Refuse(r.HTTP, err)})
}
