package stripefake

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

func (s *Server) accountOf(customerID string) *ledger.Account {
	return &cmp.Or(find(s.customers, customerID), &Customer{}).Account
}

func (s *Server) bill(sub *Subscription, reason string) *Invoice {
	sub.price = s.price(sub.PriceID)
	if sub.Status == "trialing" && reason == "subscription_create" {
		return s.issue(sub, reason, nil)
	}
	return s.issue(sub, reason, sub.item(sub.price, sub.Quantity).Charge())
}

// issue makes an invoice of some lines and the prorations that have been waiting.
func (s *Server) issue(sub *Subscription, reason string, lines ledger.Lines) *Invoice {
	invoice := &Invoice{
		ID: newID("in"), Object: "invoice", CustomerID: sub.CustomerID, SubscriptionID: sub.ID, Status: "draft", BillingReason: reason,
		Created: s.timeOf(sub.CustomerID).Unix(), Currency: s.price(sub.PriceID).Currency,
	}
	invoice.Bill.Lines, sub.Pending = slices.Concat(sub.Pending, lines), nil
	invoice.Total = invoice.Bill.Lines.Total()
	s.invoices, sub.LatestInvoiceID = append(s.invoices, invoice), invoice.ID
	if sub.cannotFinalize {
		invoice.FinalizationError = &apiError{"customer_tax_location_invalid", "The customer's location isn't recognized."}
		s.emitInvoice("finalization_failed", invoice)
	} else {
		s.finalize(invoice)
	}
	return invoice
}

func (s *Server) finalize(invoice *Invoice) {
	account := s.accountOf(invoice.CustomerID)
	invoice.StartingBalance = -account.Credit
	invoice.Bill = account.Issue(invoice.Bill.Lines)
	invoice.Status, invoice.PaymentStatus, invoice.AmountDue, invoice.FinalizationError = "open", "processing", invoice.Bill.Due, nil
	invoice.Transitions.FinalizedAt = s.timeOf(invoice.CustomerID).Unix()
	invoice.Number, invoice.URL = fmt.Sprintf("FAKE-%04d", slices.Index(s.invoices, invoice)+1), s.URL+"/invoice/"+invoice.ID
}

func (s *Server) declines(sub *Subscription) bool {
	return sub.declines || cmp.Or(find(s.customers, sub.CustomerID), &Customer{}).declines
}

// collect charges an invoice. One that is sent stays open, and so does the subscription while one is a draft.
func (s *Server) collect(sub *Subscription, invoice *Invoice) {
	switch {
	case invoice.Status != "open", sub.CollectionMethod == sendInvoice && invoice.AmountDue > 0:
	case s.declines(sub) && invoice.AmountDue > 0:
		s.decline(invoice)
		if sub.Status != "canceled" {
			sub.Status = "past_due"
		}
	default:
		s.settle(invoice)
		if sub.Status == "past_due" {
			sub.Status = "active"
		}
	}
}

func (s *Server) payDue(sub *Subscription) {
	sub.Status = "active"
	for _, invoice := range s.invoices {
		if invoice.SubscriptionID == sub.ID && invoice.Status == "open" && !sub.waitsFor(invoice) {
			s.settle(invoice)
		}
	}
}

func (s *Server) settle(invoice *Invoice) {
	invoice.Status, invoice.PaymentStatus, invoice.AmountPaid = "paid", "succeeded", invoice.AmountDue
	invoice.AttemptCount++
	s.accountOf(invoice.CustomerID).Collect(invoice.Bill)
	s.emitInvoice("paid", invoice)
}

func (s *Server) decline(invoice *Invoice) {
	invoice.PaymentStatus = "requires_payment_method"
	invoice.AttemptCount++
	s.emitInvoice("payment_failed", invoice)
}

func (s *Server) void(invoice *Invoice) {
	invoice.Status = "void"
	s.accountOf(invoice.CustomerID).Void(invoice.Bill)
}

// BlockInvoices keeps a subscription's further invoices from being finalized, as a wrong tax address does.
func (s *Server) BlockInvoices(subscriptionID string) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error { sub.cannotFinalize = true; return nil })
}

// UnblockInvoices ends BlockInvoices, and finalizes and charges the drafts.
func (s *Server) UnblockInvoices(subscriptionID string) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error {
		sub.cannotFinalize = false
		for _, invoice := range s.invoices {
			if invoice.SubscriptionID == sub.ID && invoice.Status == "draft" {
				s.finalize(invoice)
				s.emitInvoice("finalized", invoice)
				s.collect(sub, invoice)
			}
		}
		return nil
	})
}
