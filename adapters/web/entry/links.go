package entry

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
)

// mailRequest is a page that asks for an address and emails a link to it.
type mailRequest struct {
	Title, Text, Button string
	// Outcome is shown once the form was sent. It is the same for a known and an unknown address.
	Outcome string
}

// mailed finishes a mailRequest's form.
func (p *pages) mailed(r *web.Request, err error) error {
	if err != nil {
		return err
	}
	return r.Redirect(r.Caller.Onward(r.Frame.Link(r.Frame.Here + "?sent=true")))
}

func (p *pages) showForgotPassword(r *web.Request) error {
	return web.Render(r, "entry/ask-for-mail", mailRequest{
		Title: "Reset your password", Text: "Enter your email address, and we will send you a link.", Button: "Send reset link",
		Outcome: "If that address has an account, a reset link is on its way. It works for 45 minutes.",
	})
}

func (p *pages) requestReset(r *web.Request) error {
	return p.mailed(r, p.accounts.RequestReset(r.Ctx, r.Caller, r.Field("email")))
}

func (p *pages) showReset(r *web.Request) error {
	email, err := p.accounts.PeekReset(r.Ctx, r.Caller, r.Field("token"))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/forgot-password"})
	}
	return web.Render(r, "entry/reset-password", email)
}

func (p *pages) resetPassword(r *web.Request) error {
	err := p.accounts.Reset(r.Ctx, r.Caller, r.Field("token"), r.Field("password"))
	return r.DoneAt(err, "Your password is changed. Sign in with the new one.", r.Caller.Onward(r.Frame.Link("/login?again=true")))
}

func (p *pages) showActivation(r *web.Request) error {
	activation, err := p.accounts.PeekActivation(r.Ctx, r.Caller, r.Field("token"))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/resend-activation"})
	}
	return web.Render(r, "entry/activate", activation)
}

func (p *pages) activate(r *web.Request) error {
	out, err := p.accounts.Activate(r.Ctx, r.Caller, r.Field("token"), r.Field("password"), r.Field("fullName"))
	return r.Land(out, err, p.firstStop(r))
}

func (p *pages) showResendActivation(r *web.Request) error {
	return web.Render(r, "entry/ask-for-mail", mailRequest{
		Title: "Get a new activation link", Text: "Enter the address that you paid with.", Button: "Send activation link",
		Outcome: "If an organization is waiting for that address, a new link is on its way. It works for 72 hours.",
	})
}

func (p *pages) resendActivation(r *web.Request) error {
	return p.mailed(r, p.accounts.ResendActivation(r.Ctx, r.Caller, r.Field("email")))
}

func (p *pages) showEmailConfirmation(r *web.Request) error {
	email, err := p.accounts.PeekEmailChange(r.Ctx, r.Caller, r.Field("token"))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Go to your profile", Path: "/account/profile"})
	}
	return web.Render(r, "entry/confirm-email", email)
}

func (p *pages) confirmEmail(r *web.Request) error {
	next := r.Frame.Onward("/login")
	if r.SignedIn() {
		next = cmp.Or(r.ReturnTo(), r.Frame.Link("/account/profile"))
	}
	return r.DoneAt(p.accounts.ConfirmEmailChange(r.Ctx, r.Caller, r.Field("token")), "Your email address is changed.", next)
}
