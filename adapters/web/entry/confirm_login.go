package entry

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
)

type confirmLoginView struct {
	HasPasskey bool
	// Mailed is set once a code was asked for.
	Mailed bool
}

func (p *Pages) showLoginConfirmation(v *web.Request) error {
	if !v.Actor.Session.Confined() {
		return p.confirmed(v, nil)
	}
	passkeys, err := p.Passkeys.List(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	return web.Render(v, "entry/confirm-login", confirmLoginView{HasPasskey: len(passkeys) > 0, Mailed: v.Frame.Query.Has("mailed")})
}

func (p *Pages) confirmByPassword(v *web.Request) error {
	return p.confirmed(v, p.StepUp.ConfirmByPassword(v.Ctx, &v.Actor, v.Field("password")))
}

func (p *Pages) confirmByCode(v *web.Request) error {
	return p.confirmed(v, p.MFA.ConfirmByCode(v.Ctx, &v.Actor, v.Field("code")))
}

func (p *Pages) confirmByPasskey(v *web.Request) error {
	return p.confirmed(v, p.Passkeys.ConfirmLogin(v.Ctx, &v.Actor, v.PasskeyResponse()))
}

func (p *Pages) mailConfirmCode(v *web.Request) error {
	if err := p.MFA.SendConfirmCode(v.Ctx, v.Actor); err != nil {
		return err
	}
	v.Frame.Query.Set("mailed", "true")
	return v.Done(nil, "We have emailed you a code.")
}

func (p *Pages) confirmed(v *web.Request, err error) error {
	return v.Away(cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")), err)
}
