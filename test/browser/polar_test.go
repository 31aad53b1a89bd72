package browser

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestThePaidPathRunsOnTheBuiltBinaryWithPolarByItsSettingsAlone(t *testing.T) {
	provider := polarfake.New(t)
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.OnPolar(provider), harness.Set("RATE_LIMITS", "on"))
	assert.Contains(t, f.Run("doctor").Fails(), "No enabled endpoint points to "+f.URL+"/api/webhooks/payments")
	provider.AddEndpoint(polarfake.Endpoint{URL: f.URL + "/api/webhooks/payments", Events: polar.Events()})
	assert.Contains(t, f.Run("doctor").OK(), "ok    Polar checkout")
	for words, wrong := range map[string]map[string]string{
		"set only one of them": {"STRIPE_SECRET_KEY": "sk_test_1"}, "/api/webhooks/payments": {"POLAR_WEBHOOK_SECRET": ""},
		"its product at Polar": {"PLANS_FILE": ""},
	} {
		assert.Contains(t, f.RunWith(wrong, "serve").Fails(), words)
	}

	b := newTab(t, f).open("/pricing").press("Choose Team")
	b.fill("Email", owner).fill("Name", "Acme Owner").fill("Business name", "Acme").press("Pay").sees("Check your email")
	b.open(f.Link(owner, "/activate")).fill("Password", password).enter().at("/onboarding")
	b.open("/api/auth/check").sees(`"name":"Acme"`).sees(`"plan":"team"`)
	b.open("/settings/members").fill("Invite by email", colleague).enter().sees("An invitation is on its way")
	newTab(t, f).open(f.Link(colleague, "/invite")).fill("Your name", "Acme Colleague").fill("Password", password).enter()
	atPolar := func() polarfake.Subscription { return provider.Subscriptions()[0] }
	f.Eventually("Polar bills two seats", func() bool { return atPolar().Seats == 2 })

	c := f.Client()
	c.Email, c.Password = owner, password
	c.Login()
	c.Get("/api/auth/check?feature=sso").Is(403)
	c.Post("/api/billing/change", harness.Body{"planId": "business"}).Is(200)
	c.Get("/api/auth/check?feature=sso").Is(200)
	assert.Equal(t, polarfake.Subscription{ID: atPolar().ID, Status: "active", Product: "Business", Seats: 2}, atPolar())
	assert.Contains(t, string(c.Get("/api/billing/invoices").Is(200).Body), "EXAMPLE-0002.pdf")
	b.open(harness.As[struct{ URL string }](c.Post("/api/billing/portal", harness.Body{}).Is(200)).URL).sees("Purchases of " + owner)

	// From here on, only Polar's events tell Foyer.
	after := func(happen func(id string), status int, words string) {
		happen(atPolar().ID)
		provider.Deliver()
		f.Mail.Await(t, owner, words)
		c.Check().Is(status)
	}
	after(provider.FailRenewal, 200, "payment")
	after(provider.PayDue, 200, "good standing")
	c.Post("/api/billing/cancel", harness.Body{}).Is(200)
	assert.True(t, atPolar().Cancelling)
	after(provider.Renew, 403, "has ended")
}
