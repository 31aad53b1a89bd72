package adminapi

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *adminRoutes) orgRoutes() []api.Route {
	setSuspended := func(suspended bool) func(*api.Request, api.None) (adminOrgBody, error) {
		return func(r *api.Request, _ api.None) (adminOrgBody, error) {
			return a.adminOrg(r.Console.SetSuspended(r.Context, r.Params("id"), suspended))
		}
	}
	return append(inAnyRealm(api.Scoped(apikey.Read,
		api.On(api.AdminOnly, "GET /api/admin/orgs", "adminListOrgs", "Search organizations by q, or filter them", a.listOrgs).
			Asks("q", "status", "plan", "externalId").Paged(),
		api.On(api.AdminOnly, "GET /api/admin/orgs/{id}", "adminGetOrg", "Read an organization", api.InOrg(a.getOrg)),
	), api.Scoped(apikey.Write,
		api.On(api.AdminOnly, "POST /api/admin/orgs", "adminCreateOrg", "Create an organization for an owner", a.createOrg).Creates(),
		api.On(api.AdminOnly, "PATCH /api/admin/orgs/{id}", "adminUpdateOrg", "Change an organization", api.InOrg(a.updateOrg)),
		api.On(api.AdminOnly, "DELETE /api/admin/orgs/{id}", "adminDeleteOrg", "Delete an organization and cancel its subscription",
			api.InOrg(deleteOrg)),
	)), api.Scoped(apikey.Write,
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/suspend", "adminSuspendOrg", "Close an organization, whatever it pays",
			setSuspended(true)),
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/restore", "adminRestoreOrg", "Lift an admin's suspension", setSuspended(false)),
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/correct-email", "adminCorrectEmail",
			"Give a pending organization to its buyer's right address", correctEmail),
	)...)
}

type adminOrgBody struct {
	api.OrgBody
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

func (a *adminRoutes) shapeAdminOrg(o access.Org) adminOrgBody {
	s := o.Subscription
	return adminOrgBody{
		OrgBody: a.ShapeOrg(o), PrivateMetadata: o.PrivateMetadata.JSON(), SuspendedByAdmin: o.SuspendedByAdmin,
		CustomerID:     api.OrNull(s.CustomerID),
		SubscriptionID: api.OrNull(s.ProviderID), PriceID: api.OrNull(s.PriceID), CreatedAt: o.CreatedAt,
		PlanSource: string(o.Plan.Source), TrialEndsAt: api.TimeOrNull(s.TrialEndsAt), GrantEndsAt: api.TimeOrNull(s.GrantEndsAt),
	}
}

func (a *adminRoutes) adminOrg(o access.Org, err error) (adminOrgBody, error) {
	return a.shapeAdminOrg(o), err
}

func (a *adminRoutes) listOrgs(r *api.Request, _ api.None) (api.List[adminOrgBody], error) {
	q := admin.OrgQuery{
		Realm: r.Query("realm"), Text: r.Query("q"), Status: r.Query("status"), Plan: r.Query("plan"), ExternalID: exact(r, "externalId"),
	}
	return api.ListOf(r, func(p page.Request) (page.Of[access.Org], error) { return r.Console.Orgs(r.Context, q, p) }, a.shapeAdminOrg)
}

func (a *adminRoutes) getOrg(_ *api.Request, org admin.ManagedOrg, _ api.None) (adminOrgBody, error) {
	return a.shapeAdminOrg(org.Org), nil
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

func (a *adminRoutes) createOrg(r *api.Request, in newOrgInput) (adminOrgBody, error) {
	return a.adminOrg(r.Console.CreateOrg(r.Context, r.Query("realm"), members.NewOrg{
		Details: members.Details{Name: &in.Name, Country: in.Country, Currency: in.Currency, RequireMFA: in.RequireMFA},
		Change:  in.change(), OwnerID: in.OwnerID, OwnerEmail: in.OwnerEmail,
	}))
}

type orgChangeInput struct {
	api.OrgInput
	attached
}

func (a *adminRoutes) updateOrg(r *api.Request, org admin.ManagedOrg, in orgChangeInput) (adminOrgBody, error) {
	return a.adminOrg(org.Update(r.Context, members.Details(in.OrgInput), in.change()))
}

func deleteOrg(r *api.Request, org admin.ManagedOrg, _ api.None) (api.None, error) {
	return api.None{}, org.Delete(r.Context)
}

func correctEmail(r *api.Request, in api.EmailInput) (api.None, error) {
	return api.None{}, r.Console.CorrectEmail(r.Context, r.Params("id"), in.Email)
}
