package adminapi

import "github.com/foyer-project/foyer/adapters/api"

// grantRoutes give organizations plans and trials without payment.
func (a *adminRoutes) grantRoutes() []api.Route {
	return []api.Route{
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/trial", "adminSetTrial", "Move the end of a trial, or begin one", a.setTrial),
		api.On(api.AdminOnly, "PUT /api/admin/orgs/{id}/grant", "adminGrantPlan", "Give a plan without payment", a.grant),
		api.On(api.AdminOnly, "DELETE /api/admin/orgs/{id}/grant", "adminRevokeGrant", "Take a granted plan back",
			func(r *api.Request, _ api.None) (api.None, error) {
				_, err := r.Console.RevokeGrant(r.Context, r.Params("id"))
				return api.None{}, err
			}),
	}
}

type trialInput struct {
	EndsAt string `json:"endsAt"`
}

func (a *adminRoutes) setTrial(r *api.Request, in trialInput) (adminOrgBody, error) {
	endsAt, err := api.Instant("endsAt", in.EndsAt)
	if err != nil {
		return adminOrgBody{}, err
	}
	org, err := r.Console.SetTrial(r.Context, r.Params("id"), endsAt)
	return a.shapeAdminOrg(org), err
}

type grantInput struct {
	PlanID string `json:"planId"`
	Until  string `json:"until,omitempty"`
}

func (a *adminRoutes) grant(r *api.Request, in grantInput) (adminOrgBody, error) {
	until, err := api.Instant("until", in.Until)
	if err != nil {
		return adminOrgBody{}, err
	}
	org, err := r.Console.GrantPlan(r.Context, r.Params("id"), in.PlanID, until)
	return a.shapeAdminOrg(org), err
}
