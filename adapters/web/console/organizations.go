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
	return func(r *web.Request, console admin.Console) error {
		org, err := console.Manage(r.Ctx, r.Field("realm"), r.ID())
		if err != nil {
			return err
		}
		return handle(r, org)
	}
}

type orgsView struct {
	page.Of[access.Org]
	Statuses, Plans []view.Option
}

func (p *pages) showOrgs(r *web.Request, console admin.Console) error {
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	data := orgsView{Plans: p.planOptions(), Statuses: options(tenant.Statuses())}
	if r.Checked("unbilled") {
		data.Of, err = console.UnbilledOrgs(r.Ctx, request)
	} else {
		data.Of, err = console.Orgs(r.Ctx,
			admin.OrgQuery{Realm: r.Field("realm"), Text: r.Field("q"), Status: r.Field("status"), Plan: r.Field("plan")}, request)
	}
	if err != nil {
		return err
	}
	return web.Render(r, "admin/organizations", data)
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

func (p *pages) showOrg(r *web.Request, console admin.Console) error {
	org, err := console.Manage(r.Ctx, r.Field("realm"), r.ID())
	if err != nil {
		return err
	}
	roles := p.roles.Names()
	slices.Reverse(roles)
	data := orgView{ManagedOrg: org, Roles: options(roles), Plans: p.planOptions()}
	if data.Plan, err = p.gate.PlanOf(r.Ctx, org.Org); err != nil {
		return err
	}
	if data.Org.Plan.PlanID == "" {
		// Start with a blank option, so that no plan is granted by accident.
		data.Plans = append([]view.Option{{Label: "Choose a plan"}}, data.Plans...)
	}
	if sub := org.Org.Subscription; sub.Granted(r.Frame.Now) {
		data.GrantEndsAt = sub.GrantEndsAt
	}
	members, membersErr := r.Paging("members")
	invites, invitesErr := r.Paging("invites")
	moments, momentsErr := timelinePaging(r)
	if err := cmp.Or(membersErr, invitesErr, momentsErr); err != nil {
		return err
	}
	var failed [9]error
	data.Members, failed[0] = org.Members(r.Ctx, members)
	data.Invites, failed[1] = org.Invites(r.Ctx, invites)
	data.Keys, failed[2] = org.Keys(r.Ctx, page.Request{Limit: apikey.Max})
	data.Timeline, failed[3] = org.Timeline(r.Ctx, r.Field("topic"), moments)
	if !org.Org.IsBusiness() {
		data.Onboarding, failed[4] = org.Onboarding(r.Ctx)
		data.Usage, failed[5] = p.usage.ReadAny(r.Ctx, console, org.Org.ID)
		data.Domains, failed[6] = org.Domains(r.Ctx)
		data.Connection, failed[7] = org.Connection(r.Ctx)
		data.Failures, failed[8] = org.Failures(r.Ctx, page.Request{Limit: 5})
	}
	if err := cmp.Or(failed[:]...); err != nil {
		return err
	}
	return web.Render(r, "admin/organization", data)
}

func showNewOrg(r *web.Request, _ admin.Console) error {
	return web.Render(r, "admin/organization-form", access.Org{})
}

func showOrgForm(r *web.Request, org admin.ManagedOrg) error {
	return web.Render(r, "admin/organization-form", org.Org)
}

func orgDetails(r *web.Request) members.Details {
	return members.Details{
		Name: r.Given("name"), Country: r.Given("country"), Currency: r.Given("currency"), RequireMFA: r.GivenCheckbox("requireMfa"),
	}
}

func createOrg(r *web.Request, console admin.Console) error {
	org, err := console.CreateOrg(r.Ctx, r.Field("realm"), members.NewOrg{
		Details: orgDetails(r), Change: attached(r), OwnerEmail: cmp.Or(r.Field("ownerEmail"), " "),
	})
	return r.DoneAt(err, "The organization is created.", view.ConsoleLink("organizations", org.ID, org.Realm))
}

func updateOrg(r *web.Request, org admin.ManagedOrg) error {
	_, err := org.Update(r.Ctx, orgDetails(r), attached(r))
	return r.DoneAt(err, "The organization is saved.", view.ConsoleLink("organizations", org.Org.ID, org.Org.Realm))
}

func deleteOrg(r *web.Request, org admin.ManagedOrg) error {
	return r.DoneAt(org.Delete(r.Ctx), "The organization is deleted.", site.WithQuery("/admin/organizations", "realm", org.Realm.Slug))
}
