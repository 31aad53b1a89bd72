package pages

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/test/harness"
)

func TestTheSandboxSellsChangesAndMovesItsClock(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.WithExamplePlans(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"),
		harness.Set("TRIAL_DAYS", "0"))
	f.Client().Register(owner, password, "Acme").Is(http.StatusCreated)
	v := operator(t, f, owner)
	billing := func() page {
		f.Idle()
		return v.get("/settings/billing")
	}
	address := billing().sees("Free plan").open("Yearly").submit("/subscribe", "planId", "team").target()
	checkout := v.get(address)
	assert.Contains(t, checkout.submit("/code", "code", "wrong").errorAt("code"), "knows only")
	checkout.submit("/code", "code", sandbox.PromotionCode).follow().sees("Pay $96").submit(strings.TrimPrefix(address, f.URL)).follow()

	portal := billing().sees("Team plan").open("Move the clock")
	act := func(action string) {
		portal.submit(portal.doc.Find("form.card").AttrOr("action", ""), "action", action).follow()
	}
	act("halfway")
	act("break-card")
	change := billing().open("Change to Business").sees("Pay $935 and change")
	change.submit("/change").is(http.StatusPaymentRequired).sees("The payment was declined")
	act("fix-card")
	change.submit("/change").follow().sees("Business plan").sees("$935")

	billing().open("Change to Team").submit("/change").follow().submit("/keep").follow().sees("You keep the Business plan")
	billing().open("Change to Team").submit("/change").follow()
	act("fail")
	billing().sees("Team plan").sees("The last payment failed. Your plan ends on")
	act("pay")
	billing().open("Change to Free").submit("/change").follow().sees("You then move to Free")
	act("renew")
	billing().sees("Free plan")
}

func TestThePricingPageWritesEachCurrencyAndSellsAPlanAtItsOnlyInterval(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.SetFile("PLANS_FILE", "plans.yaml", `
- {id: tokyo, currency: JPY, price: 3000, limits: {seats: 1}}
- {id: berlin, currency: EUR, prices: {month: {price: 129.5}, year: {price: 1295}}, features: [audit_log], limits: {seats: unlimited}}`))
	v := stranger(t, f)
	yearly := v.get("/pricing?returnTo=/reports").sees("€129.50 / month").sees("1 seat ").sees("Audit log").open("Yearly").
		sees("€1,295 / year").sees("¥3,000 / month")
	v.get(yearly.submit("/pricing", "planId", "tokyo").target()).sees("¥3,000 / month")
	v.get(yearly.submit("/pricing", "planId", "berlin").target()).sees("€1,295 / year")
	assert.Contains(t, yearly.doc.Find("a:contains('Monthly')").AttrOr("href", ""), "returnTo")
}
