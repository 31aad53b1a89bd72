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
	// Destination is where the answer goes, and OnDevice is set where that is the user's own machine.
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

func (p *pages) authorize(v *web.Request) error {
	step, err := p.apps.Authorize(v.Ctx, v.Actor, v.Frame.Query)
	return p.take(v, step, err)
}

func (p *pages) showQuestion(v *web.Request) error {
	step, err := p.apps.Continue(v.Ctx, v.Actor, v.Field("request"))
	return p.take(v, step, err)
}

func (p *pages) allow(v *web.Request) error {
	step, err := p.apps.Allow(v.Ctx, v.Actor, v.Field("request"), v.Field("orgId"))
	if err != nil {
		return err
	}
	return p.take(v, step, nil)
}

func (p *pages) deny(v *web.Request) error {
	step, err := p.apps.Deny(v.Ctx, v.Actor, v.Field("request"))
	return v.Away(step.To, err)
}

func (p *pages) take(v *web.Request, step oauth.Step, err error) error {
	switch q := step.Question; {
	case err != nil:
		return p.explain(v, err)
	case step.Refusal != nil:
		v.HTTP.Status(fiber.StatusBadRequest)
		return web.Render(v, "apps/refused", refusalView{Error: step.Refusal, Back: template.URL(step.To), Destination: apps.Destination(step.To)})
	case q != nil:
		return web.Render(v, "apps/question", questionView{
			Question: q, Destination: apps.Destination(q.RedirectURI), OnDevice: apps.OnDevice(q.RedirectURI),
			Unproved: q.App.CanBePosedAs(q.RedirectURI),
		})
	}
	return v.Redirect(step.To)
}

// explain shows what is wrong with an app's request. Any other error is passed on.
func (p *pages) explain(v *web.Request, err error) error {
	if !fault.Is(err, fault.KindMalformed) {
		return err
	}
	v.Frame.Sent = nil
	return web.Render(v, "apps/refused", refusalView{Error: p.server.Refuse(v.HTTP, err)})
}
