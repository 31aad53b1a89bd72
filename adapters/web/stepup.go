package web

import (
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/domain/credential"
)

const methodField = "twoFactorMethod"

var methodLabels = map[credential.Method]string{
	credential.TOTP: "Authenticator app", credential.Email: "Code by email", credential.Recovery: "Recovery code",
}

// guarded takes a form that has the step-up part, whose own button asks for a code by mail.
func (r route) guarded(act handler) route {
	return r.post("", func(v *visit) error {
		if v.given("sendCode") == nil {
			return act(v)
		}
		if err := v.MFA.SendCode(v.ctx, v.actor, "STEP_UP"); err != nil {
			return err
		}
		v.frame.Notice = "We have emailed you a code."
		v.frame.Sent.Values.Set(methodField, string(credential.Email))
		return r.show(v)
	})
}

func (v *visit) proof() mfa.Proof {
	return mfa.Proof{Method: v.field(methodField), Code: v.field(mfa.StepUpField), Password: v.field("password")}
}

// askStepUp fills the step-up part with what the user would have to show now.
func (v *visit) askStepUp() {
	demand := v.MFA.Demand(v.actor)
	ask := view.StepUp{Password: demand == mfa.DemandPassword, SignIn: demand == mfa.DemandSignIn}
	if demand == mfa.DemandCode {
		ask.Methods, ask.CanMail = methodOptions(signin.Methods(v.actor.User)), v.actor.User.MailCodesEnabled
	}
	v.frame.StepUp = ask
}

// askStepUpUnlessFresh asks nothing of a fresh session. Should the session age while the form is
// open, the refusal brings the form back with the part in it.
func (v *visit) askStepUpUnlessFresh() {
	if !v.MFA.Fresh(v.actor) {
		v.askStepUp()
	}
}

func methodOptions(enrolled []credential.Method) (options []view.Option) {
	for _, method := range append(enrolled, credential.Recovery) {
		options = append(options, view.Option{Value: string(method), Label: methodLabels[method]})
	}
	return options
}

// question is a page that asks before one sensitive change.
type question struct {
	Title, Text, Button string
	Danger              bool
	// Back is the path to which cancelling leads.
	Back string
}

func (v *visit) ask(q question) error { return render(v, "account/confirm", q) }
