package entry

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/user"
)

type signupView struct {
	Providers []view.Option
	Terms     orgs.StartingTerms
}

func (p *pages) showSignup(v *web.Request) error {
	if v.SignedIn() && v.Frame.Sent == nil {
		return p.passOn(v, v.Frame.Link("/dashboard"))
	}
	if sent := v.Frame.Sent; sent != nil {
		// The SSO buttons send the same form elsewhere, and it keeps its input too.
		sent.Path = v.Frame.Here
	}
	return web.Render(v, "entry/signup", signupView{Providers: p.providerButtons(v), Terms: p.orgs.NewcomersTerms()})
}

// firstStop is where a new user goes: an operator is guided through the setup.
func (p *pages) firstStop(v *web.Request) string {
	if v.Caller.Realm.IsPlatform() {
		return cmp.Or(v.ReturnTo(), p.site.Link(v.Caller.Realm, "/onboarding"))
	}
	return v.ReturnTo()
}

func (p *pages) register(v *web.Request) error {
	out, err := p.accounts.Register(v.Ctx, v.Caller, account.Registration{
		Email: v.Field("email"), Password: v.Field("password"), FirstName: v.Field("firstName"), LastName: v.Field("lastName"),
		OrgName: v.Field("orgName"), Country: v.Field("country"), Currency: v.Field("currency"),
	})
	if err == nil && out.SignedIn == nil && out.MFA == nil {
		return v.Redirect(p.codePage(v))
	}
	return v.Land(out, err, p.firstStop(v))
}

func (p *pages) codePage(v *web.Request) string {
	address := v.Frame.Address("/verify-email", url.Values{"email": {strings.TrimSpace(v.Field("email"))}})
	return v.Caller.Onward(address)
}

func (p *pages) registerBySSO(v *web.Request) error {
	intent := social.Intent{Action: social.Register, OrgName: strings.TrimSpace(v.Field("orgName")), ReturnTo: p.firstStop(v)}
	if intent.OrgName != "" && !v.Caller.Realm.IsPlatform() {
		intent.Action = social.RegisterBusiness
	}
	return v.Away(p.social.Start(v.Ctx, v.Caller, credential.Provider(v.Field("provider")), intent))
}

type verificationView struct {
	// Email is empty where the visitor has to type it.
	Email         user.Email
	ByLink        bool
	NeedsPassword bool
}

func (p *pages) showVerification(v *web.Request) (err error) {
	data := verificationView{ByLink: v.Field("token") != ""}
	if data.ByLink {
		if data.Email, data.NeedsPassword, err = p.accounts.PeekVerification(v.Ctx, v.Caller, v.Field("token")); err != nil {
			return v.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/resend-verification"})
		}
		return web.Render(v, "entry/verify-email", data)
	}
	// Only a well-formed address is repeated, so a link cannot put a sentence on the page.
	data.Email, _ = user.ParseEmail(v.Frame.Query.Get("email"))
	if sent := v.Frame.Sent; sent != nil {
		data.NeedsPassword = sent.Values.Has("password") || errors.Is(sent.Fault, user.ErrPasswordRequired)
	}
	return web.Render(v, "entry/verify-email", data)
}

func (p *pages) verify(v *web.Request) error {
	out, err := p.accounts.Verify(v.Ctx, v.Caller, account.Verification{
		Token: v.Field("token"), Email: v.Field("email"), Code: v.Field("code"), Password: v.Field("password"),
	})
	return v.Land(out, err, p.firstStop(v))
}

func (p *pages) showResendVerification(v *web.Request) error {
	return web.Render(v, "entry/ask-for-mail", mailRequest{
		Title: "Verify your email address", Text: "Enter the address that you signed up with, and we will send a new code and link.", Button: "Send a new code",
	})
}

func (p *pages) resendVerification(v *web.Request) error {
	err := p.accounts.ResendVerification(v.Ctx, v.Caller, v.Field("email"))
	return v.DoneAt(err, "If that address is waiting to be verified, a new code is on its way.", p.codePage(v))
}
