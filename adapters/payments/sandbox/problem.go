package sandbox

import (
	"context"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// problem is one with the invoice that it is about.
type problem struct {
	billing.Problem
	InvoiceID string
	// Told is set once an event has gone out for the present state.
	Told bool
}

func (st *state) report(kind billing.ProblemKind, invoice *Invoice, reason string) {
	amount := invoice.Total
	if kind == billing.Dispute {
		amount.Amount = invoice.Bill.Due
	}
	st.Problems = append(st.Problems, problem{InvoiceID: invoice.ID, Problem: billing.Problem{
		ID: string(kind) + "_" + invoice.ID, Kind: kind, State: billing.ProblemOpen, Amount: amount, Reason: reason,
		CustomerID: invoice.CustomerID, SubscriptionID: invoice.SubscriptionID, OpenedAt: st.now,
	}})
}

// problemNews gives an event for each problem that is new or has changed.
func (st *state) problemNews() (hints []billing.Hint) {
	for i, p := range st.Problems {
		if !p.Told {
			st.Problems[i].Told, hints = true, append(hints, billing.Hint{Type: string(p.Kind) + "." + string(p.State), ProblemID: p.ID})
		}
	}
	return hints
}

// closeProblems ends a subscription's open problems of a kind, and gives their invoices.
func (st *state) closeProblems(sub *subscription, kind billing.ProblemKind, as billing.ProblemState) (invoices []*Invoice) {
	for i, p := range st.Problems {
		if invoice, err := st.invoice(p.InvoiceID); err == nil && p.SubscriptionID == sub.ID && p.Kind == kind && p.State == billing.ProblemOpen {
			st.Problems[i].State, st.Problems[i].Told, invoices = as, false, append(invoices, invoice)
		}
	}
	return invoices
}

// Problem implements ports.ProblemReader.
func (s *Sandbox) Problem(_ context.Context, id string) (billing.Problem, error) {
	found, err := look(s, func(st *state) (*problem, error) {
		return newest(st.Problems, func(p problem) bool { return p.ID == id })
	})
	return found.Problem, err
}

// Problems implements ports.ProblemReader.
func (s *Sandbox) Problems(_ context.Context, since time.Time) (found []billing.Problem, err error) {
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	for _, p := range st.Problems {
		if !p.OpenedAt.Before(since) {
			found = append(found, p.Problem)
		}
	}
	return found, nil
}

// Dispute has the customer's bank take their latest payment back.
func (s *Sandbox) Dispute(ctx context.Context, customerID string) error {
	return s.amend(ctx, byCustomer(customerID), func(st *state, sub *subscription) error {
		invoice, err := newest(st.Invoices, func(i Invoice) bool {
			disputed := slices.ContainsFunc(st.Problems, func(p problem) bool { return p.Kind == billing.Dispute && p.InvoiceID == i.ID })
			return i.SubscriptionID == sub.ID && i.Status == billing.InvoicePaid && i.Bill.Due > 0 && !disputed
		})
		if err != nil {
			return conflict("No payment is left to dispute.")
		}
		st.account(customerID).TakeBack(invoice.Bill)
		st.report(billing.Dispute, invoice, "fraudulent")
		return nil
	})
}

// CloseDispute decides the customer's open disputes. If they are won, the money comes back.
func (s *Sandbox) CloseDispute(ctx context.Context, customerID string, won bool) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		if !won {
			st.closeProblems(sub, billing.Dispute, billing.ProblemLost)
			return
		}
		for _, invoice := range st.closeProblems(sub, billing.Dispute, billing.ProblemResolved) {
			st.account(customerID).Collect(invoice.Bill)
		}
	})
}

// FailInvoices keeps further invoices from being issued, as a wrong tax address does. Ending that issues and charges them.
func (s *Sandbox) FailInvoices(ctx context.Context, customerID string, fail bool) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		if sub.InvoicesFail = fail; fail {
			return
		}
		for _, invoice := range st.closeProblems(sub, billing.InvoiceFailed, billing.ProblemResolved) {
			st.finalize(invoice)
			st.pay(invoice)
		}
	})
}
