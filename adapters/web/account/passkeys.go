package account

import "github.com/foyer-project/foyer/adapters/web"

func (p *pages) showNewPasskey(r *web.Request) error {
	r.AskStepUpUnlessFresh()
	return web.Draw(r, "account/passkey")
}

func (p *pages) passkeyRegistrationOptions(r *web.Request) error {
	return r.SendOptions(p.passkeys.BeginRegistration(r.Ctx, r.Actor, r.Proof()))
}

func (p *pages) addPasskey(r *web.Request) error {
	_, err := p.passkeys.Register(r.Ctx, r.Actor, r.PasskeyResponse(), r.Field("deviceName"))
	return p.secured(r, err, "The passkey is added.")
}

func (p *pages) showPasskeyRemoval(r *web.Request) error {
	r.AskStepUp()
	return r.Ask(web.Question{
		Title: "Remove this passkey?", Text: "It will no longer sign you in. You can then delete it from your device too.",
		Button: "Remove passkey", Danger: true, Back: securityPath,
	})
}

func (p *pages) removePasskey(r *web.Request) error {
	return p.secured(r, p.passkeys.Remove(r.Ctx, r.Actor, r.ID(), r.Proof()), "The passkey is removed.")
}
