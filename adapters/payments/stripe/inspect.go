package stripe

import (
	"context"
	"slices"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/coupon"
	"github.com/stripe/stripe-go/v79/webhookendpoint"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// restartEvent tells of a subscription that was started in Stripe's dashboard. Without it, that
// only takes longer to be noticed.
const restartEvent = "customer.subscription.created"

// problemEvents tell of disputes and of invoices that cannot be finalized. Without them, those are noticed within six hours.
var problemEvents = []string{"invoice.finalization_failed", "charge.dispute.created", "charge.dispute.closed"}

// Events lists what the webhook endpoint must be subscribed to.
func Events() []string {
	return append([]string{
		"checkout.session.completed", "checkout.session.async_payment_succeeded", "checkout.session.async_payment_failed",
		restartEvent, "customer.subscription.updated", "customer.subscription.deleted", "invoice.paid", "invoice.payment_failed",
	}, problemEvents...)
}

// Inspect checks the key, each plan's price, the coupon and the webhook endpoint, and opens a
// checkout, which it expires at once.
func (g *Gateway) Inspect(ctx context.Context, want ports.Expectations) []ports.Finding {
	findings, usable := g.inspectKey(ctx)
	if !usable {
		return findings
	}
	var sold billing.Offer
	for _, offer := range want.Offers {
		problem := g.inspectPrice(ctx, offer)
		findings = append(findings, finding("Stripe price of "+priceName(offer), problem,
			"Give the plan the id of an active recurring price from the same account and mode as the key, with the amount and interval that the "+
				"plan shows."))
		if problem == "" && sold.ID == "" {
			sold = offer
		}
	}
	if g.config.IntroCouponID != "" {
		findings = append(findings, finding("Stripe coupon", g.inspectCoupon(ctx),
			"Set STRIPE_INTRO_COUPON_ID to a valid coupon, or leave it out. Until then buyers pay the full price."))
	}
	if g.config.IntroCouponID != "" && g.config.PromotionCodes {
		findings = append(findings, ports.Finding{
			Subject: "Stripe promotion codes", Warning: true,
			Problem: "A checkout takes a coupon or a code, so first-time buyers get the coupon and can enter no code.",
			Remedy:  "Leave out one of STRIPE_INTRO_COUPON_ID and STRIPE_PROMOTION_CODES.",
		})
	}
	if sold.ID != "" {
		findings = append(findings, finding("Stripe checkout", g.inspectCheckout(ctx, sold, want.WebhookURL),
			"Fix in Stripe's dashboard what Stripe names. A restricted key must write Checkout Sessions, and read Invoices and PaymentIntents."))
	}
	return append(findings, g.inspectEndpoint(ctx, want.WebhookURL))
}

func priceName(offer billing.Offer) string {
	if len(offer.Prices) > 1 {
		return offer.ID + ", by the " + offer.Price.Interval
	}
	return offer.ID
}

func finding(subject, problem, remedy string) ports.Finding {
	if problem == "" {
		remedy = ""
	}
	return ports.Finding{Subject: subject, Problem: problem, Remedy: remedy}
}

func (g *Gateway) inspectCoupon(ctx context.Context) string {
	found, err := coupon.Client{B: g.backend, Key: g.config.SecretKey}.Get(g.config.IntroCouponID,
		&stripego.CouponParams{Params: stripego.Params{Context: ctx}})
	switch {
	case err != nil:
		return failed(err)
	case !found.Valid:
		return "The coupon " + g.config.IntroCouponID + " can no longer be redeemed."
	}
	return ""
}

func (g *Gateway) inspectEndpoint(ctx context.Context, url string) ports.Finding {
	endpoints := webhookendpoint.Client{B: g.backend, Key: g.config.SecretKey}.List(&stripego.WebhookEndpointListParams{
		ListParams: stripego.ListParams{Context: ctx},
	})
	// Foyer takes events at both of its addresses.
	other := strings.Replace(url, "/api/webhooks/stripe", "/api/webhooks/payments", 1)
	var sent []string
	for endpoints.Next() {
		if endpoint := endpoints.WebhookEndpoint(); (endpoint.URL == url || endpoint.URL == other) && endpoint.Status == "enabled" {
			sent = append(sent, endpoint.EnabledEvents...)
		}
	}
	lacking := slices.DeleteFunc(Events(), func(e string) bool { return slices.Contains(sent, e) || slices.Contains(sent, "*") })
	var problem string
	switch {
	case endpoints.Err() != nil:
		problem = failed(endpoints.Err())
	case len(sent) == 0:
		problem = "No enabled endpoint points to " + url + "."
	case len(lacking) > 0:
		problem = "The endpoint does not get " + strings.Join(lacking, ", ") + "."
	}
	found := finding("Stripe webhook endpoint", problem,
		"In Stripe's dashboard, enable an endpoint at "+url+" for "+strings.Join(Events(), ", ")+
			", and put its signing secret in STRIPE_WEBHOOK_SECRET.")
	needed := func(e string) bool { return e != restartEvent && !slices.Contains(problemEvents, e) }
	found.Warning = len(lacking) > 0 && !slices.ContainsFunc(lacking, needed)
	if found.Warning && slices.Contains(lacking, restartEvent) {
		found.Problem += " A subscription that is started in Stripe's dashboard may take days to give access."
	}
	if found.Warning && !slices.Equal(lacking, []string{restartEvent}) {
		found.Problem += " A dispute or a failed invoice may take six hours to be noticed."
	}
	return found
}

const failedBecause = "The request failed: "

func failed(err error) string { return failedBecause + describe(err).Error() }
