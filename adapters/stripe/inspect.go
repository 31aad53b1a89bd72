package stripe

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/coupon"
	"github.com/stripe/stripe-go/v79/price"
	"github.com/stripe/stripe-go/v79/webhookendpoint"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// Events lists what the webhook endpoint must be subscribed to.
func Events() []string {
	return []string{
		"checkout.session.completed", "checkout.session.async_payment_succeeded", "checkout.session.async_payment_failed",
		"customer.subscription.updated", "customer.subscription.deleted", "invoice.paid", "invoice.payment_failed",
	}
}

// Inspect checks the key, each plan's price, the coupon and the webhook endpoint.
func (g *Gateway) Inspect(ctx context.Context, want ports.Expectations) []ports.Finding {
	var findings []ports.Finding
	note := func(subject, problem, remedy string) {
		if problem == "" {
			remedy = ""
		}
		findings = append(findings, ports.Finding{Subject: subject, Problem: problem, Remedy: remedy})
	}
	problem, remedy := g.inspectKey(ctx)
	if note("Stripe key", problem, remedy); problem != "" {
		return findings
	}
	for _, plan := range want.Plans {
		note("Stripe price of "+plan.ID, g.inspectPrice(ctx, plan),
			"Give the plan the id of an active recurring price from the same account and mode as the key, with the amount that the plan shows.")
	}
	if g.config.IntroCouponID != "" {
		note("Stripe coupon", g.inspectCoupon(ctx), "Set STRIPE_INTRO_COUPON_ID to a valid coupon, or leave it out. Until then buyers pay the full price.")
	}
	note("Stripe webhook endpoint", g.inspectEndpoint(ctx, want.WebhookURL),
		"In Stripe's dashboard, enable an endpoint at "+want.WebhookURL+" for "+strings.Join(Events(), ", ")+", and put its signing secret in STRIPE_WEBHOOK_SECRET.")
	return findings
}

func (g *Gateway) inspectKey(ctx context.Context) (problem, remedy string) {
	one := stripego.ListParams{Context: ctx, Limit: new(int64(1))}
	err := g.checkouts().List(&stripego.CheckoutSessionListParams{ListParams: one}).Err()
	if err == nil {
		// A restricted key may lack these, which would otherwise show only at the first failed renewal.
		err = cmp.Or(g.subscriptions().List(&stripego.SubscriptionListParams{ListParams: one}).Err(),
			g.invoices().List(&stripego.InvoiceListParams{ListParams: one}).Err())
	}
	if err == nil {
		return "", ""
	}
	if status := refusal(err).HTTPStatusCode; status == http.StatusUnauthorized || status == http.StatusForbidden {
		return failed(err), "Set STRIPE_SECRET_KEY to a secret key from Stripe's dashboard. A restricted one must write checkout sessions, subscriptions and the customer portal, and read invoices."
	}
	return failed(err), "Check that this machine reaches Stripe, and STRIPE_API_URL if it is set."
}

func (g *Gateway) inspectPrice(ctx context.Context, plan billing.Plan) string {
	if plan.PriceID == "" {
		return "The plan has no price id."
	}
	found, err := price.Client{B: g.backend, Key: g.config.SecretKey}.Get(plan.PriceID, &stripego.PriceParams{Params: stripego.Params{Context: ctx}})
	switch {
	case err != nil:
		return failed(err)
	case !found.Active:
		return "The price " + plan.PriceID + " is archived."
	case found.Recurring == nil:
		return "The price " + plan.PriceID + " is charged once, not as a subscription."
	}
	const terms = "%d %s a %s"
	charged := fmt.Sprintf(terms, found.UnitAmount, strings.ToUpper(string(found.Currency)), found.Recurring.Interval)
	if shown := fmt.Sprintf(terms, plan.Amount, strings.ToUpper(plan.Currency), plan.Interval); charged != shown {
		return "Stripe charges " + charged + ", but the plan shows " + shown + " (both in the currency's smallest unit)."
	}
	return ""
}

func (g *Gateway) inspectCoupon(ctx context.Context) string {
	found, err := coupon.Client{B: g.backend, Key: g.config.SecretKey}.Get(g.config.IntroCouponID, &stripego.CouponParams{Params: stripego.Params{Context: ctx}})
	switch {
	case err != nil:
		return failed(err)
	case !found.Valid:
		return "The coupon " + g.config.IntroCouponID + " can no longer be redeemed."
	}
	return ""
}

func (g *Gateway) inspectEndpoint(ctx context.Context, url string) string {
	endpoints := webhookendpoint.Client{B: g.backend, Key: g.config.SecretKey}.List(&stripego.WebhookEndpointListParams{ListParams: stripego.ListParams{Context: ctx}})
	var sent []string
	for endpoints.Next() {
		if endpoint := endpoints.WebhookEndpoint(); endpoint.URL == url && endpoint.Status == "enabled" {
			sent = append(sent, endpoint.EnabledEvents...)
		}
	}
	lacking := slices.DeleteFunc(Events(), func(e string) bool { return slices.Contains(sent, e) || slices.Contains(sent, "*") })
	switch {
	case endpoints.Err() != nil:
		return failed(endpoints.Err())
	case len(sent) == 0:
		return "No enabled endpoint points to " + url + "."
	case len(lacking) > 0:
		return "The endpoint does not get " + strings.Join(lacking, ", ") + "."
	}
	return ""
}

func failed(err error) string { return "The request failed: " + describe(err).Error() }
