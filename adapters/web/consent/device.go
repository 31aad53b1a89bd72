package consent

import (
	"errors"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/domain/apps"
)

// showDevice asks for the code, and then about the device. Opening it with a code approves nothing.
func (p *pages) showDevice(v *web.Request) error {
	v.Frame.Layout = view.Card
	typed := v.Field("user_code")
	if typed == "" {
		return web.Render(v, "apps/device", "")
	}
	q, err := p.apps.DeviceQuestion(v.Ctx, v.Actor, typed)
	if errors.Is(err, apps.ErrWrongUserCode) {
		v.Frame.Sent = nil
		return web.Render(v, "apps/device", p.server.Refuse(v.HTTP, err).Message)
	}
	if err != nil {
		return p.explain(v, err)
	}
	return web.Render(v, "apps/question", questionView{Question: &q, UserCode: apps.UserCode(typed)})
}

func (p *pages) answerDevice(allow bool) web.Handler {
	return func(v *web.Request) error {
		if err := p.apps.AnswerDevice(v.Ctx, v.Actor, v.Field("user_code"), allow, v.Field("orgId")); err != nil {
			return err
		}
		v.Frame.Layout = view.Card
		return web.Render(v, "apps/device-done", allow)
	}
}
