package web

import (
	"net/url"
	"strings"
)

const (
	heldField   = "held"
	heldPurpose = "held form"
)

// Confirmed wraps a form that has no step-up fields. Unless the session is fresh, it asks for a step-up on a second page. That page
// carries the form encrypted, since it may hold a password, and bound to the session and URL.
func Confirmed(act Handler) Handler {
	return func(r *Request) error {
		binding := r.Actor.Session.ID + " " + r.Frame.SentForm().Action + "\n"
		held := r.Given(heldField)
		if held == nil {
			if r.core.stepUp.Fresh(r.Actor) {
				return act(r)
			}
			return r.askToConfirm(r.core.keyring.Seal(heldPurpose, []byte(binding+r.Frame.Sent.Values.Encode())))
		}
		plain, unsealed := r.core.keyring.Open(heldPurpose, *held)
		encoded, bound := strings.CutPrefix(string(plain), binding)
		values, err := url.ParseQuery(encoded)
		if unsealed != nil || !bound || err != nil {
			return errUnreadable
		}
		if r.Given(sendCodeField) != nil {
			err = r.mailStepUpCode()
		} else if err = r.StepUpUnlessFresh(); err == nil {
			r.Frame.Sent.Values = values
			if err := r.route.refuseOutdated(r); err != nil {
				return err
			}
			return act(r)
		}
		if err != nil {
			r.Frame.Sent.Fault = r.core.server.Refuse(r.HTTP, err)
		}
		return r.askToConfirm(*held)
	}
}

func (r *Request) askToConfirm(held string) error {
	r.AskStepUp()
	return Render(r, "account/step-up", held)
}
