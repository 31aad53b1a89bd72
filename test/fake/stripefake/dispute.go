package stripefake

import (
	"errors"
	"net/http"
	"slices"
)

// Dispute is a payment that its payer's bank has taken back.
type Dispute struct {
	ID       string `json:"id"`
	Object   string `json:"object"`
	Amount   int64  `json:"amount"`
	Currency string `json:"currency"`
	Reason   string `json:"reason"`
	Status   string `json:"status"`
	Created  int64  `json:"created"`
	ChargeID string `json:"charge"`

	invoiceID string
}

func (d Dispute) id() string { return d.ID }

// Dispute opens one about a subscription's latest payment. The subscription stays as it is.
func (s *Server) Dispute(subscriptionID string) (disputeID string) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error {
		for _, invoice := range slices.Backward(s.invoices) {
			disputed := slices.ContainsFunc(s.disputes, func(d *Dispute) bool { return d.invoiceID == invoice.ID })
			if invoice.SubscriptionID != sub.ID || invoice.AmountPaid == 0 || disputed {
				continue
			}
			d := &Dispute{
				ID: newID("dp"), Object: "dispute", Amount: invoice.AmountPaid, Currency: invoice.Currency, Reason: "fraudulent",
				Status: "needs_response", Created: s.timeOf(sub.CustomerID).Unix(), ChargeID: "ch_" + invoice.ID, invoiceID: invoice.ID,
			}
			s.accountOf(sub.CustomerID).TakeBack(invoice.Bill)
			s.disputes, disputeID = append(s.disputes, d), d.ID
			emit(s, "charge.dispute.created", func(Shape) Dispute { return *d })
			return nil
		}
		return errors.New("no payment is left to dispute")
	})
	return disputeID
}

// CloseDispute decides one. If it is won, the money comes back.
func (s *Server) CloseDispute(disputeID string, won bool) Dispute {
	s.t.Helper()
	return with(s, &s.disputes, disputeID, func(d *Dispute) error {
		if d.Status = "lost"; won {
			invoice := find(s.invoices, d.invoiceID)
			s.accountOf(invoice.CustomerID).Collect(invoice.Bill)
			d.Status = "won"
		}
		emit(s, "charge.dispute.closed", func(Shape) Dispute { return *d })
		return nil
	})
}

type expandedDispute struct {
	Dispute
	Payment struct {
		ID      string      `json:"id"`
		Invoice invoiceJSON `json:"invoice"`
	} `json:"payment_intent"`
}

func (s *Server) expand(d *Dispute) (expanded expandedDispute) {
	expanded.Dispute, expanded.Payment.ID = *d, "pi_"+d.invoiceID
	expanded.Payment.Invoice = find(s.invoices, d.invoiceID).in(Shape2024)
	return expanded
}

func (s *Server) showDispute(r *http.Request, d *Dispute) reply {
	if r.Form.Get("expand[0]") == "payment_intent.invoice" {
		return ok(s.expand(d))
	}
	return ok(d)
}

func (s *Server) listDisputes(r *http.Request) reply {
	if r.Form.Get("expand[0]") != "data.payment_intent.invoice" {
		return ok(listOf(s.disputes...))
	}
	var found []expandedDispute
	for _, d := range slices.Backward(s.disputes) {
		if d.Created >= number(r.Form.Get("created[gte]"), 0) {
			found = append(found, s.expand(d))
		}
	}
	return ok(listOf(found...))
}
