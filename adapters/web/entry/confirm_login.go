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

func (p *pages) showLoginConfirmation(v *web.Request) error {
	if !v.Actor.Session.Confined() {
		return p.confirmed(v, nil)
	}
	passkeys, err := p.passkeys.List(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	return web.Render(v, "entry/confirm-login", confirmLoginView{HasPasskey: len(passkeys) > 0, Mailed: v.Frame.Query.Has("mailed")})
}

func (p *pages) confirmByPassword(v *web.Request) error {
	return p.confirmed(v, p.stepUp.ConfirmByPassword(v.Ctx, &v.Actor, v.Field("password")))
}

func (p *pages) confirmByCode(v *web.Request) error {
	return p.confirmed(v, p.mfa.ConfirmByCode(v.Ctx, &v.Actor, v.Field("code")))
}

func (p *pages) confirmByPasskey(v *web.Request) error {
	return p.confirmed(v, p.passkeys.ConfirmLogin(v.Ctx, &v.Actor, v.PasskeyResponse()))
}

func (p *pages) mailConfirmCode(v *web.Request) error {
	if err := p.mfa.SendConfirmCode(v.Ctx, v.Actor); err != nil {
		return err
	}
	v.Frame.Query.Set("mailed", "true")
	return v.Done(nil, "We have emailed you a code.")
}

func (p *pages) confirmed(v *web.Request, err error) error {
	return v.Away(cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")), err)
}
