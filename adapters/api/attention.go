package api

import (
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *AdminRoutes) attentionRoutes() []route {
	return []route{
		on(adminOnly, "GET /api/admin/unbilled-orgs", "adminListUnbilledOrgs", "List the organizations that have access although nobody pays", a.unbilledOrgs).paged().scope(apikey.Read),
		on(adminOnly, "GET /api/admin/refunds", "adminListRefunds", "List the payments that bought no access and are owed back", refundsOwed).paged().scope(apikey.Read),
		on(adminOnly, "POST /api/admin/refunds/{id}/dismiss", "adminDismissRefund", "Take a refund off the list, by its checkoutId", dismissRefund),
		on(adminOnly, "GET /api/admin/payment-problems", "adminListPaymentProblems", "List disputes, and invoices that could not be issued",
			paymentProblems).paged().scope(apikey.Read),
		on(adminOnly, "POST /api/admin/payment-problems/{id}/settle", "adminSettlePaymentProblem", "Take a payment problem off the list",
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
		CheckoutID: c.ID, SubscriptionID: c.SubscriptionID, Email: c.Payer, Plan: c.PlanID, OrgID: orNull(c.OrgID), Reason: string(c.Refusal), CreatedAt: c.CreatedAt,
	}
}

func refundsOwed(r *request, _ none) (list[refundBody], error) {
	return listOf(r, func(p page.Request) (page.Of[billing.Checkout], error) { return r.console.RefundsOwed(r.ctx, p) }, shapeRefund)
}

func dismissRefund(r *request, _ none) (none, error) {
	return none{}, r.console.DismissRefund(r.ctx, r.Params("id"))
}

func (a *AdminRoutes) unbilledOrgs(r *request, _ none) (list[adminOrgBody], error) {
	return listOf(r, func(p page.Request) (page.Of[access.Org], error) { return r.console.UnbilledOrgs(r.ctx, p) }, a.shapeAdminOrg)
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
		ID: p.ID, Kind: string(p.Kind), State: string(p.State), OrgID: orNull(p.OrgID), SubscriptionID: p.SubscriptionID,
		Amount: p.Amount.Amount, Currency: p.Amount.Currency, Reason: p.Reason, OpenedAt: p.OpenedAt,
	}
}

func paymentProblems(r *request, _ none) (list[paymentProblemBody], error) {
	return listOf(r, func(p page.Request) (page.Of[billing.ProblemRecord], error) {
		return r.console.PaymentProblems(r.ctx, p)
	}, shapeProblem)
}

func settleProblem(r *request, _ none) (none, error) {
	return none{}, r.console.SettleProblem(r.ctx, r.Params("id"))
}
