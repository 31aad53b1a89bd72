package stripefake

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

func showInvoice(_ *http.Request, invoice *Invoice) reply { return ok(invoice.in(Shape2024)) }

func (s *Server) listInvoices(r *http.Request) reply {
	var found []invoiceJSON
	for _, invoice := range slices.Backward(s.invoices) {
		if matches(r, "subscription", invoice.SubscriptionID) && matches(r, "status", invoice.Status) &&
			matches(r, "customer", invoice.CustomerID) && invoice.Created >= number(r.Form.Get("created[gte]"), 0) {
			found = append(found, invoice.in(Shape2024))
		}
	}
	return ok(listOf(found...))
}

// voidInvoice also withdraws the pending update that waits for the invoice.
func (s *Server) voidInvoice(r *http.Request, invoice *Invoice) reply {
	if invoice.Status != "open" {
		return invalid("", "You can only pass in open invoices. This invoice isn't open.")
	}
	if sub := find(s.subscriptions, invoice.SubscriptionID); sub.waitsFor(invoice) {
		s.dropPendingUpdate(sub)
		s.emitSubscription("updated", sub)
	} else {
		s.void(invoice)
	}
	return showInvoice(r, invoice)
}

func (s *Server) payInvoice(r *http.Request, invoice *Invoice) reply {
	sub := find(s.subscriptions, invoice.SubscriptionID)
	switch {
	case invoice.Status != "open":
		return invalid("", "The invoice is not open")
	case s.declines(sub):
		s.decline(invoice)
		return refuse(http.StatusPaymentRequired, "card_declined", "", "Your card was declined.")
	case sub.waitsFor(invoice):
		s.payPendingUpdate(sub)
	default:
		s.settle(invoice)
		if sub.Status == "past_due" && sub.LatestInvoiceID == invoice.ID {
			sub.Status = "active"
		}
	}
	s.emitSubscription("updated", sub)
	return showInvoice(r, invoice)
}

func (s *Server) listPendingItems(r *http.Request) reply {
	var pending ledger.Lines
	for _, sub := range s.subscriptions {
		if matches(r, "customer", sub.CustomerID) {
			pending = append(pending, sub.Pending...)
		}
	}
	return ok(firstOf(linesOf(ledger.Bill{Lines: pending}), number(r.Form.Get("limit"), 10)))
}

// upcoming gives the lines of the renewal, which has all that is pending, or of the last invoice.
func (s *Server) upcoming(sub *Subscription) ledger.Lines {
	if sub.Status == "canceled" || sub.ends() {
		return sub.Pending
	}
	price, quantity := s.scheduled(sub)
	return slices.Concat(sub.Pending, sub.item(s.price(cmp.Or(price, sub.PriceID)), cmp.Or(quantity, sub.Quantity)).Charge())
}

func listLines(r *http.Request, preview *Invoice) reply {
	all := linesOf(preview.Bill)
	seen := slices.IndexFunc(all, func(l line) bool { return l.ID == r.Form.Get("starting_after") })
	return ok(firstOf(all[seen+1:], number(r.Form.Get("limit"), 10)))
}

func (s *Server) previewInvoice(r *http.Request) reply {
	sub := find(s.subscriptions, r.Form.Get("subscription"))
	if sub == nil {
		return missing(http.StatusNotFound, "subscription", r.Form.Get("subscription"))
	}
	detail := func(name string) string {
		head, rest, _ := strings.Cut(name, "[")
		return r.Form.Get(strings.TrimSuffix("subscription_details["+head+"]["+rest, "["))
	}
	lines := s.upcoming(sub)
	if detail("items[0][id]") != "" {
		c, refusal := s.readChange(sub, detail)
		if refusal.status != 0 {
			return refusal
		}
		lines = slices.Concat(sub.Pending, c.lines)
		if !c.invoicesNow {
			lines = append(lines, sub.item(c.price, c.quantity).Charge()...)
		}
	}
	if len(lines) == 0 {
		return refuse(http.StatusNotFound, "invoice_upcoming_none", "", "No upcoming invoices for customer: "+sub.CustomerID)
	}
	account := s.accountOf(sub.CustomerID)
	bill := account.Preview(lines)
	preview := &Invoice{
		ID: newID("upcoming_in"), Object: "invoice", Status: "draft", Created: sub.PeriodEnd, Currency: s.price(sub.PriceID).Currency,
		Total: lines.Total(), AmountDue: bill.Due, StartingBalance: -account.Credit, Bill: bill,
	}
	s.previews = append(s.previews, preview)
	return showInvoice(r, preview)
}
