package billingapi

import (
	"cmp"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/domain/billing"
)

// All amounts are in the currency's smallest unit.
type statementBody struct {
	NextInvoice    *nextInvoiceBody    `json:"nextInvoice"`
	Credit         int64               `json:"credit"`
	Currency       *string             `json:"currency"`
	WaitingPayment *waitingPaymentBody `json:"waitingPayment"`
	InvoiceEmail   *string             `json:"invoiceEmail"`
}

type nextInvoiceBody struct {
	Date      time.Time         `json:"date"`
	Lines     []invoiceLineBody `json:"lines"`
	Total     int64             `json:"total"`
	AmountDue int64             `json:"amountDue"`
}

type invoiceLineBody struct {
	Description string `json:"description"`
	Amount      int64  `json:"amount"`
}

type waitingPaymentBody struct {
	PlanID    *string    `json:"planId"`
	Interval  *string    `json:"interval" enum:"day,week,month,year"`
	AmountDue int64      `json:"amountDue"`
	URL       *string    `json:"url"`
	ExpiresAt *time.Time `json:"expiresAt"`
}

func (a *billingRoutes) statement(r *api.Request, _ api.None) (statementBody, error) {
	st, err := a.payments.Statement(r.Context, r.Actor)
	next, waiting := st.Next, st.Waiting
	body := statementBody{
		Credit: next.Credit.Amount, Currency: api.OrNull(cmp.Or(next.Total.Currency, next.Credit.Currency, waiting.Due.Currency)),
		InvoiceEmail: api.OrNull(st.Email),
	}
	if !next.Date.IsZero() {
		lines := api.Each(next.Lines, func(l billing.InvoiceLine) invoiceLineBody { return invoiceLineBody{l.Description, l.Amount.Amount} })
		body.NextInvoice = &nextInvoiceBody{Date: next.Date, Lines: lines, Total: next.Total.Amount, AmountDue: next.Due.Amount}
	}
	if waiting.PriceID != "" {
		body.WaitingPayment = &waitingPaymentBody{
			PlanID: api.OrNull(st.WaitingFor.ID), Interval: api.OrNull(st.WaitingFor.Price.Interval), AmountDue: waiting.Due.Amount,
			URL: api.OrNull(waiting.PayURL), ExpiresAt: api.TimeOrNull(waiting.ExpiresAt),
		}
	}
	return body, err
}
