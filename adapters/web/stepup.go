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
	return r.Post("", func(req *Request) error {
		if req.Given(sendCodeField) == nil {
			return act(req)
		}
		if err := req.mailStepUpCode(); err != nil {
			return err
		}
		return r.show(req)
	})
}

func (r *Request) mailStepUpCode() error {
	if err := r.core.mfa.SendCode(r.Ctx, r.Actor, "STEP_UP"); err != nil {
		return err
	}
	r.Frame.Notice = "We have emailed you a code."
	r.Frame.Sent.Values.Set(methodField, string(credential.Email))
	return nil
}

// Proof reads the step-up part.
func (r *Request) Proof() stepup.Credentials {
	return stepup.Credentials{Method: r.Field(methodField), Code: r.Field(stepup.StepUpField), Password: r.Field("password")}
}

// AskStepUp fills the step-up part with what the user would have to show now.
func (r *Request) AskStepUp() {
	demand := r.core.stepUp.Demand(r.Actor)
	ask := view.StepUp{Password: demand == stepup.DemandPassword, SignIn: demand == stepup.DemandSignIn}
	if demand == stepup.DemandCode {
		ask.Methods, ask.CanMail = MethodOptions(login.Methods(r.Actor.User)), r.Actor.User.MailCodesEnabled
	}
	r.Frame.StepUp = ask
}

// AskStepUpUnlessFresh asks nothing of a fresh session. Should the session age while the form is
// open, the refusal brings the form back with the part in it.
func (r *Request) AskStepUpUnlessFresh() {
	if !r.core.stepUp.Fresh(r.Actor) {
		r.AskStepUp()
	}
}

// StepUpUnlessFresh checks the step-up part, for a form whose use case takes none.
func (r *Request) StepUpUnlessFresh() error {
	return r.core.stepUp.GuardedUnlessFresh(r.Ctx, r.Actor, r.Proof(), func(store.Repos, user.User) error { return nil })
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
func (r *Request) Ask(q Question) error { return Render(r, "account/confirm", q) }
