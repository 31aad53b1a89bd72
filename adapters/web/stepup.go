package web

import (
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	methodField   = "twoFactorMethod"
	sendCodeField = "sendCode"
)

var methodLabels = map[credential.Method]string{
	credential.TOTP: "Authenticator app", credential.Email: "Code by email", credential.Recovery: "Recovery code",
}

// Guarded takes a form that has the step-up part, whose own button asks for a code by mail.
func (r Route) Guarded(act Handler) Route {
	return r.Post("", func(v *Request) error {
		if v.Given(sendCodeField) == nil {
			return act(v)
		}
		if err := v.mailStepUpCode(); err != nil {
			return err
		}
		return r.show(v)
	})
}

func (v *Request) mailStepUpCode() error {
	if err := v.core.mfa.SendCode(v.Ctx, v.Actor, "STEP_UP"); err != nil {
		return err
	}
	v.Frame.Notice = "We have emailed you a code."
	v.Frame.Sent.Values.Set(methodField, string(credential.Email))
	return nil
}

// Proof reads the step-up part.
func (v *Request) Proof() stepup.Credentials {
	return stepup.Credentials{Method: v.Field(methodField), Code: v.Field(stepup.StepUpField), Password: v.Field("password")}
}

// AskStepUp fills the step-up part with what the user would have to show now.
func (v *Request) AskStepUp() {
	demand := v.core.stepUp.Demand(v.Actor)
	ask := view.StepUp{Password: demand == stepup.DemandPassword, SignIn: demand == stepup.DemandSignIn}
	if demand == stepup.DemandCode {
		ask.Methods, ask.CanMail = MethodOptions(login.Methods(v.Actor.User)), v.Actor.User.MailCodesEnabled
	}
	v.Frame.StepUp = ask
}

// AskStepUpUnlessFresh asks nothing of a fresh session. Should the session age while the form is
// open, the refusal brings the form back with the part in it.
func (v *Request) AskStepUpUnlessFresh() {
	if !v.core.stepUp.Fresh(v.Actor) {
		v.AskStepUp()
	}
}

// StepUpUnlessFresh checks the step-up part, for a form whose use case takes none.
func (v *Request) StepUpUnlessFresh() error {
	return v.core.stepUp.GuardedUnlessFresh(v.Ctx, v.Actor, v.Proof(), func(store.Repos, user.User) error { return nil })
}

// MethodOptions lists the second factors to choose from, which always include a recovery code.
func MethodOptions(enrolled []credential.Method) (options []view.Option) {
	for _, method := range append(enrolled, credential.Recovery) {
		options = append(options, view.Option{Value: string(method), Label: methodLabels[method]})
	}
	return options
}

// Question is a page that asks before one sensitive change.
type Question struct {
	Title, Text, Button string
	Danger              bool
	// Back is the path to which cancelling leads.
	Back string
}

// Ask draws a Question.
func (v *Request) Ask(q Question) error { return Render(v, "account/confirm", q) }
