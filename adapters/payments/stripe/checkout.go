package stripe

import (
	"context"
	"maps"
	"net/http"
	"strings"
	"time"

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

	managedPayments = "managed_payments"
	// minTrial is the shortest trial that a checkout takes.
	minTrial = 48 * time.Hour
)

func (g *Gateway) checkouts() session.Client {
	return session.Client{B: g.backend, Key: g.config.SecretKey}
}

// CreateCheckout opens a hosted checkout. A coupon that has run out, a customer who was deleted at
// Stripe, or a trial that it will not keep does not stop the sale: the checkout goes on without it,
// and shows the price to pay.
func (g *Gateway) CreateCheckout(ctx context.Context, o ports.Order) (id, url string, err error) {
	if g.config.Clock != nil && o.TrialEndsAt.Before(g.config.Clock.Now().Add(minTrial)) {
		o.TrialEndsAt = time.Time{}
	}
	for knowsManagedPayments := true; ; {
		params := g.checkoutParams(ctx, o)
		if knowsManagedPayments {
			// Some accounts have it on by default, and it does not work with the library's API version.
			params.AddExtra(managedPayments+"[enabled]", "false")
		}
		created, err := g.checkouts().New(params)
		refused := refusal(err)
		switch {
		case err == nil:
			return created.ID, created.URL, nil
		case knowsManagedPayments && unknownParameter(refused, managedPayments):
			// It is tried anew each time, since Stripe can turn the feature on while Foyer runs.
			knowsManagedPayments, o.Reference = false, o.Reference+"-unmanaged"
			continue
		case g.discounted(o) && (strings.HasPrefix(refused.Param, "discounts") || refused.Code == stripego.ErrorCodeCouponExpired):
			o.Introductory, o.Reference = false, o.Reference+"-full-price"
		case o.CustomerID != "" && refused.Param == "customer" && refused.Code == stripego.ErrorCodeResourceMissing:
			o.CustomerID, o.Reference = "", o.Reference+"-new-customer"
		case !o.TrialEndsAt.IsZero() && strings.Contains(refused.Param+refused.Msg, "trial_end"):
			o.TrialEndsAt, o.Reference = time.Time{}, o.Reference+"-no-trial"
		default:
			return "", "", unavailable(err)
		}
		g.config.Logger.WarnContext(ctx, "opening a checkout without what Stripe refused", "error", describe(err))
	}
}

// unknownParameter also recognizes the error of an older stripe-mock, which does not name the parameter.
func unknownParameter(refused *stripego.Error, name string) bool {
	return refused.HTTPStatusCode == http.StatusBadRequest && (strings.HasPrefix(refused.Param, name) ||
		strings.Contains(refused.Msg, "unknown parameter: "+name) || strings.Contains(refused.Msg, "additional properties are not allowed"))
}

func (g *Gateway) discounted(o ports.Order) bool {
	return o.Introductory && g.config.IntroCouponID != ""
}

func (g *Gateway) checkoutParams(ctx context.Context, o ports.Order) *stripego.CheckoutSessionParams {
	metadata := map[string]string{"planId": clip(o.Offer.ID), "orgId": o.OrgID, businessNameKey: clip(o.BusinessName)}
	maps.DeleteFunc(metadata, func(_, value string) bool { return value == "" })
	params := &stripego.CheckoutSessionParams{
		// The library's own key is new for each call, so it would not make a repeat harmless.
		Params:            stripego.Params{Context: ctx, IdempotencyKey: optional(o.Reference)},
		Mode:              new(string(stripego.CheckoutSessionModeSubscription)),
		LineItems:         []*stripego.CheckoutSessionLineItemParams{{Price: &o.Offer.Price.ID, Quantity: new(max(o.Quantity, 1))}},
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
	if !o.TrialEndsAt.IsZero() {
		params.SubscriptionData.TrialEnd = new(o.TrialEndsAt.Unix())
	}
	if g.discounted(o) {
		params.Discounts = []*stripego.CheckoutSessionDiscountParams{{Coupon: &g.config.IntroCouponID}}
	} else if g.config.PromotionCodes {
		// Stripe takes only one of the two.
		params.AllowPromotionCodes = new(true)
	}
	if g.config.AutomaticTax {
		params.AutomaticTax = &stripego.CheckoutSessionAutomaticTaxParams{Enabled: new(true)}
		params.TaxIDCollection = &stripego.CheckoutSessionTaxIDCollectionParams{Enabled: new(true)}
		if o.CustomerID != "" {
			// The tax goes by the customer's address, and a tax id by their name.
			params.CustomerUpdate = &stripego.CheckoutSessionCustomerUpdateParams{Address: new("auto"), Name: new("auto")}
		}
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

// Checkouts lists those that are open or complete.
func (g *Gateway) Checkouts(ctx context.Context, since time.Time) (opened []ports.OpenedCheckout, err error) {
	for _, status := range []stripego.CheckoutSessionStatus{stripego.CheckoutSessionStatusOpen, stripego.CheckoutSessionStatusComplete} {
		found := g.checkouts().List(&stripego.CheckoutSessionListParams{
			ListParams: stripego.ListParams{Context: ctx, Limit: new(int64(maxPage))}, Status: new(string(status)),
			CreatedRange: &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()},
		})
		for found.Next() {
			c := found.CheckoutSession()
			opened = append(opened, ports.OpenedCheckout{
				ID: c.ID, PlanID: c.Metadata["planId"], OrgID: c.ClientReferenceID, SuccessURL: c.SuccessURL,
			})
		}
		if err := found.Err(); err != nil {
			return nil, unavailable(err)
		}
	}
	return opened, nil
}
