package entry

import "github.com/foyer-project/foyer/adapters/web"

func (p *pages) passkeyLoginOptions(v *web.Request) error {
	return v.SendOptions(p.passkeys.BeginLogin(v.Ctx, v.Caller))
}

func (p *pages) loginByPasskey(v *web.Request) error {
	out, err := p.passkeys.Login(v.Ctx, v.Caller, v.PasskeyResponse(), v.Checked("rememberMe"))
	return v.Land(out, err, v.ReturnTo())
}
