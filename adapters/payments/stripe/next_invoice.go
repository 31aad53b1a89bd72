package stripe

import (
	"cmp"
	"context"
	"slices"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
)

// NextInvoice previews the renewal, which has all that is pending. Where the pending items are invoiced before
// that, they alone are the next invoice.
func (g *Gateway) NextInvoice(ctx context.Context, subscriptionID string) (next billing.NextInvoice, err error) {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil {
		return next, err
	}
	if ended(sub) {
		return g.onlyCredit(ctx, sub)
	}
	preview, err := g.invoices().
		CreatePreview(&stripego.InvoiceCreatePreviewParams{Params: stripego.Params{Context: ctx}, Subscription: &sub.ID})
	if refusal(err).Code == stripego.ErrorCodeInvoiceUpcomingNone {
		return g.onlyCredit(ctx, sub)
	} else if err != nil {
		return next, translate(err)
	}
	lines, err := g.allLines(ctx, preview)
	if err != nil {
		return next, err
	}
	date, total, due := sub.CurrentPeriodEnd, preview.Total, preview.AmountDue
	pending := slices.DeleteFunc(slices.Clone(lines), func(l *stripego.InvoiceLineItem) bool {
		return l.Type != stripego.InvoiceLineItemTypeInvoiceItem
	})
	if early := sub.NextPendingInvoiceItemInvoice; early != 0 && early < date && len(pending) > 0 {
		lines, date, total = pending, early, totalOf(pending)
		due = max(total+preview.StartingBalance, 0)
	}
	amount := func(n int64) billing.Money { return money(n, preview.Currency) }
	next = billing.NextInvoice{Date: moment(date), Total: amount(total), Due: amount(due), Credit: amount(max(-preview.StartingBalance, 0))}
	for _, line := range lines {
		next.Lines = append(next.Lines, billing.InvoiceLine{Description: line.Description, Amount: amount(line.Amount)})
		total -= line.Amount
	}
	if total != 0 {
		next.Lines = append(next.Lines, billing.InvoiceLine{Description: "Discounts and tax", Amount: amount(total)})
	}
	return next, nil
}

// allLines goes on where a preview has only its first lines.
func (g *Gateway) allLines(ctx context.Context, preview *stripego.Invoice) ([]*stripego.InvoiceLineItem, error) {
	if first := cmp.Or(preview.Lines, &stripego.InvoiceLineItemList{}); !first.HasMore {
		return first.Data, nil
	}
	var lines []*stripego.InvoiceLineItem
	listed := g.invoices().ListLines(&stripego.InvoiceListLinesParams{
		ListParams: stripego.ListParams{Context: ctx, Limit: new(int64(maxPage))}, Invoice: &preview.ID,
	})
	for listed.Next() {
		lines = append(lines, listed.InvoiceLineItem())
	}
	return lines, translate(listed.Err())
}

// totalOf adds lines up, with their discounts and any tax that comes on top.
func totalOf(lines []*stripego.InvoiceLineItem) (total int64) {
	for _, line := range lines {
		total += line.Amount
		for _, discount := range line.DiscountAmounts {
			total -= discount.Amount
		}
		for _, tax := range line.TaxAmounts {
			if !tax.Inclusive {
				total += tax.Amount
			}
		}
	}
	return total
}

// onlyCredit is for a subscription that has no further invoice.
func (g *Gateway) onlyCredit(ctx context.Context, sub *stripego.Subscription) (billing.NextInvoice, error) {
	customer, err := g.customers().Get(subscriptionOf(sub).CustomerID, &stripego.CustomerParams{Params: stripego.Params{Context: ctx}})
	if err != nil {
		return billing.NextInvoice{}, translate(err)
	}
	nothing := money(0, sub.Currency)
	return billing.NextInvoice{Total: nothing, Due: nothing, Credit: money(max(-customer.Balance, 0), sub.Currency)}, nil
}
