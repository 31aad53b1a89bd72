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

func (p *pages) details(v *web.Request) members.Details {
	return members.Details{Name: v.Given("name"), Country: v.Given("country"), Currency: v.Given("currency")}
}

func (p *pages) showOrganizations(v *web.Request) error { return web.Draw(v, "organization/list") }

func (p *pages) switchOrganization(v *web.Request) error {
	_, err := p.login.SwitchOrg(v.Ctx, v.Actor, v.Field("orgId"))
	if errors.Is(err, tenant.ErrSSORequired) {
		return v.Redirect(v.Frame.SSOStartFor(v.Field("orgId"), v.ReturnTo()))
	}
	return v.Away(cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")), err)
}

func (p *pages) showNewOrganization(v *web.Request) error {
	terms, err := p.teams.NextTerms(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	return web.Render(v, "organization/new", terms)
}

func (p *pages) createOrganization(v *web.Request) error {
	org, err := p.teams.Create(v.Ctx, v.Actor, p.details(v))
	return p.moveInto(v, org, err)
}

func (p *pages) showClaim(v *web.Request) error { return web.Draw(v, "organization/claim") }

func (p *pages) claimOrganization(v *web.Request) error {
	org, err := p.teams.Claim(v.Ctx, v.Actor, v.Field("legacyToken"))
	return p.moveInto(v, org, err)
}

// moveInto makes an organization that the user has just gained the active one.
func (p *pages) moveInto(v *web.Request, org access.Org, err error) error {
	if err == nil {
		_, err = p.login.SwitchOrg(v.Ctx, v.Actor, org.ID)
	}
	return v.DoneAt(err, "You are now the owner of "+org.Name+".", cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")))
}

func (p *pages) showOrganization(v *web.Request) error {
	org, err := p.teams.Get(v.Ctx, v.Actor, access.Current)
	if fault.Is(err, fault.KindForbidden) && v.Frame.Sent != nil && v.Frame.Sent.Path == v.Frame.Here+"/leave" {
		// Leaving works where this page does not, so its refusal is the one to show.
		return v.Frame.Sent.Fault
	}
	if err != nil {
		return err
	}
	return web.Render(v, "organization/settings", org)
}

func (p *pages) updateOrganization(v *web.Request) error {
	details := p.details(v)
	details.RequireMFA = v.GivenCheckbox("requireMfa")
	_, err := p.teams.Update(v.Ctx, v.Actor, access.Current, details, v.Proof())
	return v.Done(err, "The details are saved.")
}

func (p *pages) setAvatar(v *web.Request) error {
	_, err := p.teams.SetAvatar(v.Ctx, v.Actor, access.Current, v.File())
	return v.Done(err, "The logo is saved.")
}

func (p *pages) removeAvatar(v *web.Request) error {
	_, err := p.teams.RemoveAvatar(v.Ctx, v.Actor, access.Current)
	return v.Done(err, "The logo is removed.")
}

func (p *pages) leaveOrganization(v *web.Request) error {
	err := p.teams.Remove(v.Ctx, v.Actor, access.Current, v.Actor.User.ID, v.Proof())
	return v.DoneAt(err, "You have left "+v.Actor.Org.Name+".", v.Frame.Link("/dashboard"))
}

func (p *pages) showOrganizationDeletion(v *web.Request) error {
	org, err := p.gate.EnterToLeave(v.Ctx, v.Actor, access.Current, membership.OrgDelete)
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
	v.AskStepUp()
	return v.Ask(web.Question{Title: "Delete " + org.Name + "?", Text: consequence, Button: "Delete organization", Danger: true, Back: "/settings/organization"})
}

func (p *pages) deleteOrganization(v *web.Request) error {
	err := p.teams.Delete(v.Ctx, v.Actor, access.Current, v.Proof())
	return v.DoneAt(err, v.Actor.Org.Name+" is deleted.", v.Frame.Link("/dashboard"))
}

func (p *pages) showAudit(v *web.Request) error {
	return web.RenderList(v, "organization/audit", func(request page.Request) (page.Of[event.Event], error) {
		return p.teams.Audit(v.Ctx, v.Actor, access.Current, request)
	})
}
