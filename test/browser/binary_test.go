package browser

import (
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestTheMainJobRunsOnTheBuiltBinaryAgainstEachKindOfStripeAccount(t *testing.T) {
	for _, account := range []stripefake.Account{stripefake.ManagedByDefault, stripefake.Unaware} {
		t.Run(string(account), func(t *testing.T) {
			f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.OnStripe(account), harness.Set("RATE_LIMITS", "on"))
			f.Stripe.AddWebhookEndpoint(f.WebhookURL(), stripe.Events()...)
			f.Stripe.DeliverFromPages(f.WebhookURL())
			assert.Contains(t, f.Run("doctor").OK(), "ok    Stripe checkout")

			b := newTab(t, f).open("/pricing").press("Choose Professional")
			b.fill("Email", owner).fill("Name", "Acme Owner").fill("Business name", "Acme").press("Pay").sees("Check your email")
			b.open(f.Link(owner, "/activate")).fill("Password", password).enter().at("/onboarding")
			b.open("/dashboard").press("Sign out").signIn(owner, password).at("/dashboard")
			b.press("Members").fill("Invite by email", colleague).enter().sees("An invitation is on its way")

			invited := newTab(t, f).open(f.Link(colleague, "/invite")).fill("Your name", "Acme Colleague").fill("Password", password).enter()
			for email, tab := range map[string]*tab{owner: b, colleague: invited} {
				tab.open("/api/auth/check").sees(email).sees(`"plan":"professional"`).sees(`"units":200`)
			}
			b.open("/api/auth/check?permission=" + url.QueryEscape("billing:manage")).sees(`"role":"owner"`)
			invited.open("/api/auth/check?permission=" + url.QueryEscape("billing:manage")).sees("INSUFFICIENT_PERMISSIONS")
		})
	}
}

func TestThePagesAboutMoneyGoneAstrayFitAPhoneAndADesktop(t *testing.T) {
	f := harness.Start(t, withAdmin)
	_, id := f.Buy("professional", owner, "Acme")
	_, tested := f.Buy("starter", colleague, "Globe")
	refused := f.Stripe.Pay(f.Checkout("starter", "", "Dots").ID, stripefake.Buyer{Email: "a..b@example.com"})
	f.Deliver()
	f.Stripe.Forget(f.Stripe.Subscription(tested).CustomerID)
	f.Stripe.PauseCollection(id, f.Clock.Now().AddDate(0, 2, 0))
	f.Clock.Advance(payments.SyncEvery + time.Minute)
	f.Sweep()

	b := signedInAs(t, f, owner).sees("Payments are paused").press("Billing").sees("Payments are paused until").inspect("billing-paused")
	f.Stripe.MarkUnpaid(f.Stripe.ResumeCollection(id).ID)
	b.open("/settings/billing?returnTo=/dashboard").sees("the new one replaces it").inspect("billing-unpaid")
	b.open("/onboarding/pending?session_id=" + refused.ID).sees("a..b@example.com").inspect("pending-refused")
	b.open("/dashboard").press("Sign out").signInAsAdmin(f).open("/admin").sees("1 refund owed").sees("1 unbilled organization").
		inspect("admin-attention")
	assert.NotContains(t, b.press("See all").sees("Globe").text("main"), "Acme")
}
