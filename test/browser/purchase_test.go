package browser

import (
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	owner     = "owner@example.com"
	colleague = "colleague@example.com"
	shopper   = "shopper@example.com"
	password  = harness.Password
)

func TestAVisitorPaysAtStripeAndEndsUpSignedInToTheirOrganization(t *testing.T) {
	f := harness.Start(t)
	b := newTab(t, f).open("/").at("/pricing").press("Choose Professional").sees("Subscribe to")
	b.fill("Email", owner).fill("Name", "Acme Owner").fill("Business name", "Acme").press("Pay")
	b.at("/onboarding/pending").sees("Check your email")
	f.Deliver()

	b.open(f.Link(owner, "/activate")).fill("Password", "abc").sees("Too short")
	b.fill("Password", "password123").enter().sees("too common")
	b.fill("Password", password).sees("Strong").enter()
	finishOnboarding(b)
	b.sees("Professional").sees("Welcome, Acme Owner")

	b.press("Billing").press("Open billing portal").sees("Billing for")
	require.Contains(t, f.Stripe.URL, "127.0.0.1", "Stripe must be another site than localhost")
	b.press("Return").at("/settings/billing").sees("Professional plan")

	b.press("Sign out").at("/login").sees("You are signed out")
	b.open("/settings/members").at("/login").signIn(owner, password).at("/settings/members").sees(colleague)
}

func finishOnboarding(b *tab) {
	b.t.Helper()
	b.at("/onboarding").sees("Step 1 of 4").fill("Phone", "+1 (415) 555-0132").enter()
	b.sees("Step 2 of 4").choose("Country", "Germany").press("Continue")
	b.sees("Step 3 of 4").press("Finish later").sees("2 of 4 steps done").press("Continue setup")
	b.fill("Their email address", colleague).enter().sees("An invitation is on its way")
	b.sees("Step 4 of 4").press("Mark as done").sees("You are all set")
	b.press("Go to the dashboard").sees("Setup is complete")
}

func TestTheMainJobWorksInDevModeWithoutScript(t *testing.T) {
	f := harness.Start(t, harness.Dev())
	b := newTab(t, f).withoutScript().open("/pricing").press("Choose Starter").sees("No money moves")
	b.fill("Email address", owner).fill("Business name", "Acme").press("Use a delayed bank debit")
	b.sees("Please do not pay again").press("Settle this debit").press("The money arrives")
	b.sees("Check your email").press("Open the mailbox").press("To " + owner).press("Open the link")
	assert.NotContains(t, b.text("main"), "Show", "the script must really be off")
	b.fill("Your name", "Acme Owner").fill("Password", password).enter()
	finishOnboarding(b)

	b.press("Members").confirm("Withdraw").sees("No open invitations")
	b.press("Sign out").signIn(owner, password).sees("Welcome, Acme Owner")
}

func TestThePendingPageMovesOnByItself(t *testing.T) {
	for name, prepare := range map[string]func(*tab) *tab{
		"by script": func(b *tab) *tab { return b }, "without script": (*tab).withoutScript,
	} {
		t.Run(name, func(t *testing.T) {
			f := harness.Start(t)
			checkout := f.Checkout("starter", owner, "Acme")
			b := prepare(newTab(t, f)).open("/onboarding/pending?session_id=" + checkout.ID).sees("Confirming your payment")
			f.Stripe.Pay(checkout.ID, stripefake.Buyer{Email: owner})
			b.sees("Check your email")
		})
	}
}

func TestATrialUpgradesAndComesBackFromStripeSignedIn(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner).sees("Your trial ends in 14 days").press("Choose a plan").press("Choose Enterprise")
	b.sees("Subscribe to").press("Pay").at("/settings/billing").sees("Your subscription is active").sees("Unlimited units")
	assert.NotContains(t, b.text("body"), "trial")
}

func TestAFailedRenewalWarnsThenSuspendsAndPayingRestoresAccess(t *testing.T) {
	f := harness.Start(t, harness.Dev())
	b := newTab(t, f).open("/pricing").press("Choose Starter").fill("Email address", owner).fill("Business name", "Acme").enter()
	b.press("Open the mailbox").press("To "+owner).press("Open the link").fill("Your name", "Acme Owner").fill("Password", password).enter()

	b.open("/settings/billing").press("Open billing portal").press("Fail a renewal").press("Back to Foyer")
	b.press("Members").sees("The last payment failed").sees("Invite by email")

	f.Clock.Advance(4 * 24 * time.Hour)
	b.press("Update payment").press("Open billing portal").press("Fail with the grace over").press("Back to Foyer")
	b.press("Dashboard").sees("Acme is not active")
	b.open("/settings/members").sees("not active at the moment")
	b.open("/org/acme").sees("Not available at the moment")

	b.open("/dashboard").press("Restore access").press("Open billing portal").press("Pay the open invoice").press("Change to Enterprise").
		press("Back to Foyer")
	b.sees("Enterprise plan").press("Members").sees("Invite by email")
	assert.NotContains(t, b.text("body"), "payment failed")
}

func TestTheLinkInsideADevMailLeavesItsFrame(t *testing.T) {
	f := harness.Start(t, harness.Dev())
	b := newTab(t, f).open("/dev/mail").sees("No mail yet")
	f.Client().Register(owner, password, "Acme")
	b.press("To " + owner)
	point := await[[2]float64](b, "the mail's button", `() => {
		const frame = document.querySelector("iframe"), outer = frame.getBoundingClientRect(),
			inner = frame.contentDocument.querySelector("a").getBoundingClientRect();
		return [outer.x + inner.x + 20, outer.y + inner.y + 20];
	}`)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
	b.at("/verify-email").sees("Verify your email address")
}
