package event

import (
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

// The events of disputes, and of invoices that the provider could not issue. All but the last are published.
const (
	DisputeOpened   Type = "subscription.dispute_opened"
	DisputeClosed   Type = "subscription.dispute_closed"
	InvoiceFailed   Type = "subscription.invoice_failed"
	InvoiceResolved Type = "subscription.invoice_resolved"
	ProblemSettled  Type = "admin.payment_problem_settled"
)

// OfProblemState gives the type that announces a problem's present state.
func OfProblemState(p billing.Problem) Type {
	switch open := p.State == billing.ProblemOpen; {
	case p.Kind == billing.Dispute && open:
		return DisputeOpened
	case p.Kind == billing.Dispute:
		return DisputeClosed
	case open:
		return InvoiceFailed
	}
	return InvoiceResolved
}

// OfProblem describes one. The organization is zero where it is gone.
func OfProblem(t Type, p billing.ProblemRecord, o tenant.Tenant, now time.Time) Event {
	e := Event{Type: t, Realm: realm.Platform, OrgID: p.OrgID}
	if o.ID != "" {
		e = OfOrg(t, o, now)
	}
	return e.With("problemId", p.ID).With("state", string(p.State)).With("subscriptionId", p.SubscriptionID).With("reason", p.Reason).
		With("amount", strconv.FormatInt(p.Amount.Amount, 10)).With("currency", p.Amount.Currency)
}
