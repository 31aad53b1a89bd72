package stripe

import (
	"context"
	"maps"
	"net/http"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/checkout/session"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/ports"
)

const (
	// businessNameKey names both the metadata and the field that asks for it. Stripe wants a
	// field's key to be letters and digits.
	businessNameKey  = "businessName"
	maxMetadataValue = 500
)

func (g *Gateway) checkouts() session.Client {
	return session.Client{B: g.backend, Key: g.config.SecretKey}
}

// CreateCheckout opens a hosted checkout. A coupon that has run out, or a customer who was deleted
// at Stripe, does not stop the sale: the checkout goes on without it, and shows the price to pay.
func (g *Gateway) CreateCheckout(ctx context.Context, o ports.Order) (id, url string, err error) {
	created, err := g.checkouts().New(g.checkoutParams(ctx, o))
	refused := refusal(err)
	switch {
	case err == nil:
		return created.ID, created.URL, nil
	case g.discounted(o) && (strings.HasPrefix(refused.Param, "discounts") || refused.Code == stripego.ErrorCodeCouponExpired):
		o.Introductory, o.Reference = false, o.Reference+"-full-price"
	case o.CustomerID != "" && refused.Param == "customer" && refused.Code == stripego.ErrorCodeResourceMissing:
		o.CustomerID, o.Reference = "", o.Reference+"-new-customer"
	default:
		return "", "", unavailable(err)
	}
	g.config.Logger.WarnContext(ctx, "opening a checkout without what Stripe refused", "error", describe(err))
	return g.CreateCheckout(ctx, o)
}

func (g *Gateway) discounted(o ports.Order) bool {
	return o.Introductory && g.config.IntroCouponID != ""
}

func (g *Gateway) checkoutParams(ctx context.Context, o ports.Order) *stripego.CheckoutSessionParams {
	metadata := map[string]string{"planId": clip(o.Plan.ID), "orgId": o.OrgID, businessNameKey: clip(o.BusinessName)}
	maps.DeleteFunc(metadata, func(_, value string) bool { return value == "" })
	params := &stripego.CheckoutSessionParams{
		// The library's own key is new for each call, so it would not make a repeat harmless.
		Params:            stripego.Params{Context: ctx, IdempotencyKey: optional(o.Reference)},
		Mode:              new(string(stripego.CheckoutSessionModeSubscription)),
		LineItems:         []*stripego.CheckoutSessionLineItemParams{{Price: &o.Plan.PriceID, Quantity: new(int64(1))}},
		SuccessURL:        &o.SuccessURL,
		CancelURL:         optional(o.CancelURL),
		ClientReferenceID: optional(o.OrgID),
		Customer:          optional(o.CustomerID),
		Metadata:          metadata,
		SubscriptionData:  &stripego.CheckoutSessionSubscriptionDataParams{Metadata: metadata},
	}
	if o.CustomerID == "" {
		params.CustomerEmail = optional(o.Email)
	}
	if g.discounted(o) {
		params.Discounts = []*stripego.CheckoutSessionDiscountParams{{Coupon: &g.config.IntroCouponID}}
	}
	if o.BusinessName == "" && o.OrgID == "" {
		params.CustomFields = []*stripego.CheckoutSessionCustomFieldParams{{
			Key:   new(businessNameKey),
			Type:  new("text"),
			Label: &stripego.CheckoutSessionCustomFieldLabelParams{Type: new("custom"), Custom: new("Business name")},
			Text:  &stripego.CheckoutSessionCustomFieldTextParams{MaximumLength: new(int64(text.MaxName))},
		}}
	}
	return params
}

func clip(value string) string {
	runes := []rune(value)
	return string(runes[:min(len(runes), maxMetadataValue)])
}

// ExpireCheckout closes a checkout that is still open.
func (g *Gateway) ExpireCheckout(ctx context.Context, id string) error {
	if id == "" {
		return fault.ErrNotFound
	}
	_, err := g.checkouts().Expire(id, &stripego.CheckoutSessionExpireParams{Params: stripego.Params{Context: ctx}})
	if refusal(err).HTTPStatusCode == http.StatusBadRequest {
		// Stripe has no error code for "not open", so look.
		if payment, lookErr := g.Payment(ctx, id); lookErr != nil || payment.State != billing.PaymentOpen {
			return lookErr
		}
	}
	return translate(err)
}
