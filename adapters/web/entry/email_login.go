package entry

import (
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/domain/user"
)

const mailSignInPath = "/login/email"

func (p *pages) showMailSignIn(r *web.Request) error {
	return web.Render(r, "entry/ask-for-mail", mailRequest{
		Title: "Sign in by email", Text: "Enter your email address, and we will send you a code and a link.", Button: "Email me a code",
	})
}

func (p *pages) requestSignInMail(r *web.Request) error {
	if err := p.accounts.RequestSignInMail(r.Ctx, r.Caller, r.Field("email")); err != nil {
		return err
	}
	query := url.Values{"email": {strings.TrimSpace(r.Field("email"))}}
	if r.Checked("rememberMe") {
		query.Set("rememberMe", "true")
	}
	return r.Redirect(r.Caller.Onward(r.Frame.Address(mailSignInPath+"/verify", query)))
}

type mailProofView struct {
	// Email is empty where the visitor has to type it.
	Email  user.Email
	ByLink bool
}

// showMailProof consumes nothing, since email scanners open links before their readers do.
func (p *pages) showMailProof(r *web.Request) (err error) {
	data := mailProofView{ByLink: r.Field("token") != ""}
	if !data.ByLink {
		// Only a well-formed address is repeated, so a link cannot put a sentence on the page.
		data.Email, _ = user.ParseEmail(r.Frame.Query.Get("email"))
	} else if data.Email, err = p.accounts.PeekSignInLink(r.Ctx, r.Caller, r.Field("token")); err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Send a new link", Path: mailSignInPath})
	}
	return web.Render(r, "entry/login-email", data)
}

func (p *pages) signInByMail(r *web.Request) error {
	out, err := p.accounts.SignInByMail(r.Ctx, r.Caller, account.MailProof{
		Token: r.Field("token"), Email: r.Field("email"), Code: r.Field("code"), Remember: r.Checked("rememberMe"),
	})
	return r.Land(out, err, r.ReturnTo())
}
