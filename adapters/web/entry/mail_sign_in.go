package entry

import (
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/domain/user"
)

const mailSignInPath = "/login/email"

func (p *pages) showMailSignIn(v *web.Request) error {
	return web.Render(v, "entry/ask-for-mail", mailRequest{
		Title: "Sign in by email", Text: "Enter your email address, and we will send you a code and a link.", Button: "Email me a code",
	})
}

func (p *pages) requestSignInMail(v *web.Request) error {
	if err := p.accounts.RequestSignInMail(v.Ctx, v.Caller, v.Field("email")); err != nil {
		return err
	}
	query := url.Values{"email": {strings.TrimSpace(v.Field("email"))}}
	if v.Checked("rememberMe") {
		query.Set("rememberMe", "true")
	}
	return v.Redirect(v.Caller.Onward(v.Frame.Address(mailSignInPath+"/verify", query)))
}

type mailProofView struct {
	// Email is empty where the visitor has to type it.
	Email  user.Email
	ByLink bool
}

// showMailProof uses nothing up, since mail scanners open links before their readers do.
func (p *pages) showMailProof(v *web.Request) (err error) {
	data := mailProofView{ByLink: v.Field("token") != ""}
	if !data.ByLink {
		// Only a well-formed address is repeated, so a link cannot put a sentence on the page.
		data.Email, _ = user.ParseEmail(v.Frame.Query.Get("email"))
	} else if data.Email, err = p.accounts.PeekSignInLink(v.Ctx, v.Caller, v.Field("token")); err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Send a new link", Path: mailSignInPath})
	}
	return web.Render(v, "entry/login-email", data)
}

func (p *pages) signInByMail(v *web.Request) error {
	out, err := p.accounts.SignInByMail(v.Ctx, v.Caller, account.MailProof{
		Token: v.Field("token"), Email: v.Field("email"), Code: v.Field("code"), Remember: v.Checked("rememberMe"),
	})
	return v.Land(out, err, v.ReturnTo())
}
