package sandbox

import (
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
)

type subscription struct {
	billing.Subscription
	// Offer is what the one item bills, and Next what takes its place when the period ends.
	Offer billing.Offer
	Next  scheduled `json:"Scheduled,omitzero"`
	// Period ends at CurrentPeriodEnd.
	Period ledger.Period
	// PercentOff is taken off the next period that is billed.
	PercentOff int64
	// Pending holds the prorations that wait for an invoice, until PendingUntil at the latest.
	Pending      ledger.Lines
	PendingUntil time.Time
	// Upgrade is the change that Waiting tells of.
	Upgrade upgrade `json:",omitzero"`
	// Ahead is how far this subscription's clock has been moved on.
	Ahead time.Duration
	// A card that Confirms has its holder confirm each upgrade, as with 3-D Secure.
	Declines, Confirms bool
	// InvoicesFail keeps further invoices from being issued.
	InvoicesFail bool
}

type scheduled struct {
	Offer    billing.Offer
	Quantity int64
}

// date is the time on the subscription's own clock.
func (sub *subscription) date(now time.Time) time.Time { return now.Add(sub.Ahead) }

func (sub *subscription) quantity() int64 { return sub.Items[0].Quantity }

func itemOf(offer billing.Offer, quantity int64) ledger.Item {
	return ledger.Item{Name: offer.Name, Interval: offer.Price.Interval, UnitAmount: offer.Price.Amount, Quantity: quantity}
}

func (sub *subscription) money(amount int64) billing.Money {
	return billing.Money{Amount: amount, Currency: sub.Offer.Currency}
}

// moveTo also drops a scheduled change.
func (sub *subscription) moveTo(offer billing.Offer, quantity int64) {
	sub.Offer, sub.Items = offer, []billing.Item{{PriceID: offer.Price.ID, Quantity: quantity}}
	sub.schedule(scheduled{})
}

// schedule shows the change only while the subscription is to go on, and keeps it in case it is resumed.
func (sub *subscription) schedule(next scheduled) {
	sub.Next, sub.NextPriceID, sub.NextQuantity = next, "", 0
	if sub.CancelAt.IsZero() {
		sub.NextPriceID, sub.NextQuantity = next.Offer.Price.ID, next.Quantity
	}
}

func (sub *subscription) enter(period ledger.Period) {
	sub.Period, sub.CurrentPeriodEnd = period, period.End
}

// renewal gives the lines of the next period, or none where the subscription ends first.
func (sub *subscription) renewal() ledger.Lines {
	item := itemOf(sub.Offer, sub.quantity())
	switch {
	case !sub.CancelAt.IsZero():
		return nil
	case sub.NextPriceID != "":
		item = itemOf(sub.Next.Offer, sub.Next.Quantity)
	}
	item.PercentOff = sub.PercentOff
	return item.Charge()
}

// pendingComesFirst reports whether the prorations get an invoice of their own, ahead of the renewal.
func (sub *subscription) pendingComesFirst() bool {
	return len(sub.Pending) > 0 && sub.PendingUntil.Before(sub.Period.End)
}

func (st *state) subscribe(customerID string, offer billing.Offer, quantity int64, now time.Time) *subscription {
	sub := subscription{Subscription: billing.Subscription{ID: newID("sub"), CustomerID: customerID, Status: billing.Active}}
	sub.enter(ledger.Begin(now, offer.Price.Interval))
	sub.moveTo(offer, quantity)
	st.Subscriptions = append(st.Subscriptions, sub)
	return &st.Subscriptions[len(st.Subscriptions)-1]
}

// pass moves the subscription's clock on to a time within the period, and does what comes due on the way.
func (st *state) pass(sub *subscription, now, to time.Time) {
	sub.Ahead = max(sub.Ahead, to.Sub(now))
	if sub.Waiting.PriceID != "" && !to.Before(sub.Waiting.ExpiresAt) {
		st.withdraw(sub)
	}
	if sub.pendingComesFirst() && !to.Before(sub.PendingUntil) {
		st.pay(st.issue(sub, nil, sub.PendingUntil))
	}
}

// nextPeriod moves the subscription's clock to the period's end, and bills the next. It reports
// false where the subscription ends there instead.
func (st *state) nextPeriod(sub *subscription, now time.Time) bool {
	st.pass(sub, now, sub.Period.End)
	if !sub.CancelAt.IsZero() {
		st.end(sub, now)
		return false
	}
	if sub.NextPriceID != "" {
		sub.moveTo(sub.Next.Offer, sub.Next.Quantity)
	}
	sub.enter(sub.Period.Next(sub.Offer.Price.Interval))
	st.billPeriod(sub)
	return true
}

// billPeriod opens the invoice for the period that has just begun.
func (st *state) billPeriod(sub *subscription) {
	st.issue(sub, sub.renewal(), sub.Period.Start)
	sub.PercentOff = 0
}

func (st *state) settle(sub *subscription) {
	sub.Status, sub.FailedAt = billing.Active, time.Time{}
	st.closeInvoices(sub, st.pay)
}

// end also charges the seats that were added since the last invoice.
func (st *state) end(sub *subscription, now time.Time) {
	sub.Status, sub.FailedAt = billing.Canceled, time.Time{}
	sub.schedule(scheduled{})
	st.withdraw(sub)
	st.closeInvoices(sub, st.void)
	if len(sub.Pending) > 0 {
		st.pay(st.issue(sub, nil, sub.date(now)))
	}
}

func updated(sub *subscription) billing.Hint {
	return billing.Hint{Type: "subscription.updated", SubscriptionID: sub.ID}
}
