package polar

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

type chargePreview struct {
	Base       int64 `json:"base_amount"`
	Metered    int64 `json:"metered_amount"`
	Prorations []struct {
		Label  string `json:"label"`
		Amount int64  `json:"amount"`
	} `json:"prorations"`
	Subtotal int64 `json:"subtotal_amount"`
	Discount int64 `json:"discount_amount"`
	Total    int64 `json:"total_amount"`
	// Balance is negative where credit pays, and positive where a debt is cleared.
	Balance int64 `json:"applied_balance_amount"`
	Due     int64 `json:"due_amount"`
}

// NextInvoice asks what Polar's dashboard asks, since the published API shows neither prorations nor credit.
// Its Credit is only the part that this invoice uses.
func (g *Gateway) NextInvoice(ctx context.Context, subscriptionID string) (next billing.NextInvoice, err error) {
	s, err := g.subscription(ctx, subscriptionID)
	if err != nil || s.Status != billing.Active && s.Status != billing.Trialing {
		// Polar previews no other.
		return next, err
	}
	p, err := read[chargePreview](ctx, g, subscriptions+s.ID+"/charge-preview")
	if err != nil {
		return next, fault.Replace(err, nil)
	}
	line := func(description string, amount int64) {
		if amount != 0 {
			next.Lines = append(next.Lines, billing.InvoiceLine{Description: description, Amount: money(amount, s.Currency)})
		}
	}
	line("Subscription", p.Base)
	line("Usage", p.Metered)
	for _, proration := range p.Prorations {
		line(proration.Label, proration.Amount)
	}
	line("Discount", -p.Discount)
	// Tax that the prices include adds nothing.
	line("Tax", p.Total-p.Subtotal+p.Discount)
	debt := max(p.Balance, 0)
	line("Owed from earlier invoices", debt)
	if !s.Cancelling || len(next.Lines) > 0 {
		next.Date = moment(s.PeriodEnd)
	}
	next.Total, next.Credit, next.Due = money(p.Total+debt, s.Currency), money(max(-p.Balance, 0), s.Currency), money(p.Due, s.Currency)
	return next, nil
}
