package polarfake

import (
	"maps"
	"strings"
	"time"

	"github.com/google/uuid"
)

const organizationID = "1b0c7a52-6d7e-4f0b-9a41-3c5d2e8f7a10"

// object is JSON as Polar writes it, with every field that its description requires.
type object map[string]any

// with sets each of the named fields to a value.
func (o object) with(value any, names string) object {
	for name := range strings.FieldsSeq(names) {
		o[name] = value
	}
	return o
}

func (o object) and(more object) object {
	maps.Copy(o, more)
	return o
}

func (o object) without(names string) object {
	for name := range strings.FieldsSeq(names) {
		delete(o, name)
	}
	return o
}

func orNull[T comparable](value T) any {
	var zero T
	if value == zero {
		return nil
	}
	return value
}

// record is what every object has.
type record struct {
	ID      string
	created time.Time
}

func (s *Server) newRecord() record { return record{uuid.NewString(), s.now()} }

func (r record) id() string { return r.ID }

func (r record) base() object { return object{"id": r.ID, "created_at": r.created, "modified_at": nil} }

func (p *Product) shape() object {
	return p.base().and(object{
		"name": p.Name, "visibility": "public", "recurring_interval": orNull(p.Interval), "recurring_interval_count": 1,
		"is_recurring": p.Interval != "",
		"is_archived":  p.Archived, "is_deletable": false, "organization_id": organizationID, "metadata": object{}, "prices": []object{p.price()},
	}).with(nil, "trial_interval trial_interval_count description meter_interval meter_interval_count").
		with([]object{}, "benefits medias attached_custom_fields")
}

func (p *Product) price() object {
	price := p.base().and(object{
		"source": "catalog", "price_currency": p.Currency, "tax_behavior": nil, "is_archived": false, "product_id": p.ID,
	})
	if !p.PerSeat {
		return price.and(object{"amount_type": "fixed", "price_amount": p.Amount})
	}
	tiers := []object{{"min_seats": max(p.MinSeats, 1), "max_seats": orNull(p.MaxSeats), "price_per_seat": p.Amount}}
	if p.AmountFromTen > 0 {
		tiers[0]["max_seats"] = 9
		tiers = append(tiers, object{"min_seats": 10, "max_seats": orNull(p.MaxSeats), "price_per_seat": p.AmountFromTen})
	}
	return price.and(object{
		"amount_type": "seat_based",
		"seat_tiers":  object{"tiers": tiers, "minimum_seats": max(p.MinSeats, 1), "maximum_seats": orNull(p.MaxSeats)},
	})
}

func (c *checkout) shape() object {
	product := c.product.shape().without("metadata attached_custom_fields is_deletable")
	shape := c.base().and(object{
		"payment_processor": "stripe", "status": c.status, "client_secret": "polar_c_" + c.ID, "url": c.url,
		"expires_at":  c.created.Add(24 * time.Hour),
		"success_url": c.successURL(), "return_url": orNull(c.ReturnURL), "currency": c.product.Currency, "discount_amount": 0,
		"seats": orNull(c.Seats), "min_seats": orNull(c.MinSeats), "max_seats": orNull(c.MaxSeats), "allow_trial": c.AllowTrial,
		"organization_id": organizationID, "product_id": c.product.ID, "product_price_id": c.product.ID, "products": []object{product},
		"product": product, "product_price": c.product.price(),
		"customer_id": orNull(c.CustomerID), "is_business_customer": c.Business, "customer_name": orNull(c.name),
		"customer_email":        orNull(c.Email),
		"customer_billing_name": orNull(c.BillingName), "customer_billing_address": nil, "metadata": c.Metadata,
		"billing_address_fields": object{}.with("required", "country state city postal_code line1 line2"),
	}).with(c.product.cost(c.Seats), "amount net_amount total_amount").with(object{}, "payment_processor_metadata customer_metadata").
		with(orNull(c.TrialUnit), "trial_interval active_trial_interval").
		with(orNull(c.TrialLength), "trial_interval_count active_trial_interval_count").
		with(true, "allow_discount_codes is_discount_applicable is_payment_required is_payment_setup_required is_payment_form_required").
		with(false, "require_billing_address is_free_product_price").
		with(nil, `embed_origin tax_amount tax_behavior trial_end discount_id discount customer_ip_address customer_tax_id payment_method_type
			external_customer_id prices subscription_id attached_custom_fields units min_units max_units`)
	if c.country != "" {
		shape["customer_billing_address"] = object{"country": c.country}
	}
	return shape
}

func (c *customer) shape() object {
	kind := "individual"
	if c.team {
		kind = "team"
	}
	return c.base().and(object{
		"type": kind, "email": c.email, "email_verified": false, "metadata": object{}, "organization_id": organizationID,
	}).
		with(nil, "name billing_name billing_address tax_id deleted_at first_user_event_at avatar_url")
}

func (s *subscription) shape() object {
	shape := s.base().and(object{
		"amount": s.product.cost(s.seats), "currency": s.product.Currency, "recurring_interval": s.product.Interval,
		"recurring_interval_count": 1, "status": s.status,
		"started_at": s.created, "current_period_start": s.period.Start, "current_period_end": s.period.End, "cancel_at_period_end": s.cancelling,
		"pause_at_period_end": false,
		"ends_at":             orNull(s.endedAt), "ended_at": orNull(s.endedAt), "past_due_at": orNull(s.pastDueAt), "seats": orNull(s.seats),
		"metadata":    s.checkout.Metadata,
		"customer_id": s.customer.ID, "customer": s.customer.shape(), "product_id": s.product.ID, "product": s.product.shape(),
		"checkout_id": s.checkout.ID,
		"prices":      []object{s.product.price()}, "meters": []object{},
	}).
		with(nil, `current_meter_period_start current_meter_period_end trial_start trial_end canceled_at paused_at resumes_at discount_id discount
		customer_cancellation_reason customer_cancellation_comment pending_update units`)
	if s.cancelling && s.endedAt.IsZero() {
		shape["ends_at"] = s.period.End
	}
	if s.nextProduct != nil || s.nextSeats > 0 {
		pending := s.base().and(object{"applies_at": s.period.End, "product_id": nil, "seats": orNull(s.nextSeats), "units": nil})
		if shape["pending_update"] = pending; s.nextProduct != nil {
			pending["product_id"] = s.nextProduct.ID
		}
	}
	return shape
}

func (o *order) shape() object {
	sub := o.subscription
	shape := o.base().and(object{
		"status": o.status, "paid": o.status != "pending" && o.status != "void", "currency": sub.product.Currency, "billing_reason": o.reason,
		"description":    sub.product.Name,
		"invoice_number": o.number, "is_invoice_generated": o.status == "paid", "metadata": sub.checkout.Metadata, "items": []object{},
		"due_amount": o.bill.Due, "refundable_amount": o.bill.Due, "applied_balance_amount": -max(o.bill.CreditUsed, 0),
		"customer_id": sub.customer.ID, "customer": sub.customer.shape(), "product_id": sub.product.ID, "subscription_id": sub.ID,
	}).with(o.bill.Lines.Total(), "subtotal_amount net_amount total_amount").
		with(0, "discount_amount tax_amount refunded_amount refunded_tax_amount platform_fee_amount refundable_tax_amount").
		with(nil, "billing_name billing_address receipt_number discount_id discount checkout_id platform_fee_currency product subscription units")
	if o.reason == firstOrder {
		shape["checkout_id"] = sub.checkout.ID
	}
	return shape
}

func (e *Endpoint) shape() object {
	return e.base().and(object{
		"url": e.URL, "format": e.Format, "secret": e.Secret, "events": e.Events, "enabled": !e.Disabled, "organization_id": organizationID,
		"api_version": version, "uses_standard_webhook_signature": true,
	})
}

func (s *Server) organization() object {
	return record{organizationID, s.now()}.base().and(object{
		"name": "Example", "slug": "example", "proration_behavior": "prorate", "allow_customer_updates": true, "status": "active",
		"sso_enforced":                 false,
		"default_presentment_currency": "usd", "default_tax_behavior": "location", "embed_hosts_enforced": false,
		"subscription_settings": object{
			"allow_multiple_subscriptions": !s.settings.OneSubscription, "proration_behavior": "prorate", "benefit_revocation_grace_period": 0,
			"prevent_trial_abuse": false, "allow_customer_updates": true,
		},
		"customer_email_settings": object{}.with(true,
			`order_confirmation payment_method_expiration_reminder subscription_cancellation subscription_confirmation
			subscription_cycled subscription_cycled_after_trial subscription_past_due subscription_paused subscription_resumed
				subscription_renewal_reminder
			subscription_revoked subscription_trial_conversion_reminder subscription_uncanceled subscription_updated`),
		"customer_portal_settings": object{"usage": object{"show": true}, "subscription": object{"update_seats": false, "update_plan": true}},
		"dispute_settings":         object{"auto_accept_below_amount": nil},
		"capabilities": object{}.with(!s.settings.InReview,
			"checkout_payments subscription_renewals payouts refunds api_access dashboard_access"),
	}).with([]object{}, "socials embed_hosts").
		with(nil,
			"avatar_url email website details_submitted_at onboarding_resubmission_requested_at feature_settings account_id payout_account_id")
}
