package polar

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/foyer-project/foyer/domain/billing"
)

const (
	orders = "/v1/orders/"

	maxInvoices = 100
	// Each invoice's file is a request of its own.
	filesAtOnce = 4
)

// order is a charge, which Foyer calls an invoice.
type order struct {
	ID             string    `json:"id"`
	CreatedAt      time.Time `json:"created_at"`
	Status         string    `json:"status"`
	Total          int64     `json:"total_amount"`
	Currency       string    `json:"currency"`
	Number         string    `json:"invoice_number"`
	HasFile        bool      `json:"is_invoice_generated"`
	SubscriptionID string    `json:"subscription_id"`
	CustomerID     string    `json:"customer_id"`
	Metadata       metadata  `json:"metadata"`
}

var invoiceStatuses = map[string]billing.InvoiceStatus{
	"pending": billing.InvoiceOpen, "paid": billing.InvoicePaid, "partially_refunded": billing.InvoicePaid,
	"refunded": billing.InvoiceRefunded, "void": billing.InvoiceVoid,
}

// Refunded reports whether the order of a paid checkout was free, or is refunded in full.
func (g *Gateway) Refunded(ctx context.Context, checkoutID string) (bool, error) {
	if _, err := byID[checkout](ctx, g, checkouts, checkoutID); err != nil {
		return false, err
	}
	first, err := g.orderOf(ctx, checkoutID)
	return first.Status == "refunded" || first.Status == "paid" && first.Total == 0, err
}

// Invoices lists an account's orders. Those for which Polar has made a file link to it.
func (g *Gateway) Invoices(ctx context.Context, customerID string, limit int) ([]billing.Invoice, error) {
	a, known := parseAccount(customerID)
	if !known || limit < 1 {
		return nil, nil
	}
	query := a.filter()
	query["status"] = []string{"pending", "paid", "partially_refunded", "refunded", "void"}
	query.Set("sorting", "-created_at")
	query.Set("limit", strconv.Itoa(min(limit, maxInvoices)))
	found, err := list[order](ctx, g, orders, query)
	if err != nil {
		return nil, err
	}
	invoices := make([]billing.Invoice, len(found.Items))
	var files errgroup.Group
	files.SetLimit(filesAtOnce)
	for i, o := range found.Items {
		invoices[i] = billing.Invoice{
			ID: o.ID, Number: o.Number, IssuedAt: o.CreatedAt.UTC(), Total: money(o.Total, o.Currency), Status: invoiceStatuses[o.Status],
		}
		if o.HasFile {
			files.Go(func() error {
				file, err := read[invoiceFile](ctx, g, orders+o.ID+"/invoice")
				invoices[i].PDFURL = file.URL
				return err
			})
		}
	}
	if err := files.Wait(); err != nil {
		g.config.Logger.WarnContext(ctx, "an invoice is listed without its file", "error", err)
	}
	return invoices, nil
}

type invoiceFile struct {
	URL string `json:"url"`
}

// wholeCurrencies are those that Polar counts in whole units. It counts all others in hundredths,
// also where nobody uses those.
var wholeCurrencies = strings.Fields("BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF")

func money(amount int64, currency string) billing.Money {
	currency, units := strings.ToUpper(currency), float64(amount)
	if !slices.Contains(wholeCurrencies, currency) {
		units /= 100
	}
	return billing.Money{Amount: int64(math.Round(units * billing.MinorUnits(currency))), Currency: currency}
}
