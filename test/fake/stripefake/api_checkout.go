package stripefake

import (
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

const (
	maxMetadataValue = 500
	minTrial         = 48 * time.Hour
)

func (s *Server) createCheckout(r *http.Request) reply {
	form := r.Form
	if answer, refused := s.refuseManagedPayments(form); refused {
		return answer
	}
	c := &Checkout{
		ID: newID("cs_test"), Object: "checkout.session", Mode: form.Get("mode"), Status: "open", PaymentStatus: "unpaid",
		Created: s.now().Unix(), SuccessURL: form.Get("success_url"), CancelURL: form.Get("cancel_url"),
		ClientReferenceID: form.Get("client_reference_id"), CustomerEmail: form.Get("customer_email"), CustomerID: form.Get("customer"),
		PriceID: form.Get("line_items[0][price]"), CouponID: form.Get("discounts[0][coupon]"),
		Quantity: number(form.Get("line_items[0][quantity]"), 1), PromotionCodes: form.Get("allow_promotion_codes") == "true",
		AutomaticTax: toggle{form.Get("automatic_tax[enabled]") == "true"}, TaxIDs: form.Get("tax_id_collection[enabled]") == "true",
		Metadata: members(form, "metadata"), subscriptionMetadata: members(form, "subscription_data[metadata]"),
	}
	c.URL = s.URL + "/pay/" + c.ID
	if key := form.Get("custom_fields[0][key]"); key != "" {
		field := customField{Key: key, Type: "text"}
		field.Text.Value = form.Get("custom_fields[0][text][default_value]")
		c.CustomFields = []customField{field}
	}
	for key, value := range c.Metadata {
		if utf8.RuneCountInString(value) > maxMetadataValue {
			return invalid("metadata["+key+"]", "Metadata values can have up to 500 characters")
		}
	}
	if end := form.Get("subscription_data[trial_end]"); end != "" {
		if c.TrialEnd, _ = strconv.ParseInt(end, 10, 64); c.TrialEnd < s.now().Add(minTrial).Unix() {
			return invalid("subscription_data[trial_end]", "The `trial_end` date has to be at least 2 days in the future.")
		}
	}
	price, discount := find(s.prices, c.PriceID), find(s.coupons, c.CouponID)
	switch {
	case c.Mode != "subscription" || c.SuccessURL == "":
		return invalid("mode", "The fake needs mode=subscription and a success_url")
	case price == nil || !price.Active:
		return missing(http.StatusBadRequest, "line_items[0][price]", c.PriceID)
	case c.CouponID != "" && discount == nil:
		return missing(http.StatusBadRequest, "discounts[0][coupon]", c.CouponID)
	case c.CouponID != "" && !discount.Valid:
		return refuse(http.StatusBadRequest, "coupon_expired", "discounts[0][coupon]", "The coupon has expired")
	case c.CouponID != "" && form.Has("allow_promotion_codes"):
		return invalid("discounts", "You may only specify one of allow_promotion_codes and discounts")
	case c.CustomerID == "" && len(members(form, "customer_update")) > 0:
		return invalid("customer_update", "customer_update can only be used with customer")
	case c.CustomerID != "" && c.TaxIDs && form.Get("customer_update[name]") != "auto":
		return invalid("customer_update[name]", "Collecting a tax id requires updating the customer's name")
	case c.CustomerID != "" && c.AutomaticTax.Enabled && form.Get("customer_update[address]") != "auto":
		return refuse(http.StatusBadRequest, "customer_tax_location_invalid", "", "Automatic tax requires a valid address on the customer")
	case c.CustomerID != "" && c.CustomerEmail != "":
		return invalid("customer", "You may only specify one of customer and customer_email")
	case c.CustomerID != "" && find(s.customers, c.CustomerID) == nil:
		return missing(http.StatusBadRequest, "customer", c.CustomerID)
	}
	c.Currency = price.Currency
	s.checkouts = append(s.checkouts, c)
	return ok(c)
}

// members collects the form's values named prefix[key].
func members(form url.Values, prefix string) map[string]string {
	found := map[string]string{}
	for name := range form {
		if key, is := strings.CutPrefix(name, prefix+"["); is {
			found[strings.TrimSuffix(key, "]")] = form.Get(name)
		}
	}
	return found
}

func (s *Server) showCheckout(r *http.Request, c *Checkout) reply {
	for _, expand := range members(r.Form, "expand") {
		if expand != "invoice.payment_intent" && expand != "invoice.charge" {
			return invalid("expand", "The fake cannot expand "+expand)
		}
		if invoice := find(s.invoices, c.InvoiceID); invoice != nil {
			expanded := expandedCheckout{*c, invoice.in(Shape2024)}
			if expand == "invoice.payment_intent" {
				expanded.Invoice.PaymentIntent = &paymentIntent{invoice.PaymentStatus}
			} else if invoice.AmountPaid > 0 {
				expanded.Invoice.Charge = &charge{invoice.Refunded}
			}
			return ok(expanded)
		}
	}
	return ok(c)
}

func (s *Server) listCheckouts(r *http.Request) reply {
	var found []*Checkout
	for _, c := range slices.Backward(s.checkouts) {
		if matches(r, "subscription", c.SubscriptionID) && matches(r, "status", c.Status) && c.Created >= number(r.Form.Get("created[gte]"), 0) {
			found = append(found, c)
		}
	}
	return ok(listOf(found...))
}

func (s *Server) expireCheckout(_ *http.Request, c *Checkout) reply {
	if err := s.expire(c); err != nil {
		return invalid("", err.Error())
	}
	return ok(c)
}
