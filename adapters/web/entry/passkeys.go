package entry

import "github.com/foyer-project/foyer/adapters/web"

func (p *Pages) passkeyLoginOptions(v *web.Request) error {
	return v.SendOptions(p.Passkeys.BeginLogin(v.Ctx, v.Caller))
}

func (p *Pages) loginByPasskey(v *web.Request) error {
	out, err := p.Passkeys.Login(v.Ctx, v.Caller, v.PasskeyResponse(), v.Checked("rememberMe"))
	return v.Land(out, err, v.ReturnTo())
}
