package web

import "encoding/json"

// The page's script fetches a ceremony's options, and then sends the authenticator's answer in an
// ordinary form, in the field "response".
func (v *visit) passkeyResponse() []byte { return []byte(v.field("response")) }

func (v *visit) sendOptions(options json.RawMessage, err error) error {
	if err != nil {
		return err
	}
	return v.c.JSON(options)
}

func passkeyLoginOptions(v *visit) error {
	return v.sendOptions(v.Passkeys.BeginLogin(v.ctx, v.caller))
}

func loginByPasskey(v *visit) error {
	out, err := v.Passkeys.Login(v.ctx, v.caller, v.passkeyResponse(), v.checked("rememberMe"))
	return v.land(out, err, v.returnTo())
}

func showNewPasskey(v *visit) error {
	v.askStepUpUnlessFresh()
	return draw(v, "account/passkey")
}

func passkeyRegistrationOptions(v *visit) error {
	return v.sendOptions(v.Passkeys.BeginRegistration(v.ctx, v.actor, v.proof()))
}

func addPasskey(v *visit) error {
	_, err := v.Passkeys.Register(v.ctx, v.actor, v.passkeyResponse(), v.field("deviceName"))
	return v.secured(err, "The passkey is added.")
}

func showPasskeyRemoval(v *visit) error {
	v.askStepUp()
	return v.ask(question{
		Title: "Remove this passkey?", Text: "It will no longer sign you in. You can then delete it from your device too.",
		Button: "Remove passkey", Danger: true, Back: securityPath,
	})
}

func removePasskey(v *visit) error {
	return v.secured(v.Passkeys.Remove(v.ctx, v.actor, v.id(), v.proof()), "The passkey is removed.")
}
