package entry

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
)

// mailRequest is a page that asks for an address and mails a link to it.
type mailRequest struct {
	Title, Text, Button string
	// Outcome is shown once the form was sent. It is the same for a known and an unknown address.
	Outcome string
}

// mailed ends a mailRequest's form.
func (p *pages) mailed(v *web.Request, err error) error {
	if err != nil {
		return err
	}
	return v.Redirect(v.Caller.Onward(v.Frame.Link(v.Frame.Here + "?sent=true")))
}

func (p *pages) showForgotPassword(v *web.Request) error {
	return web.Render(v, "entry/ask-for-mail", mailRequest{
		Title: "Reset your password", Text: "Enter your email address, and we will send you a link.", Button: "Send reset link",
		Outcome: "If that address has an account, a reset link is on its way. It works for 45 minutes.",
	})
}

func (p *pages) requestReset(v *web.Request) error {
	return p.mailed(v, p.accounts.RequestReset(v.Ctx, v.Caller, v.Field("email")))
}

func (p *pages) showReset(v *web.Request) error {
	email, err := p.accounts.PeekReset(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/forgot-password"})
	}
	return web.Render(v, "entry/reset-password", email)
}

func (p *pages) resetPassword(v *web.Request) error {
	err := p.accounts.Reset(v.Ctx, v.Caller, v.Field("token"), v.Field("password"))
	return v.DoneAt(err, "Your password is changed. Sign in with the new one.", v.Caller.Onward(v.Frame.Link("/login?again=true")))
}

func (p *pages) showActivation(v *web.Request) error {
	activation, err := p.accounts.PeekActivation(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/resend-activation"})
	}
	return web.Render(v, "entry/activate", activation)
}

func (p *pages) activate(v *web.Request) error {
	out, err := p.accounts.Activate(v.Ctx, v.Caller, v.Field("token"), v.Field("password"), v.Field("fullName"))
	return v.Land(out, err, p.firstStop(v))
}

func (p *pages) showResendActivation(v *web.Request) error {
	return web.Render(v, "entry/ask-for-mail", mailRequest{
		Title: "Get a new activation link", Text: "Enter the address that you paid with.", Button: "Send activation link",
		Outcome: "If an organization is waiting for that address, a new link is on its way. It works for 72 hours.",
	})
}

func (p *pages) resendActivation(v *web.Request) error {
	return p.mailed(v, p.accounts.ResendActivation(v.Ctx, v.Caller, v.Field("email")))
}

func (p *pages) showEmailConfirmation(v *web.Request) error {
	email, err := p.accounts.PeekEmailChange(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Go to your profile", Path: "/account/profile"})
	}
	return web.Render(v, "entry/confirm-email", email)
}

func (p *pages) confirmEmail(v *web.Request) error {
	next := v.Frame.Onward("/login")
	if v.SignedIn() {
		next = cmp.Or(v.ReturnTo(), v.Frame.Link("/account/profile"))
	}
	return v.DoneAt(p.accounts.ConfirmEmailChange(v.Ctx, v.Caller, v.Field("token")), "Your email address is changed.", next)
}
