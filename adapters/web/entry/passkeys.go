package entry

import "github.com/foyer-project/foyer/adapters/web"

func (p *pages) passkeyLoginOptions(r *web.Request) error {
	return r.SendOptions(p.passkeys.BeginLogin(r.Ctx, r.Caller))
}

func (p *pages) loginByPasskey(r *web.Request) error {
	out, err := p.passkeys.Login(r.Ctx, r.Caller, r.PasskeyResponse(), r.Checked("rememberMe"))
	return r.Land(out, err, r.ReturnTo())
}
