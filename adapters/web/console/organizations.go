package console

import (
	"cmp"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

func (p *pages) mountOrgs(r web.Router) {
	r.Page("/admin/organizations", web.AsAdmin(p.showOrgs))
	r.Page("/admin/organizations/new", web.AsAdmin(showNewOrg)).Post("", web.AsAdmin(createOrg))
	r.Page("/admin/organizations/:id/edit", inOrg(showOrgForm)).Edit("", inOrg(updateOrg))
	org := r.Page("/admin/organizations/:id", web.AsAdmin(p.showOrg)).
		Post("/suspend", web.AsAdmin(suspendOrg)).Post("/restore", web.AsAdmin(restoreOrg)).Post("/correct-email", lettingIn(correctBuyersEmail)).
		Post("/trial", web.AsAdmin(setTrial)).Post("/grant", web.AsAdmin(grantPlan)).Post("/grant/revoke", web.AsAdmin(revokeGrant)).
		Post("/delete", inOrg(deleteOrg))
	mountMembers(org)
}

// inOrg hands a page the organization in its path.
func inOrg(handle func(*web.Request, admin.ManagedOrg) error) web.Handler {
	return web.AsAdmin(withOrg(handle))
}

func withOrg(handle func(*web.Request, admin.ManagedOrg) error) func(*web.Request, admin.Console) error {
	return func(v *web.Request, console admin.Console) error {
		team, err := console.Manage(v.Ctx, v.Field("realm"), v.ID())
		if err != nil {
			return err
		}
		return handle(v, team)
	}
}

type orgsView struct {
	page.Of[access.Org]
	Statuses, Plans []view.Option
}

func (p *pages) showOrgs(v *web.Request, console admin.Console) error {
	request, err := v.Paging("cursor")
	if err != nil {
		return err
	}
	data := orgsView{Plans: p.planOptions(), Statuses: options(tenant.Statuses())}
	if v.Checked("unbilled") {
		data.Of, err = console.UnbilledOrgs(v.Ctx, request)
	} else {
		data.Of, err = console.Orgs(v.Ctx, admin.OrgQuery{Realm: v.Field("realm"), Text: v.Field("q"), Status: v.Field("status"), Plan: v.Field("plan")}, request)
	}
	if err != nil {
		return err
	}
	return web.Render(v, "admin/organizations", data)
}

func options[Name ~string](names []Name) (all []view.Option) {
	for _, name := range names {
		all = append(all, view.Option{Value: string(name), Label: view.Words(string(name))})
	}
	return all
}

func (p *pages) planOptions() (all []view.Option) {
	for _, plan := range p.plans {
		all = append(all, view.Option{Value: plan.ID, Label: plan.Name})
	}
	return all
}

type orgView struct {
	admin.ManagedOrg
	Plan         billing.Plan
	Usage        []billing.Usage
	Members      page.Of[store.Member]
	Invites      page.Of[invite.Invite]
	Keys         page.Of[keys.Listed]
	Onboarding   members.Onboarding
	Domains      enterprise.Domains
	Connection   *enterprise.Connection
	Failures     page.Of[enterprise.Report]
	Timeline     page.Of[admin.Moment]
	Roles, Plans []view.Option
	// GrantEndsAt is zero unless a grant holds now, and has an end.
	GrantEndsAt time.Time
}

func (p *pages) showOrg(v *web.Request, console admin.Console) error {
	team, err := console.Manage(v.Ctx, v.Field("realm"), v.ID())
	if err != nil {
		return err
	}
	roles := p.roles.Names()
	slices.Reverse(roles)
	data := orgView{ManagedOrg: team, Roles: options(roles), Plans: p.planOptions()}
	if data.Plan, err = p.gate.PlanOf(v.Ctx, team.Org); err != nil {
		return err
	}
	if data.Org.Plan.PlanID == "" {
		// No plan is granted because it happened to be the first in the list.
		data.Plans = append([]view.Option{{Label: "Choose a plan"}}, data.Plans...)
	}
	if sub := team.Org.Subscription; sub.Granted(v.Frame.Now) {
		data.GrantEndsAt = sub.GrantEndsAt
	}
	members, membersErr := v.Paging("members")
	invites, invitesErr := v.Paging("invites")
	moments, momentsErr := timelinePaging(v)
	if err := cmp.Or(membersErr, invitesErr, momentsErr); err != nil {
		return err
	}
	var failed [9]error
	data.Members, failed[0] = team.Members(v.Ctx, members)
	data.Invites, failed[1] = team.Invites(v.Ctx, invites)
	data.Keys, failed[2] = team.Keys(v.Ctx, page.Request{Limit: apikey.Max})
	data.Timeline, failed[3] = team.Timeline(v.Ctx, v.Field("topic"), moments)
	if !team.Org.IsBusiness() {
		data.Onboarding, failed[4] = team.Onboarding(v.Ctx)
		data.Usage, failed[5] = p.usage.ReadAny(v.Ctx, console, team.Org.ID)
		data.Domains, failed[6] = team.Domains(v.Ctx)
		data.Connection, failed[7] = team.Connection(v.Ctx)
		data.Failures, failed[8] = team.Failures(v.Ctx, page.Request{Limit: 5})
	}
	if err := cmp.Or(failed[:]...); err != nil {
		return err
	}
	return web.Render(v, "admin/organization", data)
}

func showNewOrg(v *web.Request, _ admin.Console) error {
	return web.Render(v, "admin/organization-form", access.Org{})
}

func showOrgForm(v *web.Request, team admin.ManagedOrg) error {
	return web.Render(v, "admin/organization-form", team.Org)
}

func orgDetails(v *web.Request) members.Details {
	return members.Details{
		Name: v.Given("name"), Country: v.Given("country"), Currency: v.Given("currency"), RequireMFA: v.GivenCheckbox("requireMfa"),
	}
}

func createOrg(v *web.Request, console admin.Console) error {
	org, err := console.CreateOrg(v.Ctx, v.Field("realm"), members.NewOrg{Details: orgDetails(v), Change: attached(v), OwnerEmail: cmp.Or(v.Field("ownerEmail"), " ")})
	return v.DoneAt(err, "The organization is created.", view.ConsoleLink("organizations", org.ID, org.Realm))
}

func updateOrg(v *web.Request, team admin.ManagedOrg) error {
	_, err := team.Update(v.Ctx, orgDetails(v), attached(v))
	return v.DoneAt(err, "The organization is saved.", view.ConsoleLink("organizations", team.Org.ID, team.Org.Realm))
}

func deleteOrg(v *web.Request, team admin.ManagedOrg) error {
	return v.DoneAt(team.Delete(v.Ctx), "The organization is deleted.", site.WithQuery("/admin/organizations", "realm", team.Realm.Slug))
}
