package organization

import (
	"cmp"
	"errors"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
)

func (p *pages) details(r *web.Request) members.Details {
	return members.Details{Name: r.Given("name"), Country: r.Given("country"), Currency: r.Given("currency")}
}

func (p *pages) showOrganizations(r *web.Request) error {
	return web.RenderList(r, "organization/list", func(request page.Request) (page.Of[access.Org], error) {
		return p.teams.Mine(r.Ctx, r.Actor, request)
	})
}

func (p *pages) switchOrganization(r *web.Request) error {
	_, err := p.login.SwitchOrg(r.Ctx, r.Actor, r.Field("orgId"))
	if errors.Is(err, tenant.ErrSSORequired) {
		return r.Redirect(r.Frame.SSOStartFor(r.Field("orgId"), r.ReturnTo()))
	}
	return r.Away(cmp.Or(r.ReturnTo(), r.Frame.Link("/dashboard")), err)
}

func (p *pages) showNewOrganization(r *web.Request) error {
	terms, err := p.teams.NextTerms(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	return web.Render(r, "organization/new", terms)
}

func (p *pages) createOrganization(r *web.Request) error {
	org, err := p.teams.Create(r.Ctx, r.Actor, p.details(r))
	return p.moveInto(r, org, err)
}

func (p *pages) showClaim(r *web.Request) error { return web.Draw(r, "organization/claim") }

func (p *pages) claimOrganization(r *web.Request) error {
	org, err := p.teams.Claim(r.Ctx, r.Actor, r.Field("legacyToken"))
	return p.moveInto(r, org, err)
}

// moveInto makes an organization that the user has just gained the active one.
func (p *pages) moveInto(r *web.Request, org access.Org, err error) error {
	if err == nil {
		_, err = p.login.SwitchOrg(r.Ctx, r.Actor, org.ID)
	}
	return r.DoneAt(err, "You are now the owner of "+org.Name+".", cmp.Or(r.ReturnTo(), r.Frame.Link("/dashboard")))
}

func (p *pages) showOrganization(r *web.Request) error {
	org, err := p.teams.Get(r.Ctx, r.Actor, access.Current)
	if fault.Is(err, fault.KindForbidden) && r.Frame.Sent != nil && r.Frame.Sent.Path == r.Frame.Here+"/leave" {
		// Leaving is allowed even where this page is not, so show the form's error.
		return r.Frame.Sent.Fault
	}
	if err != nil {
		return err
	}
	return web.Render(r, "organization/settings", org)
}

func (p *pages) updateOrganization(r *web.Request) error {
	details := p.details(r)
	details.RequireMFA = r.GivenCheckbox("requireMfa")
	_, err := p.teams.Update(r.Ctx, r.Actor, access.Current, details, r.Proof())
	return r.Done(err, "The details are saved.")
}

func (p *pages) setAvatar(r *web.Request) error {
	_, err := p.teams.SetAvatar(r.Ctx, r.Actor, access.Current, r.File())
	return r.Done(err, "The logo is saved.")
}

func (p *pages) removeAvatar(r *web.Request) error {
	_, err := p.teams.RemoveAvatar(r.Ctx, r.Actor, access.Current)
	return r.Done(err, "The logo is removed.")
}

func (p *pages) leaveOrganization(r *web.Request) error {
	err := p.teams.Remove(r.Ctx, r.Actor, access.Current, r.Actor.User.ID, r.Proof())
	return r.DoneAt(err, "You have left "+r.Actor.Org.Name+".", r.Frame.Link("/dashboard"))
}

func (p *pages) showOrganizationDeletion(r *web.Request) error {
	org, err := p.gate.EnterToLeave(r.Ctx, r.Actor, access.Current, membership.OrgDelete)
	if err != nil {
		return err
	}
	consequence := "Every member loses access at once. This cannot be undone."
	if !org.IsBusiness() && p.site.Customers {
		consequence = "Every member loses access at once, and the accounts of all its customers are deleted. This cannot be undone."
	}
	if org.Subscription.Running() {
		consequence = "Its subscription is cancelled. " + consequence
	}
	r.AskStepUp()
	return r.Ask(web.Question{
		Title: "Delete " + org.Name + "?", Text: consequence, Button: "Delete organization", Danger: true, Back: "/settings/organization",
	})
}

func (p *pages) deleteOrganization(r *web.Request) error {
	err := p.teams.Delete(r.Ctx, r.Actor, access.Current, r.Proof())
	return r.DoneAt(err, r.Actor.Org.Name+" is deleted.", r.Frame.Link("/dashboard"))
}

func (p *pages) showAudit(r *web.Request) error {
	return web.RenderList(r, "organization/audit", func(request page.Request) (page.Of[event.Event], error) {
		return p.teams.Audit(r.Ctx, r.Actor, access.Current, request)
	})
}
