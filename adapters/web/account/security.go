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

func (p *pages) showSecurity(r *web.Request) error {
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	request.Limit = recentActivity
	data := securityView{SSOError: r.SSOError()}
	if data.Factors, err = p.mfa.Status(r.Ctx, r.Actor); err != nil {
		return err
	}
	if data.Passkeys, err = p.passkeys.List(r.Ctx, r.Actor); err != nil {
		return err
	}
	if data.Links, err = p.links(r); err != nil {
		return err
	}
	if data.Activity, err = p.accounts.Activity(r.Ctx, r.Actor, request); err != nil {
		return err
	}
	return web.Render(r, "account/security", data)
}

// links includes a provider that is linked but no longer configured, so that it can be unlinked.
func (p *pages) links(r *web.Request) (links []linkView, err error) {
	identities, err := p.social.Links(r.Ctx, r.Actor)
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

// secured finishes a form by redirecting to the security page.
func (p *pages) secured(r *web.Request, err error, notice string) error {
	return r.DoneAt(err, notice, r.Frame.Link(securityPath))
}

func (p *pages) showPasswordChange(r *web.Request) error {
	r.AskStepUp()
	// The form's own field asks for the present password.
	r.Frame.StepUp.Password = false
	return web.Draw(r, "account/password")
}

func (p *pages) changePassword(r *web.Request) error {
	session, err := p.accounts.ChangePassword(r.Ctx, r.Actor, r.Field("currentPassword"), r.Field("newPassword"), r.Proof())
	if err == nil {
		p.server.SignInBrowser(r.HTTP, r.Caller.Realm, session)
	}
	return p.secured(r, err, "Your password is saved, and your other devices are signed out.")
}

func (p *pages) provider(r *web.Request) credential.Provider { return credential.Provider(r.ID()) }

func (p *pages) showLink(r *web.Request) error {
	provider, err := p.social.Provider(p.provider(r))
	if err != nil {
		return err
	}
	r.AskStepUpUnlessFresh()
	return r.Ask(web.Question{
		Title: "Link " + provider.Label(), Text: "You will choose an account there, which can then sign you in here.",
		Button: "Continue to " + provider.Label(), Back: securityPath,
	})
}

func (p *pages) link(r *web.Request) error {
	return r.Away(p.social.StartLink(r.Ctx, r.Actor, p.provider(r), r.Frame.Link(securityPath), r.Proof()))
}

func (p *pages) showUnlink(r *web.Request) error {
	r.AskStepUp()
	return r.Ask(web.Question{
		Title: "Unlink this account?", Text: "It will no longer sign you in here, until you link it again.", Button: "Unlink", Danger: true,
		Back: securityPath,
	})
}

func (p *pages) unlink(r *web.Request) error {
	return p.secured(r, p.social.Unlink(r.Ctx, r.Actor, p.provider(r), r.Proof()), "The account is unlinked.")
}
