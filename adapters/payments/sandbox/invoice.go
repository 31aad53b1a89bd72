package sandbox

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
)

// Invoice is a bill with what its page shows.
type Invoice struct {
	billing.Invoice
	CustomerID, SubscriptionID string
	Bill                       ledger.Bill
}

// draft is the status of an invoice that could not be issued. No list has it.
const draft billing.InvoiceStatus = "draft"

func (st *state) account(customerID string) *ledger.Account {
	if st.Accounts[customerID] == nil {
		st.Accounts[customerID] = &ledger.Account{}
	}
	return st.Accounts[customerID]
}

// issue opens an invoice of some lines and the prorations that have been waiting.
func (st *state) issue(sub *subscription, lines ledger.Lines, at time.Time) *Invoice {
	lines, sub.Pending = slices.Concat(sub.Pending, lines), nil
	number := fmt.Sprintf("SANDBOX-%04d", len(st.Invoices)+1)
	st.Invoices = append(st.Invoices, Invoice{
		CustomerID: sub.CustomerID, SubscriptionID: sub.ID, Bill: ledger.Bill{Lines: lines},
		Invoice: billing.Invoice{ID: "in_" + sub.ID + number, Number: number, IssuedAt: at, Total: sub.money(lines.Total()), Status: draft},
	})
	invoice := &st.Invoices[len(st.Invoices)-1]
	if sub.InvoicesFail {
		st.report(billing.InvoiceFailed, invoice, "The customer's address is not enough to work out the tax.")
	} else {
		st.finalize(invoice)
	}
	return invoice
}

func (st *state) finalize(invoice *Invoice) {
	invoice.Status, invoice.Bill = billing.InvoiceOpen, st.account(invoice.CustomerID).Issue(invoice.Bill.Lines)
}

func (st *state) pay(invoice *Invoice) {
	if invoice.Status == billing.InvoiceOpen {
		invoice.Status = billing.InvoicePaid
		st.account(invoice.CustomerID).Collect(invoice.Bill)
	}
}

func (st *state) void(invoice *Invoice) {
	if invoice.Status == billing.InvoiceOpen {
		invoice.Status = billing.InvoiceVoid
		st.account(invoice.CustomerID).Void(invoice.Bill)
	}
}

// closeInvoices pays or voids a subscription's, except that of an upgrade which waits.
func (st *state) closeInvoices(sub *subscription, settle func(*Invoice)) {
	for i, invoice := range st.Invoices {
		if invoice.SubscriptionID == sub.ID && invoice.ID != sub.Upgrade.InvoiceID {
			settle(&st.Invoices[i])
		}
	}
}

func (st *state) invoice(id string) (*Invoice, error) {
	return newest(st.Invoices, func(invoice Invoice) bool { return invoice.ID == id })
}

func (st *state) invoicesOf(customerID string) (newestFirst []Invoice) {
	for _, invoice := range slices.Backward(st.Invoices) {
		if invoice.CustomerID == customerID && invoice.Status != draft {
			newestFirst = append(newestFirst, invoice)
		}
	}
	return newestFirst
}

// Invoices implements ports.InvoiceLister. Each is shown in the portal.
func (s *Sandbox) Invoices(_ context.Context, customerID string, limit int) (found []billing.Invoice, err error) {
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	for _, invoice := range st.invoicesOf(customerID) {
		invoice.URL = s.portalURL(customerID) + "#" + invoice.Number
		found = append(found, invoice.Invoice)
	}
	return found[:min(limit, len(found))], nil
}

// NextInvoice implements ports.NextInvoiceReader.
func (s *Sandbox) NextInvoice(_ context.Context, subscriptionID string) (billing.NextInvoice, error) {
	return look(s, func(st *state) (*billing.NextInvoice, error) {
		sub, err := st.subscription(subscriptionID)
		if err != nil {
			return nil, err
		}
		lines, date := slices.Concat(sub.Pending, sub.renewal()), sub.Period.End
		if sub.pendingComesFirst() {
			lines, date = sub.Pending, sub.PendingUntil
		}
		if len(lines) == 0 || sub.Status == billing.Canceled {
			lines, date = nil, time.Time{}
		}
		account := st.account(sub.CustomerID)
		next := &billing.NextInvoice{
			Date: date, Total: sub.money(lines.Total()), Credit: sub.money(account.Credit), Due: sub.money(account.Preview(lines).Due),
		}
		for _, line := range lines {
			next.Lines = append(next.Lines, billing.InvoiceLine{Description: line.Description, Amount: sub.money(line.Amount)})
		}
		return next, nil
	})
}
