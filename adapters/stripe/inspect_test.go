package stripe_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/stripe"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

var expectations = ports.Expectations{Plans: plans, WebhookURL: "https://app.example.com/api/webhooks/stripe"}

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

func TestInspectionNamesEachMistake(t *testing.T) {
	gateway, server := start(t)
	server.AddPrice(stripefake.PriceStarter, 3900)
	server.PutPrice(stripefake.Price{ID: stripefake.PriceProfessional})
	server.PutPrice(stripefake.Price{ID: stripefake.PriceEnterprise, Active: true})
	server.AddCoupon(stripefake.IntroCoupon, false)
	server.AddWebhookEndpoint(expectations.WebhookURL, "checkout.session.completed")
	found := problems(t, gateway)
	assert.Contains(t, found["Stripe price of starter"], "3900 USD a month")
	assert.Contains(t, found["Stripe price of professional"], "archived")
	assert.Contains(t, found["Stripe price of enterprise"], "charged once")
	assert.Contains(t, found["Stripe coupon"], "no longer")
	assert.Contains(t, found["Stripe webhook endpoint"], "invoice.payment_failed")

	assert.Equal(t, map[string]string{"Stripe key": "The request failed: the secret key was refused by Stripe"}, problems(t, connect(t, server.URL, "sk_test_wrong")))
}
