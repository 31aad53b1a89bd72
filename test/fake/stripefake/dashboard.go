package stripefake

import (
	"errors"
	"slices"
	"time"
)

// The methods in this file play somebody at work in Stripe's dashboard.

// StartSubscription subscribes a customer without a checkout, and charges them.
func (s *Server) StartSubscription(customerID, priceID string) (started Subscription) {
	s.t.Helper()
	with(s, &s.customers, customerID, func(*Customer) error {
		sub, invoice := s.subscribe(Subscription{CustomerID: customerID, PriceID: priceID})
		s.settle(invoice)
		started = *sub
		return nil
	})
	return started
}

// AddItem puts a further price ahead of the subscription's own.
func (s *Server) AddItem(subscriptionID, priceID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.AddOnPriceID = priceID })
}

const sendInvoice = "send_invoice"

// SendInvoices stops charging a subscription's card. Its invoices then stay open until Recover.
func (s *Server) SendInvoices(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.CollectionMethod = sendInvoice })
}

// InvoiceProrationsAtRenewal takes pending_invoice_item_interval away, which a checkout's subscription lacks.
func (s *Server) InvoiceProrationsAtRenewal(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.PendingInterval, sub.NextPendingInvoice = nil, 0 })
}

// MarkUnpaid gives up on a subscription, and writes off its open invoices.
func (s *Server) MarkUnpaid(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) {
		sub.Status = "unpaid"
		for _, invoice := range s.invoices {
			if invoice.SubscriptionID == sub.ID && invoice.Status == "open" {
				invoice.Status = "uncollectible"
			}
		}
	})
}

// PauseCollection stops charging until a time, or for good where that is zero. The status stays.
func (s *Server) PauseCollection(subscriptionID string, until time.Time) Subscription {
	s.t.Helper()
	pause := &pauseCollection{Behavior: "void"}
	if !until.IsZero() {
		pause.ResumesAt = until.Unix()
	}
	return s.update(subscriptionID, func(sub *Subscription) { sub.PauseCollection = pause })
}

// ResumeCollection ends PauseCollection.
func (s *Server) ResumeCollection(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, func(sub *Subscription) { sub.PauseCollection = nil })
}

// SetCustomerEmail changes where a customer's invoices go.
func (s *Server) SetCustomerEmail(customerID, email string) {
	s.t.Helper()
	with(s, &s.customers, customerID, func(c *Customer) error { c.Email = email; return nil })
}

// Refund pays back what a checkout charged.
func (s *Server) Refund(checkout string) {
	s.t.Helper()
	s.withCheckout(checkout, func(c *Checkout) error {
		invoice := find(s.invoices, c.InvoiceID)
		if invoice == nil || invoice.AmountPaid == 0 {
			return errors.New("nothing was charged")
		}
		invoice.Refunded = true
		s.accountOf(invoice.CustomerID).TakeBack(invoice.Bill)
		return nil
	})
}

// Forget makes a customer and their subscriptions unknown, as those of test mode are to a live key.
func (s *Server) Forget(customerID string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.customers = slices.DeleteFunc(s.customers, func(c *Customer) bool { return c.ID == customerID })
	s.subscriptions = slices.DeleteFunc(s.subscriptions, func(sub *Subscription) bool { return sub.CustomerID == customerID })
}

// Invoiced is the sum of a subscription's invoices.
func (s *Server) Invoiced(subscriptionID string) (total int64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, invoice := range s.invoices {
		if invoice.SubscriptionID == subscriptionID {
			total += invoice.Total
		}
	}
	return total
}
