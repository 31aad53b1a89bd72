package browser

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestABuyerGoesFromAYearlyPlanWithACodeThroughEveryChangeToTheFreePlan(t *testing.T) {
	f := harness.Start(t, harness.WithExamplePlans(), harness.Set("STRIPE_PROMOTION_CODES", "true"))
	b := newTab(t, f).open("/pricing").sees("$12").sees("Recommended").sees("Contact us").sees("100,000 API calls a month")
	assert.NotContains(t, b.text("main"), "Early")
	b.press("Yearly").sees("Save 16%").sees("$1,990").inspect("plans-pricing").press("Choose Team").sees("Subscribe to price_team_year")
	b.fill("Email", owner).fill("Business name", "Acme").fill("Promotion code", stripefake.PromotionCode).press("Pay").sees("Check your email")
	b.open(f.Link(owner, "/activate")).fill("Your name", "Acme Owner").fill("Password", password).enter()
	id := f.Stripe.Subscriptions()[0].ID

	for _, email := range []string{colleague, shopper} {
		b.open("/settings/members").fill("Invite by email", email).enter().sees("An invitation is on its way")
		f.Client().Accept(f.Token(email, "/invite")).Is(200)
	}
	f.Admin().Use(harness.Items[harness.Org](f.Admin().Get("/api/admin/orgs"))[0].OrgID, 85_000).Is(200)
	f.Idle()
	b.press("Billing").sees("3 seats at $120").sees("3 of 5").sees("85,000 of 100,000").inspect("plans-billing")
	assert.Contains(t, b.text("table"), "$96", "the first invoice has the discount")
	assert.EqualValues(t, 3, f.Stripe.Subscription(id).Quantity)

	b.press("Change to Business").sees("Due today").inspect("plans-change").press("Pay $1,496 and change").sees("Business plan")
	assert.Contains(t, b.text("table"), "$1,496")

	b.press("Change to Free").sees("Remove 1 member first").press("Keep Business")
	b.press("Change to Team").sees("Nothing is deleted").press("Confirm the change").sees("you move to Team").inspect("plans-scheduled").
		sees("Business plan")
	f.Stripe.Renew(id)
	b.press("Billing").sees("Team plan").sees("3 seats at $120")

	b.confirm("Cancel subscription").sees("You then move to Free").press("Resume subscription").sees("Renews on")
	b.confirm("Cancel subscription").sees("Cancels on")
	f.Stripe.Cancel(id)
	b.press("Billing").sees("Free plan").sees("2 of 2").sees("1 more has no seat").inspect("plans-free").sees("FAKE-0001")
	b.press("Members").sees(colleague).sees(shopper)
}
