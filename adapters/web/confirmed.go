package web

import (
	"net/url"
	"strings"
)

const (
	heldField   = "held"
	heldPurpose = "held form"
)

// Confirmed takes a form that has no step-up part of its own, and asks for one on a further page unless the
// session is fresh. The form waits there sealed, since it may hold a password, and opens only for the same
// session and address.
func Confirmed(act Handler) Handler {
	return func(v *Request) error {
		binding := v.Actor.Session.ID + " " + v.Frame.SentForm().Action + "\n"
		held := v.Given(heldField)
		if held == nil {
			if v.core.stepUp.Fresh(v.Actor) {
				return act(v)
			}
			return v.askToConfirm(v.core.keyring.Seal(heldPurpose, []byte(binding+v.Frame.Sent.Values.Encode())))
		}
		plain, unsealed := v.core.keyring.Open(heldPurpose, *held)
		encoded, bound := strings.CutPrefix(string(plain), binding)
		values, err := url.ParseQuery(encoded)
		if unsealed != nil || !bound || err != nil {
			return errUnreadable
		}
		if v.Given(sendCodeField) != nil {
			err = v.mailStepUpCode()
		} else if err = v.StepUpUnlessFresh(); err == nil {
			v.Frame.Sent.Values = values
			if err := v.route.refuseOutdated(v); err != nil {
				return err
			}
			return act(v)
		}
		if err != nil {
			v.Frame.Sent.Fault = v.core.server.Refuse(v.HTTP, err)
		}
		return v.askToConfirm(*held)
	}
}

func (v *Request) askToConfirm(held string) error {
	v.AskStepUp()
	return Render(v, "account/step-up", held)
}
