package polarfake

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

type order struct {
	record
	subscription           *subscription
	status, reason, number string
	bill                   ledger.Bill
}

// issue makes an order of some lines and the prorations that are pending. It is not paid yet.
func (s *Server) issue(sub *subscription, reason string, lines ledger.Lines) *order {
	o := &order{
		record: s.newRecord(), subscription: sub, status: "pending", reason: reason, number: fmt.Sprintf("EXAMPLE-%04d", len(s.orders)+1),
		bill: sub.customer.account.Issue(slices.Concat(sub.pending, lines)),
	}
	s.orders, sub.pending = append(s.orders, o), nil
	return o
}

func (o *order) pay() {
	o.status = "paid"
	o.subscription.customer.account.Collect(o.bill)
}

// chargeNow makes the order of a change. Where that cannot be paid there is none, and the change must not be made.
func (s *Server) chargeNow(sub *subscription, lines ledger.Lines) (paid bool) {
	if sub.declines && sub.customer.account.Preview(slices.Concat(sub.pending, lines)).Due > 0 {
		return false
	}
	s.issue(sub, "subscription_update", lines).pay()
	return true
}

func (s *Server) getInvoice(r request) answer {
	if o := find(s.orders, r.PathValue("id")); o != nil && o.status == "paid" {
		return answer{http.StatusOK, object{"url": s.URL + "/invoices/" + o.number + ".pdf"}}
	}
	return notFound()
}

func (s *Server) previewCharge(r request) answer {
	sub := find(s.subscriptions, r.PathValue("id"))
	if sub == nil || sub.status != "active" && sub.status != "trialing" {
		return notFound()
	}
	var base int64
	if !sub.cancelling {
		base = cmp.Or(sub.nextProduct, sub.product).cost(cmp.Or(sub.nextSeats, sub.seats))
	}
	prorations := []object{}
	for _, line := range sub.pending {
		prorations = append(prorations, object{"label": line.Description, "amount": line.Amount})
	}
	bill := sub.customer.account.Preview(append(ledger.Lines{{Amount: base}}, sub.pending...))
	return answer{http.StatusOK, object{
		"base_amount": base, "proration_amount": sub.pending.Total(), "prorations": prorations,
		"applied_balance_amount": -max(bill.CreditUsed, 0), "due_amount": bill.Due,
	}.with(bill.Lines.Total(), "subtotal_amount net_amount total_amount").with(0, "metered_amount discount_amount tax_amount")}
}

// Refund pays back a checkout's order.
func (s *Server) Refund(checkoutID string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	i := slices.IndexFunc(s.orders, func(o *order) bool { return o.subscription.checkout.ID == checkoutID })
	require.NotEqual(s.t, -1, i, "checkout %s is not paid", checkoutID)
	s.orders[i].status = "refunded"
	s.orders[i].subscription.customer.account.TakeBack(s.orders[i].bill)
}
