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

func (p *pages) showLoginConfirmation(r *web.Request) error {
	if !r.Actor.Session.Confined() {
		return p.confirmed(r, nil)
	}
	passkeys, err := p.passkeys.List(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	return web.Render(r, "entry/confirm-login", confirmLoginView{HasPasskey: len(passkeys) > 0, Mailed: r.Frame.Query.Has("mailed")})
}

func (p *pages) confirmByPassword(r *web.Request) error {
	return p.confirmed(r, p.stepUp.ConfirmByPassword(r.Ctx, &r.Actor, r.Field("password")))
}

func (p *pages) confirmByCode(r *web.Request) error {
	return p.confirmed(r, p.mfa.ConfirmByCode(r.Ctx, &r.Actor, r.Field("code")))
}

func (p *pages) confirmByPasskey(r *web.Request) error {
	return p.confirmed(r, p.passkeys.ConfirmLogin(r.Ctx, &r.Actor, r.PasskeyResponse()))
}

func (p *pages) mailConfirmCode(r *web.Request) error {
	if err := p.mfa.SendConfirmCode(r.Ctx, r.Actor); err != nil {
		return err
	}
	r.Frame.Query.Set("mailed", "true")
	return r.Done(nil, "We have emailed you a code.")
}

func (p *pages) confirmed(r *web.Request, err error) error {
	return r.Away(cmp.Or(r.ReturnTo(), r.Frame.Link("/dashboard")), err)
}
