package stripe_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

var expectations = ports.Expectations{Offers: plans, WebhookURL: "https://app.example.com/api/webhooks/stripe"}

func problems(t *testing.T, gateway *stripe.Gateway) map[string]string {
	found := map[string]string{}
	for _, finding := range gateway.Inspect(t.Context(), expectations) {
		assert.Equal(t, finding.Problem == "", finding.Remedy == "", finding)
		if finding.Problem != "" {
			found[finding.Subject] = finding.Problem
		}
	}
	return found
}

func TestInspectionPassesAnAccountOnceItHasItsEndpoint(t *testing.T) {
	gateway, server := start(t)
	assert.Contains(t, problems(t, gateway)["Stripe webhook endpoint"], "No enabled endpoint")
	server.AddWebhookEndpoint(expectations.WebhookURL, stripe.Events()...)
	assert.Empty(t, problems(t, gateway))
}

func TestInspectionNamesARestrictedKeyThatCannotFollowARenewal(t *testing.T) {
	gateway, server := start(t)
	for _, path := range []string{"/v1/subscriptions", "/v1/invoices"} {
		server.Forbid(path)
		assert.Contains(t, problems(t, gateway)["Stripe key"], "lacks a permission", path)
	}
}

func TestInspectionNamesEachPermissionThatIsLackingAndLeavesNoCheckoutOpen(t *testing.T) {
	gateway, server := start(t)
	server.AddWebhookEndpoint(expectations.WebhookURL, stripe.Events()...)
	for permission, optional := range map[string]bool{
		"rak_checkout_session_read": false, "rak_checkout_session_write": false, "rak_subscription_read": false, "rak_subscription_write": false,
		"rak_invoice_read": false, "rak_payment_intent_read": false, "rak_customer_portal_write": false, "rak_plan_read": false,
		"rak_dispute_read": false,
		"rak_coupon_read":  false, "rak_webhook_read": false, "rak_customer_write": true, "rak_charge_read": true,
	} {
		server.Restrict(permission)
		found := slices.DeleteFunc(gateway.Inspect(t.Context(), expectations), func(f ports.Finding) bool { return f.Problem == "" })
		assert.NotEmpty(t, found, permission)
		for _, finding := range found {
			assert.Contains(t, finding.Problem, permission)
			assert.NotContains(t, finding.Problem, stripefake.SecretKey)
			assert.Equal(t, optional, finding.Warning, permission)
		}
	}
	for _, checkout := range server.Checkouts() {
		assert.Equal(t, "expired", checkout.Status)
	}
}

func TestInspectionNamesEachMistake(t *testing.T) {
	gateway, server := start(t)
	server.AddPrice(stripefake.PriceStarter, 3900)
	server.PutPrice(stripefake.Price{ID: stripefake.PriceProfessional})
	server.PutPrice(stripefake.Price{ID: stripefake.PriceEnterprise, Active: true})
	server.AddCoupon(stripefake.IntroCoupon, false)
	server.AddWebhookEndpoint(expectations.WebhookURL, "checkout.session.completed")
	found := problems(t, gateway)
	assert.Contains(t, found["Stripe price of starter"], "39 USD a month")
	assert.Contains(t, found["Stripe price of professional"], "archived")
	assert.Contains(t, found["Stripe price of enterprise"], "charged once")
	assert.Contains(t, found["Stripe coupon"], "no longer")
	assert.Contains(t, found["Stripe webhook endpoint"], "invoice.payment_failed")

	assert.Equal(t, map[string]string{"Stripe key": "The request failed: the secret key was refused by Stripe"},
		problems(t, connect(t, server.URL, "sk_test_wrong")))
}

func TestInspectionReadsAPriceAsStripeMeansIt(t *testing.T) {
	gateway, server := start(t)
	monthly := stripefake.Recurring{Interval: "month", IntervalCount: 1, UsageType: "licensed"}
	for _, c := range []struct {
		currency  string
		shown     float64
		interval  string
		charged   int64
		recurring stripefake.Recurring
		problem   string
	}{
		{"COP", 5000, "month", 500000, monthly, ""},
		{"COP", 5000, "month", 5000, monthly, "charges 50 COP a month, but the plan shows 5000 COP a month"},
		{"ISK", 900, "month", 90000, monthly, ""},
		{"UGX", 9000, "month", 900000, monthly, ""},
		{"JPY", 900, "month", 900, monthly, ""},
		{"KWD", 9.5, "month", 9500, monthly, ""},
		{"USD", 19.99, "month", 1999, monthly, ""},
		{"USD", 290, "year", 29000, stripefake.Recurring{Interval: "month", IntervalCount: 12}, ""},
		{"USD", 29, "month", 2900, stripefake.Recurring{Interval: "month", IntervalCount: 3}, "every 3 months"},
		{"USD", 29, "month", 2900, stripefake.Recurring{Interval: "month", IntervalCount: 1, UsageType: "metered"}, "metered"},
	} {
		server.PutPrice(stripefake.Price{
			ID: "price_x", Active: true, Currency: strings.ToLower(c.currency), UnitAmount: c.charged, Recurring: &c.recurring,
		})
		amount := int64(math.Round(c.shown * billing.MinorUnits(c.currency)))
		plan := billing.Plan{ID: "x", Currency: c.currency}.WithPrices(billing.Price{ID: "price_x", Interval: c.interval, Amount: amount}).
			FirstOffer()
		findings := gateway.Inspect(t.Context(), ports.Expectations{Offers: []billing.Offer{plan}})
		found := findings[slices.IndexFunc(findings, func(f ports.Finding) bool { return f.Subject == "Stripe price of x" })].Problem
		assert.Equal(t, c.problem == "", found == "", "%+v: %s", c, found)
		assert.Contains(t, found, c.problem)
	}
}
