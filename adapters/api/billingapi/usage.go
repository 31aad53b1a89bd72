package billingapi

import (
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/usage"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// usageRoutes count and read what organizations use of their quotas.
type usageRoutes struct {
	*api.API
	usage *usage.Service
}

// MountUsage adds the routes.
func MountUsage(core *api.API, usage *usage.Service) {
	a := &usageRoutes{core, usage}
	a.AddToPlatform("Usage", []api.Route{
		api.On(api.AdminOnly, "POST /api/admin/orgs/{id}/usage", "adminReportUsage", "Count usage against a quota", a.count).Scope(apikey.Usage).
			Idempotent(),
		api.On(api.AdminOnly, "GET /api/admin/orgs/{id}/usage", "adminGetUsage", "Read an organization's usage this month",
			func(r *api.Request, _ api.None) (api.List[usageBody], error) {
				return shapeUsages(a.usage.ReadAny(r.Context, r.Console, r.Params("id")))
			}).Scope(apikey.Read),
		api.On(api.Bearer, "GET /api/billing/usage", "getUsage", "Read the active organization's usage this month",
			func(r *api.Request, _ api.None) (api.List[usageBody], error) {
				return shapeUsages(a.usage.Read(r.Context, r.Actor))
			}).Within(access.Work),
	})
}

type usageInput struct {
	Meter  string `json:"meter"`
	Amount *int64 `json:"amount"`
}

type usageBody struct {
	Meter     string    `json:"meter"`
	Used      int64     `json:"used"`
	Limit     int64     `json:"limit"`
	Remaining int64     `json:"remaining"`
	ResetsAt  time.Time `json:"resetsAt"`
}

func (a *usageRoutes) count(r *api.Request, in usageInput) (usageBody, error) {
	if in.Amount == nil {
		return usageBody{}, fault.Invalid("amount", "Send how much to count, such as 1.")
	}
	u, err := a.usage.Count(r.Context, r.Console, r.Params("id"), in.Meter, *in.Amount)
	return shapeUsage(u), err
}

func shapeUsage(u billing.Usage) usageBody {
	return usageBody{Meter: u.Meter, Used: u.Used, Limit: u.Limit, Remaining: u.Remaining(), ResetsAt: u.ResetsAt}
}

func shapeUsages(all []billing.Usage, err error) (api.List[usageBody], error) {
	return api.List[usageBody]{Items: api.Each(all, shapeUsage)}, err
}
