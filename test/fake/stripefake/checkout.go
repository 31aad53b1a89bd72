package stripefake

import (
	"cmp"
	"errors"
	"path"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Pay completes a checkout by card. Like its siblings it takes the checkout's
// id or URL, and returns the checkout as it is afterwards.
func (s *Server) Pay(checkout string, buyer Buyer) Checkout {
	s.t.Helper()
	return s.withCheckout(checkout, func(c *Checkout) error { return s.complete(c, buyer, "paid") })
}

// PayNothing completes a checkout that a coupon has made free.
func (s *Server) PayNothing(checkout string, buyer Buyer) Checkout {
	s.t.Helper()
	return s.withCheckout(checkout, func(c *Checkout) error { return s.complete(c, buyer, "no_payment_required") })
}

// PayByDebit completes a checkout with a bank debit that is still under way.
// The subscription says "active" meanwhile, as Stripe's does. A checkout with a
// trial debits nothing yet, and so is complete at once.
func (s *Server) PayByDebit(checkout string, buyer Buyer) Checkout {
	s.t.Helper()
	return s.withCheckout(checkout, func(c *Checkout) error { return s.complete(c, buyer, "unpaid") })
}

// SucceedDebit lets the debit of PayByDebit arrive.
func (s *Server) SucceedDebit(checkout string) Checkout {
	s.t.Helper()
	return s.withDebit(checkout, func(c *Checkout, invoice *Invoice) {
		c.PaymentStatus = "paid"
		s.settle(invoice)
		s.emitCheckout("async_payment_succeeded", c)
	})
}

// FailDebit lets the debit of PayByDebit bounce. The checkout stays complete
// and unpaid and the subscription active: only the invoice tells.
func (s *Server) FailDebit(checkout string) Checkout {
	s.t.Helper()
	return s.withDebit(checkout, func(c *Checkout, invoice *Invoice) {
		s.void(invoice)
		s.decline(invoice)
		s.emitCheckout("async_payment_failed", c)
	})
}

// Expire ends a checkout that nobody paid.
func (s *Server) Expire(checkout string) Checkout {
	s.t.Helper()
	return s.withCheckout(checkout, s.expire)
}

var errNotOpen = errors.New("the checkout is not open")

func (s *Server) expire(c *Checkout) error {
	if c.Status != "open" {
		return errNotOpen
	}
	c.Status, c.URL = "expired", ""
	s.emitCheckout("expired", c)
	return nil
}

func (s *Server) complete(c *Checkout, buyer Buyer, paymentStatus string) error {
	if c.Status != "open" {
		return errNotOpen
	}
	var discounts []string
	if buyer.Code != "" {
		if !c.PromotionCodes || buyer.Code != PromotionCode {
			return errors.New("the checkout does not take this code")
		}
		discounts = []string{newID("di")}
	}
	customer := find(s.customers, c.CustomerID)
	if customer == nil {
		customer = &Customer{ID: newID("cus"), Email: cmp.Or(c.CustomerEmail, buyer.Email), Name: buyer.Name}
		if customer.Email == "" {
			return errors.New("the buyer needs an email address")
		}
		s.customers = append(s.customers, customer)
	}
	sub, invoice := s.subscribe(Subscription{
		CustomerID: customer.ID, Metadata: c.subscriptionMetadata, PriceID: c.PriceID, Quantity: c.Quantity, TrialEnd: c.TrialEnd,
		Discounts: discounts, AutomaticTax: c.AutomaticTax, byDebit: paymentStatus == "unpaid",
	})
	if c.TrialEnd != 0 || paymentStatus == "no_payment_required" {
		paymentStatus, invoice.AmountDue, invoice.Total, invoice.Bill = "no_payment_required", 0, 0, ledger.Bill{}
	}
	if paymentStatus != "unpaid" {
		s.settle(invoice)
	}

	c.Status, c.PaymentStatus, c.URL = "complete", paymentStatus, ""
	c.CustomerID, c.SubscriptionID, c.InvoiceID = customer.ID, sub.ID, invoice.ID
	c.CustomerDetails = &customerDetails{customer.Email, buyer.Name, map[string]string{"country": buyer.Country}}
	if len(c.CustomFields) > 0 && buyer.BusinessName != "" {
		c.CustomFields = slices.Clone(c.CustomFields)
		c.CustomFields[0].Text.Value = buyer.BusinessName
	}
	s.emitCheckout("completed", c)
	return nil
}

func (s *Server) withDebit(checkout string, change func(*Checkout, *Invoice)) Checkout {
	s.t.Helper()
	return s.withCheckout(checkout, func(c *Checkout) error {
		invoice := find(s.invoices, c.InvoiceID)
		if invoice == nil || invoice.PaymentStatus != "processing" {
			return errors.New("no debit is under way")
		}
		change(c, invoice)
		return nil
	})
}

func (s *Server) withCheckout(idOrURL string, change func(*Checkout) error) Checkout {
	s.t.Helper()
	return with(s, &s.checkouts, path.Base(idOrURL), change)
}

// with changes one object under the lock, and fails the test if that cannot be done.
func with[O object](s *Server, objects *[]*O, id string, change func(*O) error) O {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	found := find(*objects, id)
	require.NotNil(s.t, found, "Stripe knows no %q", id)
	require.NoError(s.t, change(found), id)
	return *found
}
