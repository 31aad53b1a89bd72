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

// Guarded handles a form with step-up fields, including their button that emails a code.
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

// Proof reads the step-up fields.
func (r *Request) Proof() stepup.Credentials {
	return stepup.Credentials{Method: r.Field(methodField), Code: r.Field(stepup.StepUpField), Password: r.Field("password")}
}

// AskStepUp shows the step-up fields that the user needs now.
func (r *Request) AskStepUp() {
	demand := r.core.stepUp.Demand(r.Actor)
	ask := view.StepUp{Password: demand == stepup.DemandPassword, SignIn: demand == stepup.DemandSignIn}
	if demand == stepup.DemandCode {
		ask.Methods, ask.CanMail = MethodOptions(login.Methods(r.Actor.User)), r.Actor.User.MailCodesEnabled
	}
	r.Frame.StepUp = ask
}

// AskStepUpUnlessFresh shows no step-up fields to a fresh session. If the session ages while the form is open, the error brings the
// form back with them.
func (r *Request) AskStepUpUnlessFresh() {
	if !r.core.stepUp.Fresh(r.Actor) {
		r.AskStepUp()
	}
}

// StepUpUnlessFresh checks the step-up fields, for a form whose use case takes none.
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

// Ask renders a Question.
func (r *Request) Ask(q Question) error { return Render(r, "account/confirm", q) }
