package polarfake

import (
	"slices"

	"github.com/stretchr/testify/require"
)

type dispute struct {
	record
	order  *order
	status string
}

func (d *dispute) shape() object {
	sub, closed := d.order.subscription, d.status != "needs_response"
	return d.base().and(object{
		"status": d.status, "resolved": closed, "closed": closed, "amount": d.order.bill.Due, "tax_amount": 0, "currency": sub.product.Currency,
		"reason": "fraudulent", "past_due": false, "order_id": d.order.ID, "payment_id": d.order.ID, "customer": sub.customer.shape(),
	}).with(nil, "evidence_due_by case_id")
}

// Dispute opens one about a subscription's latest payment. Polar has no event for that.
func (s *Server) Dispute(subscriptionID string) (disputeID string) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, o := range slices.Backward(s.orders) {
		disputed := slices.ContainsFunc(s.disputes, func(d *dispute) bool { return d.order == o })
		if o.subscription.ID == subscriptionID && o.status == "paid" && o.bill.Due > 0 && !disputed {
			d := &dispute{record: s.newRecord(), order: o, status: "needs_response"}
			s.disputes = append(s.disputes, d)
			o.subscription.customer.account.TakeBack(o.bill)
			return d.ID
		}
	}
	require.Fail(s.t, "no payment is left to dispute")
	return ""
}

// CloseDispute decides one. If it is won, the money comes back. Polar revokes the subscription either way.
func (s *Server) CloseDispute(disputeID string, won bool) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	d := find(s.disputes, disputeID)
	require.NotNil(s.t, d, "no dispute %s", disputeID)
	sub := d.order.subscription
	if d.status = "lost"; won {
		d.status = "won"
		sub.customer.account.Collect(d.order.bill)
	}
	if sub.endedAt.IsZero() {
		s.revoke(sub)
	}
}
