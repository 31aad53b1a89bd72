package account

import (
	"slices"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
)

const (
	securityPath   = "/account/security"
	recentActivity = 8
)

type securityView struct {
	Factors  mfa.Status
	Passkeys []credential.Passkey
	Links    []linkView
	Activity page.Of[event.Event]
	SSOError string
}

type linkView struct {
	Provider credential.Provider
	Label    string
	// Identity is nil where the provider is not linked.
	Identity *credential.Identity
}

func (p *pages) showSecurity(v *web.Request) error {
	request, err := v.Paging("cursor")
	if err != nil {
		return err
	}
	request.Limit = recentActivity
	data := securityView{SSOError: v.SSOError()}
	if data.Factors, err = p.mfa.Status(v.Ctx, v.Actor); err != nil {
		return err
	}
	if data.Passkeys, err = p.passkeys.List(v.Ctx, v.Actor); err != nil {
		return err
	}
	if data.Links, err = p.links(v); err != nil {
		return err
	}
	if data.Activity, err = p.accounts.Activity(v.Ctx, v.Actor, request); err != nil {
		return err
	}
	return web.Render(v, "account/security", data)
}

// links includes a provider that is linked but no longer configured, so that it can be unlinked.
func (p *pages) links(v *web.Request) (links []linkView, err error) {
	identities, err := p.social.Links(v.Ctx, v.Actor)
	for _, provider := range credential.Providers() {
		link := linkView{Provider: provider, Label: p.social.Label(provider)}
		if i := slices.IndexFunc(identities, func(i credential.Identity) bool { return i.Provider == provider }); i >= 0 {
			link.Identity = &identities[i]
		}
		if _, missing := p.social.Provider(provider); missing == nil || link.Identity != nil {
			links = append(links, link)
		}
	}
	return links, err
}

// secured ends a form below the security page.
func (p *pages) secured(v *web.Request, err error, notice string) error {
	return v.DoneAt(err, notice, v.Frame.Link(securityPath))
}

func (p *pages) showPasswordChange(v *web.Request) error {
	v.AskStepUp()
	// The form's own field asks for the present password.
	v.Frame.StepUp.Password = false
	return web.Draw(v, "account/password")
}

func (p *pages) changePassword(v *web.Request) error {
	session, err := p.accounts.ChangePassword(v.Ctx, v.Actor, v.Field("currentPassword"), v.Field("newPassword"), v.Proof())
	if err == nil {
		p.server.SignInBrowser(v.HTTP, v.Caller.Realm, session)
	}
	return p.secured(v, err, "Your password is saved, and your other devices are signed out.")
}

func (p *pages) provider(v *web.Request) credential.Provider { return credential.Provider(v.ID()) }

func (p *pages) showLink(v *web.Request) error {
	provider, err := p.social.Provider(p.provider(v))
	if err != nil {
		return err
	}
	v.AskStepUpUnlessFresh()
	return v.Ask(web.Question{
		Title: "Link " + provider.Label(), Text: "You will choose an account there, which can then sign you in here.",
		Button: "Continue to " + provider.Label(), Back: securityPath,
	})
}

func (p *pages) link(v *web.Request) error {
	return v.Away(p.social.StartLink(v.Ctx, v.Actor, p.provider(v), v.Frame.Link(securityPath), v.Proof()))
}

func (p *pages) showUnlink(v *web.Request) error {
	v.AskStepUp()
	return v.Ask(web.Question{Title: "Unlink this account?", Text: "It will no longer sign you in here, until you link it again.", Button: "Unlink", Danger: true, Back: securityPath})
}

func (p *pages) unlink(v *web.Request) error {
	return p.secured(v, p.social.Unlink(v.Ctx, v.Actor, p.provider(v), v.Proof()), "The account is unlinked.")
}
