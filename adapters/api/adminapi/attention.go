package adminapi

import (
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *adminRoutes) attentionRoutes() []api.Route {
	return []api.Route{
		api.On(api.AdminOnly, "GET /api/admin/unbilled-orgs", "adminListUnbilledOrgs",
			"List the organizations that have access although nobody pays", a.unbilledOrgs).Paged().Scope(apikey.Read),
		api.On(api.AdminOnly, "GET /api/admin/refunds", "adminListRefunds", "List the payments that bought no access and are owed back",
			refundsOwed).Paged().Scope(apikey.Read),
		api.On(api.AdminOnly, "POST /api/admin/refunds/{id}/dismiss", "adminDismissRefund", "Take a refund off the list, by its checkoutId",
			dismissRefund),
		api.On(api.AdminOnly, "GET /api/admin/payment-problems", "adminListPaymentProblems",
			"List disputes, and invoices that could not be issued",
			paymentProblems).Paged().Scope(apikey.Read),
		api.On(api.AdminOnly, "POST /api/admin/payment-problems/{id}/settle", "adminSettlePaymentProblem", "Take a payment problem off the list",
			settleProblem),
	}
}

// sample is a count, with the first few of what was counted.
type sample[T any] struct {
	Count int `json:"count"`
	Items []T `json:"items"`
}

type waitingMailBody struct {
	Count     int       `json:"count"`
	Since     time.Time `json:"since,omitzero"`
	LastError string    `json:"lastError,omitempty"`
}

type refundBody struct {
	CheckoutID     string    `json:"checkoutId"`
	SubscriptionID string    `json:"subscriptionId"`
	Email          string    `json:"email"`
	Plan           string    `json:"plan"`
	OrgID          *string   `json:"orgId"`
	Reason         string    `json:"reason"`
	CreatedAt      time.Time `json:"createdAt"`
}

func shapeRefund(c billing.Checkout) refundBody {
	return refundBody{
		CheckoutID: c.ID, SubscriptionID: c.SubscriptionID, Email: c.Payer, Plan: c.PlanID, OrgID: api.OrNull(c.OrgID), Reason: string(c.Refusal),
		CreatedAt: c.CreatedAt,
	}
}

func refundsOwed(r *api.Request, _ api.None) (api.List[refundBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[billing.Checkout], error) { return r.Console.RefundsOwed(r.Context, p) }, shapeRefund)
}

func dismissRefund(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.DismissRefund(r.Context, r.Params("id"))
}

func (a *adminRoutes) unbilledOrgs(r *api.Request, _ api.None) (api.List[adminOrgBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[access.Org], error) { return r.Console.UnbilledOrgs(r.Context, p) }, a.shapeAdminOrg)
}

type paymentProblemBody struct {
	ID             string    `json:"id"`
	Kind           string    `json:"kind" enum:"dispute,invoice_failed"`
	State          string    `json:"state" enum:"open,lost"`
	OrgID          *string   `json:"orgId"`
	SubscriptionID string    `json:"subscriptionId"`
	Amount         int64     `json:"amount"`
	Currency       string    `json:"currency"`
	Reason         string    `json:"reason"`
	OpenedAt       time.Time `json:"openedAt"`
}

func shapeProblem(p billing.ProblemRecord) paymentProblemBody {
	return paymentProblemBody{
		ID: p.ID, Kind: string(p.Kind), State: string(p.State), OrgID: api.OrNull(p.OrgID), SubscriptionID: p.SubscriptionID,
		Amount: p.Amount.Amount, Currency: p.Amount.Currency, Reason: p.Reason, OpenedAt: p.OpenedAt,
	}
}

func paymentProblems(r *api.Request, _ api.None) (api.List[paymentProblemBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[billing.ProblemRecord], error) {
		return r.Console.PaymentProblems(r.Context, p)
	}, shapeProblem)
}

func settleProblem(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.SettleProblem(r.Context, r.Params("id"))
}
