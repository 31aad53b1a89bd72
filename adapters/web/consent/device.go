package consent

import (
	"errors"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/domain/apps"
)

// showDevice asks for the code, and then about the device. Opening it with a code approves nothing.
func (p *pages) showDevice(r *web.Request) error {
	r.Frame.Layout = view.Card
	typed := r.Field("user_code")
	if typed == "" {
		return web.Render(r, "apps/device", "")
	}
	q, err := p.apps.DeviceQuestion(r.Ctx, r.Actor, typed)
	if errors.Is(err, apps.ErrWrongUserCode) {
		r.Frame.Sent = nil
		return web.Render(r, "apps/device", p.server.Refuse(r.HTTP, err).Message)
	}
	if err != nil {
		return p.explain(r, err)
	}
	return web.Render(r, "apps/question", questionView{Question: &q, UserCode: apps.UserCode(typed)})
}

func (p *pages) answerDevice(allow bool) web.Handler {
	return func(r *web.Request) error {
		if err := p.apps.AnswerDevice(r.Ctx, r.Actor, r.Field("user_code"), allow, r.Field("orgId")); err != nil {
			return err
		}
		r.Frame.Layout = view.Card
		return web.Render(r, "apps/device-done", allow)
	}
}
