package sandboxpay

import (
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

type subscription struct {
	billing.Subscription
	// Offer is what the one item bills, and Next the offer of NextPriceID.
	Offer billing.Offer
	Next  billing.Offer `json:",omitzero"`
	// PercentOff is taken off the next period that is billed.
	PercentOff int64
	// Balance is what changes of quantity add to the next invoice, or take off it.
	Balance int64
	// Ahead is how far this subscription's clock has been moved on.
	Ahead    time.Duration
	Declines bool
}

// Invoice is a bill with what its page shows.
type Invoice struct {
	billing.Invoice
	CustomerID, SubscriptionID string
	For                        string
}

// date is the time on the subscription's own clock.
func (sub *subscription) date(now time.Time) time.Time { return now.Add(sub.Ahead) }

// moveTo also drops a scheduled change.
func (sub *subscription) moveTo(plan billing.Offer, quantity int64) {
	sub.Offer, sub.Items = plan, []billing.Item{{PriceID: plan.Price.ID, Quantity: quantity}}
	sub.unschedule()
}

func (sub *subscription) unschedule() {
	sub.Next, sub.NextPriceID, sub.NextQuantity = billing.Offer{}, "", 0
}

func (st *state) subscribe(customerID string, plan billing.Offer, quantity int64, now time.Time) *subscription {
	sub := subscription{Subscription: billing.Subscription{
		ID: newID("sub"), CustomerID: customerID, Status: billing.Active, CurrentPeriodEnd: billing.AddIntervals(now, plan.Price.Interval, 1),
	}}
	sub.moveTo(plan, quantity)
	st.Subscriptions = append(st.Subscriptions, sub)
	return &st.Subscriptions[len(st.Subscriptions)-1]
}

// nextPeriod moves the subscription's clock to the period's end, and bills the next. It reports
// false where the subscription ends there instead.
func (st *state) nextPeriod(sub *subscription, now time.Time) bool {
	sub.Ahead = max(sub.Ahead, sub.CurrentPeriodEnd.Sub(now))
	if !sub.CancelAt.IsZero() {
		st.end(sub)
		return false
	}
	if sub.NextPriceID != "" {
		sub.moveTo(sub.Next, sub.NextQuantity)
	}
	sub.CurrentPeriodEnd = billing.AddIntervals(sub.CurrentPeriodEnd, sub.Offer.Price.Interval, 1)
	st.billPeriod(sub, now)
	return true
}

// billPeriod opens an invoice for a whole period.
func (st *state) billPeriod(sub *subscription, now time.Time) {
	total := discounted(sub.Offer.Cost(sub.QuantityOf(sub.Offer.Price.ID)), sub.PercentOff)
	total.Amount += sub.Balance
	sub.PercentOff, sub.Balance, total.Amount = 0, min(total.Amount, 0), max(total.Amount, 0)
	st.bill(sub, total, fmt.Sprintf("%d × %s, for a %s", sub.QuantityOf(sub.Offer.Price.ID), sub.Offer.Name, sub.Offer.Price.Interval), billing.InvoiceOpen, now)
}

func (st *state) bill(sub *subscription, total billing.Money, what string, status billing.InvoiceStatus, now time.Time) {
	st.Invoices = append(st.Invoices, Invoice{CustomerID: sub.CustomerID, SubscriptionID: sub.ID, For: what, Invoice: billing.Invoice{
		ID: newID("in"), Number: fmt.Sprintf("SANDBOX-%04d", len(st.Invoices)+1), IssuedAt: sub.date(now), Total: total, Status: status,
	}})
}

func (st *state) closeInvoices(subscriptionID string, as billing.InvoiceStatus) {
	for i, invoice := range st.Invoices {
		if invoice.SubscriptionID == subscriptionID && invoice.Status == billing.InvoiceOpen {
			st.Invoices[i].Status = as
		}
	}
}

func (st *state) settle(sub *subscription) {
	sub.Status, sub.FailedAt = billing.Active, time.Time{}
	st.closeInvoices(sub.ID, billing.InvoicePaid)
}

func (st *state) end(sub *subscription) {
	sub.Status, sub.FailedAt = billing.Canceled, time.Time{}
	sub.unschedule()
	st.closeInvoices(sub.ID, billing.InvoiceVoid)
}

func discounted(full billing.Money, percentOff int64) billing.Money {
	full.Amount -= full.Amount * percentOff / 100
	return full
}

func updated(sub *subscription) billing.Hint {
	return billing.Hint{Type: "subscription.updated", SubscriptionID: sub.ID}
}
