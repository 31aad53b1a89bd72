package account

import "github.com/foyer-project/foyer/adapters/web"

func (p *Pages) showNewPasskey(v *web.Request) error {
	v.AskStepUpUnlessFresh()
	return web.Draw(v, "account/passkey")
}

func (p *Pages) passkeyRegistrationOptions(v *web.Request) error {
	return v.SendOptions(p.Passkeys.BeginRegistration(v.Ctx, v.Actor, v.Proof()))
}

func (p *Pages) addPasskey(v *web.Request) error {
	_, err := p.Passkeys.Register(v.Ctx, v.Actor, v.PasskeyResponse(), v.Field("deviceName"))
	return p.secured(v, err, "The passkey is added.")
}

func (p *Pages) showPasskeyRemoval(v *web.Request) error {
	v.AskStepUp()
	return v.Ask(web.Question{
		Title: "Remove this passkey?", Text: "It will no longer sign you in. You can then delete it from your device too.",
		Button: "Remove passkey", Danger: true, Back: securityPath,
	})
}

func (p *Pages) removePasskey(v *web.Request) error {
	return p.secured(v, p.Passkeys.Remove(v.Ctx, v.Actor, v.ID(), v.Proof()), "The passkey is removed.")
}
