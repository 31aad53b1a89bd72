package stripefake

import "net/http"

// These routes set up what a checkout would, for scenarios that also run against Stripe's test mode.

const (
	defaultCard = "invoice_settings[default_payment_method]"
	// failingCard is the test card that attaches, and then declines every charge.
	failingCard = "pm_card_chargeCustomerFail"
)

func (s *Server) createPrice(r *http.Request) reply {
	price := &Price{
		ID: newID("price"), Active: true, Currency: r.Form.Get("currency"), UnitAmount: number(r.Form.Get("unit_amount"), 0),
		Recurring: &Recurring{Interval: r.Form.Get("recurring[interval]"), IntervalCount: 1, UsageType: "licensed"},
	}
	s.prices = append(s.prices, price)
	return ok(price)
}

func (s *Server) createCustomer(r *http.Request) reply {
	c := &Customer{ID: newID("cus"), ClockID: r.Form.Get("test_clock")}
	if c.ClockID != "" && find(s.clocks, c.ClockID) == nil {
		return missing(http.StatusBadRequest, "test_clock", c.ClockID)
	}
	s.customers = append(s.customers, c)
	return updateCustomer(r, c)
}

func attachTestCard(r *http.Request) reply { return ok(map[string]string{"id": r.PathValue("id")}) }

func (s *Server) createSubscription(r *http.Request) reply {
	customer, price := r.Form.Get("customer"), r.Form.Get("items[0][price]")
	switch {
	case find(s.customers, customer) == nil:
		return missing(http.StatusBadRequest, "customer", customer)
	case find(s.prices, price) == nil:
		return missing(http.StatusBadRequest, "items[0][price]", price)
	}
	sub, invoice := s.subscribe(Subscription{
		CustomerID: customer, PriceID: price, Quantity: number(r.Form.Get("items[0][quantity]"), 1),
		CollectionMethod: r.Form.Get("collection_method"),
	})
	s.collect(sub, invoice)
	return s.showSubscription(r, sub)
}
