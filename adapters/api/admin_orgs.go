package api

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *AdminRoutes) orgRoutes() []route {
	setSuspended := func(suspended bool) func(*request, none) (adminOrgBody, error) {
		return func(r *request, _ none) (adminOrgBody, error) {
			return a.adminOrg(r.console.SetSuspended(r.ctx, r.Params("id"), suspended))
		}
	}
	return append(inAnyRealm(scoped(apikey.Read,
		on(adminOnly, "GET /api/admin/orgs", "adminListOrgs", "Search organizations by q, or filter them", a.listOrgs).asks("q", "status", "plan", "externalId").paged(),
		on(adminOnly, "GET /api/admin/orgs/{id}", "adminGetOrg", "Read an organization", inOrg(a.getOrg)),
	), scoped(apikey.Write,
		on(adminOnly, "POST /api/admin/orgs", "adminCreateOrg", "Create an organization for an owner", a.createOrg).creates(),
		on(adminOnly, "PATCH /api/admin/orgs/{id}", "adminUpdateOrg", "Change an organization", inOrg(a.updateOrg)),
		on(adminOnly, "DELETE /api/admin/orgs/{id}", "adminDeleteOrg", "Delete an organization and cancel its subscription", inOrg(deleteOrg)),
	)), scoped(apikey.Write,
		on(adminOnly, "POST /api/admin/orgs/{id}/suspend", "adminSuspendOrg", "Close an organization, whatever it pays", setSuspended(true)),
		on(adminOnly, "POST /api/admin/orgs/{id}/restore", "adminRestoreOrg", "Lift an admin's suspension", setSuspended(false)),
		on(adminOnly, "POST /api/admin/orgs/{id}/correct-email", "adminCorrectEmail", "Give a pending organization to its buyer's right address", correctEmail),
	)...)
}

// inOrg hands a route the organization in its path.
func inOrg[In, Out any](handle func(*request, admin.ManagedOrg, In) (Out, error)) func(*request, In) (Out, error) {
	return func(r *request, in In) (out Out, err error) {
		team, err := r.console.Manage(r.ctx, r.Query("realm"), r.Params("id"))
		if err != nil {
			return out, err
		}
		return handle(r, team, in)
	}
}

type adminOrgBody struct {
	orgBody
	PrivateMetadata  json.RawMessage `json:"privateMetadata"`
	PlanSource       string          `json:"planSource" enum:"grant,subscription,trial,free,none"`
	TrialEndsAt      *time.Time      `json:"trialEndsAt"`
	GrantEndsAt      *time.Time      `json:"grantEndsAt"`
	SuspendedByAdmin bool            `json:"suspendedByAdmin"`
	CustomerID       *string         `json:"stripeCustomerId"`
	SubscriptionID   *string         `json:"stripeSubscriptionId"`
	PriceID          *string         `json:"stripePriceId"`
	CreatedAt        time.Time       `json:"createdAt"`
}

func (a *API) shapeAdminOrg(o access.Org) adminOrgBody {
	s := o.Subscription
	return adminOrgBody{
		orgBody: a.shapeOrg(o), PrivateMetadata: o.PrivateMetadata.JSON(), SuspendedByAdmin: o.SuspendedByAdmin, CustomerID: orNull(s.CustomerID),
		SubscriptionID: orNull(s.ProviderID), PriceID: orNull(s.PriceID), CreatedAt: o.CreatedAt,
		PlanSource: string(o.Plan.Source), TrialEndsAt: timeOrNull(s.TrialEndsAt), GrantEndsAt: timeOrNull(s.GrantEndsAt),
	}
}

func (a *API) adminOrg(o access.Org, err error) (adminOrgBody, error) { return a.shapeAdminOrg(o), err }

func (a *AdminRoutes) listOrgs(r *request, _ none) (list[adminOrgBody], error) {
	q := admin.OrgQuery{Realm: r.Query("realm"), Text: r.Query("q"), Status: r.Query("status"), Plan: r.Query("plan"), ExternalID: r.exact("externalId")}
	return listOf(r, func(p page.Request) (page.Of[access.Org], error) { return r.console.Orgs(r.ctx, q, p) }, a.shapeAdminOrg)
}

func (a *AdminRoutes) getOrg(_ *request, team admin.ManagedOrg, _ none) (adminOrgBody, error) {
	return a.shapeAdminOrg(team.Org), nil
}

type newOrgInput struct {
	Name       string  `json:"name"`
	OwnerID    string  `json:"ownerId,omitempty"`
	OwnerEmail string  `json:"ownerEmail,omitempty"`
	Country    *string `json:"country,omitempty"`
	Currency   *string `json:"currency,omitempty"`
	RequireMFA *bool   `json:"requireMfa,omitempty"`
	attached
}

func (a *AdminRoutes) createOrg(r *request, in newOrgInput) (adminOrgBody, error) {
	return a.adminOrg(r.console.CreateOrg(r.ctx, r.Query("realm"), members.NewOrg{
		Details: members.Details{Name: &in.Name, Country: in.Country, Currency: in.Currency, RequireMFA: in.RequireMFA},
		Change:  in.change(), OwnerID: in.OwnerID, OwnerEmail: in.OwnerEmail,
	}))
}

type orgChangeInput struct {
	orgInput
	attached
}

func (a *AdminRoutes) updateOrg(r *request, team admin.ManagedOrg, in orgChangeInput) (adminOrgBody, error) {
	return a.adminOrg(team.Update(r.ctx, members.Details(in.orgInput), in.change()))
}

func deleteOrg(r *request, team admin.ManagedOrg, _ none) (none, error) {
	return none{}, team.Delete(r.ctx)
}

func correctEmail(r *request, in emailInput) (none, error) {
	return none{}, r.console.CorrectEmail(r.ctx, r.Params("id"), in.Email)
}
