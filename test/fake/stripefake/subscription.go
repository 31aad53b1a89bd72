package stripefake

import (
	"cmp"
	"errors"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Renew starts the next period and pays for it. Like its siblings it returns
// the subscription as it is afterwards.
func (s *Server) Renew(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) {
		s.nextPeriod(sub)
		s.payDue(sub)
	})
}

// FailRenewal starts the next period with a declined payment. Where an invoice
// is due already, it fails one more attempt at that one.
func (s *Server) FailRenewal(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) {
		invoice := find(s.invoices, sub.LatestInvoiceID)
		if invoice.Status != "open" || invoice.PaymentStatus == "processing" || sub.PendingUpdate != nil {
			invoice = s.nextPeriod(sub)
		}
		sub.Status = "past_due"
		s.decline(invoice)
	})
}

// Recover pays all that is due.
func (s *Server) Recover(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, s.payDue)
}

// SetQuantity changes how many of the price are billed, as somebody in the dashboard may.
func (s *Server) SetQuantity(subscriptionID string, quantity int64) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.Quantity = quantity })
}

// ChangePrice moves the subscription to a price, which need not be a listed one.
func (s *Server) ChangePrice(subscriptionID, priceID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.PriceID, sub.price = priceID, s.price(priceID) })
}

// ScheduleCancellation sets cancel_at to the period's end and leaves
// cancel_at_period_end false, as the portal may. Cancel then ends it.
func (s *Server) ScheduleCancellation(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.CancelAt = sub.PeriodEnd })
}

// CancelAtPeriodEnd schedules the cancellation by the flag alone.
func (s *Server) CancelAtPeriodEnd(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.CancelAtPeriodEnd = true })
}

// Resume takes a scheduled cancellation back.
func (s *Server) Resume(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.CancelAt, sub.CancelAtPeriodEnd = 0, false })
}

// SetStatus sets any of Stripe's statuses, and touches no invoice.
func (s *Server) SetStatus(subscriptionID, status string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.Status = status })
}

// Cancel ends the subscription now. Nothing changes it afterwards.
func (s *Server) Cancel(subscriptionID string) Subscription {
	s.t.Helper()
	return s.withSubscription(subscriptionID, s.cancel)
}

func (s Subscription) ends() bool {
	return s.CancelAtPeriodEnd || s.CancelAt != 0 && s.CancelAt <= s.PeriodEnd
}

var errEnded = errors.New("the subscription has ended")

func (s *Server) cancel(sub *Subscription) error {
	if sub.Status == "canceled" {
		return errEnded
	}
	s.dropPendingUpdate(sub)
	sub.Status, sub.EndedAt, sub.ScheduleID = "canceled", s.timeOf(sub.CustomerID).Unix(), ""
	s.emitSubscription("deleted", sub)
	return nil
}

func (s *Server) update(id string, change func(*Subscription)) Subscription {
	s.t.Helper()
	return s.withSubscription(id, func(sub *Subscription) error {
		if sub.Status == "canceled" {
			return errEnded
		}
		change(sub)
		s.emitSubscription("updated", sub)
		return nil
	})
}

func (s *Server) withSubscription(id string, change func(*Subscription) error) Subscription {
	s.t.Helper()
	return with(s, &s.subscriptions, id, change)
}

// subscribe starts a subscription, and gives it with its first invoice.
func (s *Server) subscribe(sub Subscription) (*Subscription, *Invoice) {
	sub.ID, sub.Object, sub.Created = newID("sub"), "subscription", s.timeOf(sub.CustomerID).Unix()
	sub.CollectionMethod = cmp.Or(sub.CollectionMethod, "charge_automatically")
	sub.Status, sub.Quantity = "active", max(sub.Quantity, 1)
	sub.enter(ledger.Begin(moment(sub.Created), s.price(sub.PriceID).interval()))
	if sub.TrialEnd != 0 {
		sub.Status, sub.PeriodEnd = "trialing", sub.TrialEnd
	}
	s.subscriptions = append(s.subscriptions, &sub)
	invoice := s.bill(&sub, "subscription_create")
	s.emitSubscription("created", &sub)
	return &sub, invoice
}

func (s *Server) nextPeriod(sub *Subscription) *Invoice {
	s.dropPendingUpdate(sub)
	s.followSchedule(sub)
	sub.enter(sub.period().Next(s.price(sub.PriceID).interval()))
	return s.bill(sub, "subscription_cycle")
}
