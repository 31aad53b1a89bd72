package account

import "github.com/foyer-project/foyer/adapters/web"

func (p *pages) showNewPasskey(v *web.Request) error {
	v.AskStepUpUnlessFresh()
	return web.Draw(v, "account/passkey")
}

func (p *pages) passkeyRegistrationOptions(v *web.Request) error {
	return v.SendOptions(p.passkeys.BeginRegistration(v.Ctx, v.Actor, v.Proof()))
}

func (p *pages) addPasskey(v *web.Request) error {
	_, err := p.passkeys.Register(v.Ctx, v.Actor, v.PasskeyResponse(), v.Field("deviceName"))
	return p.secured(v, err, "The passkey is added.")
}

func (p *pages) showPasskeyRemoval(v *web.Request) error {
	v.AskStepUp()
	return v.Ask(web.Question{
		Title: "Remove this passkey?", Text: "It will no longer sign you in. You can then delete it from your device too.",
		Button: "Remove passkey", Danger: true, Back: securityPath,
	})
}

func (p *pages) removePasskey(v *web.Request) error {
	return p.secured(v, p.passkeys.Remove(v.Ctx, v.Actor, v.ID(), v.Proof()), "The passkey is removed.")
}
