package api

import (
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/usage"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// UsageRoutes count and read what organizations use of their quotas.
type UsageRoutes struct {
	*API
	Usage *usage.Service
}

// Mount adds the routes.
func (a *UsageRoutes) Mount() {
	a.addToPlatform("Usage", []route{
		on(adminOnly, "POST /api/admin/orgs/{id}/usage", "adminReportUsage", "Count usage against a quota", a.count).scope(apikey.Usage).idempotent(),
		on(adminOnly, "GET /api/admin/orgs/{id}/usage", "adminGetUsage", "Read an organization's usage this month", func(r *request, _ none) (list[usageBody], error) {
			return shapeUsages(a.Usage.ReadAny(r.ctx, r.console, r.Params("id")))
		}).scope(apikey.Read),
		on(bearer, "GET /api/billing/usage", "getUsage", "Read the active organization's usage this month", func(r *request, _ none) (list[usageBody], error) {
			return shapeUsages(a.Usage.Read(r.ctx, r.actor))
		}).within(access.Work),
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

func (a *UsageRoutes) count(r *request, in usageInput) (usageBody, error) {
	if in.Amount == nil {
		return usageBody{}, fault.Invalid("amount", "Send how much to count, such as 1.")
	}
	u, err := a.Usage.Count(r.ctx, r.console, r.Params("id"), in.Meter, *in.Amount)
	return shapeUsage(u), err
}

func shapeUsage(u billing.Usage) usageBody {
	return usageBody{Meter: u.Meter, Used: u.Used, Limit: u.Limit, Remaining: u.Remaining(), ResetsAt: u.ResetsAt}
}

func shapeUsages(all []billing.Usage, err error) (list[usageBody], error) {
	return list[usageBody]{Items: each(all, shapeUsage)}, err
}
