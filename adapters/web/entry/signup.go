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

func (p *pages) showSignup(r *web.Request) error {
	if r.SignedIn() && r.Frame.Sent == nil {
		return p.passOn(r, r.Frame.Link("/dashboard"))
	}
	if sent := r.Frame.Sent; sent != nil {
		// The SSO buttons send the same form elsewhere, and it keeps its input too.
		sent.Path = r.Frame.Here
	}
	return web.Render(r, "entry/signup", signupView{Providers: p.providerButtons(r), Terms: p.orgs.NewcomersTerms()})
}

// firstStop is where a new user goes: staff are guided through the setup.
func (p *pages) firstStop(r *web.Request) string {
	if r.Caller.Realm.IsPlatform() {
		return cmp.Or(r.ReturnTo(), p.site.Link(r.Caller.Realm, "/onboarding"))
	}
	return r.ReturnTo()
}

func (p *pages) register(r *web.Request) error {
	out, err := p.accounts.Register(r.Ctx, r.Caller, account.Registration{
		Email: r.Field("email"), Password: r.Field("password"), FirstName: r.Field("firstName"), LastName: r.Field("lastName"),
		OrgName: r.Field("orgName"), Country: r.Field("country"), Currency: r.Field("currency"),
	})
	if err == nil && out.LoggedIn == nil && out.MFA == nil {
		return r.Redirect(p.codePage(r))
	}
	return r.Land(out, err, p.firstStop(r))
}

func (p *pages) codePage(r *web.Request) string {
	address := r.Frame.Address("/verify-email", url.Values{"email": {strings.TrimSpace(r.Field("email"))}})
	return r.Caller.Onward(address)
}

func (p *pages) registerBySSO(r *web.Request) error {
	intent := social.Intent{Action: social.Register, OrgName: strings.TrimSpace(r.Field("orgName")), ReturnTo: p.firstStop(r)}
	if intent.OrgName != "" && !r.Caller.Realm.IsPlatform() {
		intent.Action = social.RegisterBusiness
	}
	return r.Away(p.social.Start(r.Ctx, r.Caller, credential.Provider(r.Field("provider")), intent))
}

type verificationView struct {
	// Email is empty where the visitor has to type it.
	Email         user.Email
	ByLink        bool
	NeedsPassword bool
}

func (p *pages) showVerification(r *web.Request) (err error) {
	data := verificationView{ByLink: r.Field("token") != ""}
	if data.ByLink {
		if data.Email, data.NeedsPassword, err = p.accounts.PeekVerification(r.Ctx, r.Caller, r.Field("token")); err != nil {
			return r.DeadLink(err, web.NextStep{Label: "Send a new link", Path: "/resend-verification"})
		}
		return web.Render(r, "entry/verify-email", data)
	}
	// Only a well-formed address is repeated, so a link cannot put a sentence on the page.
	data.Email, _ = user.ParseEmail(r.Frame.Query.Get("email"))
	if sent := r.Frame.Sent; sent != nil {
		data.NeedsPassword = sent.Values.Has("password") || errors.Is(sent.Fault, user.ErrPasswordRequired)
	}
	return web.Render(r, "entry/verify-email", data)
}

func (p *pages) verify(r *web.Request) error {
	out, err := p.accounts.Verify(r.Ctx, r.Caller, account.Verification{
		Token: r.Field("token"), Email: r.Field("email"), Code: r.Field("code"), Password: r.Field("password"),
	})
	return r.Land(out, err, p.firstStop(r))
}

func (p *pages) showResendVerification(r *web.Request) error {
	return web.Render(r, "entry/ask-for-mail", mailRequest{
		Title: "Verify your email address", Text: "Enter the address that you signed up with, and we will send a new code and link.",
		Button: "Send a new code",
	})
}

func (p *pages) resendVerification(r *web.Request) error {
	err := p.accounts.ResendVerification(r.Ctx, r.Caller, r.Field("email"))
	return r.DoneAt(err, "If that address is waiting to be verified, a new code is on its way.", p.codePage(r))
}
