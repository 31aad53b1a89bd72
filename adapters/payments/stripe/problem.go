package stripe

import (
	"cmp"
	"context"
	"strings"
	"time"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/dispute"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// disputedInvoice leads from a dispute to its subscription.
const disputedInvoice = "payment_intent.invoice"

func (g *Gateway) disputes() dispute.Client {
	return dispute.Client{B: g.backend, Key: g.config.SecretKey}
}

// Problem fetches an invoice or a dispute.
func (g *Gateway) Problem(ctx context.Context, id string) (billing.Problem, error) {
	switch {
	case id == "":
		return billing.Problem{}, fault.ErrNotFound
	case strings.HasPrefix(id, "in_"):
		found, err := g.invoices().Get(id, &stripego.InvoiceParams{Params: stripego.Params{Context: ctx}})
		if err != nil {
			return billing.Problem{}, translate(err)
		}
		return failedInvoice(found), nil
	}
	params := &stripego.DisputeParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand(disputedInvoice)
	found, err := g.disputes().Get(id, params)
	if err != nil {
		return billing.Problem{}, translate(err)
	}
	return disputeOf(found), nil
}

// Problems lists the disputes, and the drafts that Stripe has failed to finalize. If it cannot list one kind, it still gives the other.
func (g *Gateway) Problems(ctx context.Context, since time.Time) (found []billing.Problem, err error) {
	list, recent := stripego.ListParams{Context: ctx, Limit: new(int64(maxPage))}, &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()}
	params := &stripego.DisputeListParams{ListParams: list, CreatedRange: recent}
	params.AddExpand("data." + disputedInvoice)
	disputes := g.disputes().List(params)
	for disputes.Next() {
		found = append(found, disputeOf(disputes.Dispute()))
	}
	drafts := g.invoices().List(&stripego.InvoiceListParams{
		ListParams: list, CreatedRange: recent, Status: new(string(stripego.InvoiceStatusDraft)),
	})
	for drafts.Next() {
		if p := failedInvoice(drafts.Invoice()); p.State == billing.ProblemOpen {
			found = append(found, p)
		}
	}
	return found, translate(cmp.Or(drafts.Err(), disputes.Err()))
}

func problemAbout(invoice *stripego.Invoice) (p billing.Problem) {
	if invoice != nil && invoice.Customer != nil && invoice.Subscription != nil {
		p.CustomerID, p.SubscriptionID = invoice.Customer.ID, invoice.Subscription.ID
	}
	return p
}

func failedInvoice(invoice *stripego.Invoice) billing.Problem {
	p := problemAbout(invoice)
	p.ID, p.Kind, p.State = invoice.ID, billing.InvoiceFailed, billing.ProblemResolved
	p.Amount, p.OpenedAt = money(invoice.Total, invoice.Currency), moment(invoice.Created)
	if failure := invoice.LastFinalizationError; failure != nil && invoice.Status == stripego.InvoiceStatusDraft {
		p.State, p.Reason = billing.ProblemOpen, cmp.Or(failure.Msg, string(failure.Code))
	}
	return p
}

func disputeOf(found *stripego.Dispute) billing.Problem {
	p := problemAbout(cmp.Or(found.PaymentIntent, &stripego.PaymentIntent{}).Invoice)
	p.ID, p.Kind, p.State, p.Reason = found.ID, billing.Dispute, billing.ProblemResolved, string(found.Reason)
	p.Amount, p.OpenedAt = money(found.Amount, found.Currency), moment(found.Created)
	switch status := string(found.Status); {
	case found.Status == stripego.DisputeStatusLost:
		p.State = billing.ProblemLost
	case strings.HasSuffix(status, "needs_response"), strings.HasSuffix(status, "under_review"):
		p.State = billing.ProblemOpen
	}
	return p
}
