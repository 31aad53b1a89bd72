package stripe

import (
	"context"
	"math"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// maxPage is the most that Stripe lists at once.
const maxPage = 100

// Invoices lists a customer's invoices, the newest first. Stripe still calls a refunded one paid.
func (g *Gateway) Invoices(ctx context.Context, customerID string, limit int) (found []billing.Invoice, err error) {
	if customerID == "" {
		// Without the filter, Stripe would list everybody's.
		return nil, nil
	}
	// One more, since a renewal's invoice is a draft for its first hour.
	listed := g.invoices().List(&stripego.InvoiceListParams{
		ListParams: stripego.ListParams{Context: ctx, Limit: new(int64(min(limit+1, maxPage)))}, Customer: &customerID,
	})
	for len(found) < limit && listed.Next() {
		if invoice := listed.Invoice(); invoice.Status != stripego.InvoiceStatusDraft {
			found = append(found, invoiceOf(invoice))
		}
	}
	return found, fault.Replace(translate(listed.Err()), nil)
}

func invoiceOf(found *stripego.Invoice) billing.Invoice {
	invoice := billing.Invoice{
		ID: found.ID, Number: found.Number, IssuedAt: moment(found.Created), Total: money(found.Total, found.Currency),
		Status: billing.InvoiceVoid, URL: found.HostedInvoiceURL, PDFURL: found.InvoicePDF,
	}
	switch found.Status {
	case stripego.InvoiceStatusOpen:
		invoice.Status = billing.InvoiceOpen
	case stripego.InvoiceStatusPaid:
		invoice.Status = billing.InvoicePaid
	}
	return invoice
}

// money turns an amount in Stripe's units into one in the currency's own.
func money(amount int64, currency stripego.Currency) billing.Money {
	code := strings.ToUpper(string(currency))
	return billing.Money{Amount: int64(math.Round(float64(amount) * billing.MinorUnits(code) / minorUnits(code))), Currency: code}
}
