package pages

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestTheSandboxCheckoutCallsOptionalOnlyWhatMayBeBlank(t *testing.T) {
	f := harness.Start(t, harness.Dev())
	v := stranger(t, f)
	address := v.get("/pricing").submit("/pricing", "planId", "starter").target()
	checkout := v.get(address)
	assert.Equal(t, "Business name", strings.TrimSpace(checkout.doc.Find("label:contains('Business name')").Text()))
	checkout.submit(strings.TrimPrefix(address, f.URL), "email", owner).is(http.StatusUnprocessableEntity)
	checkout.submit(strings.TrimPrefix(address, f.URL), "email", owner, "businessName", "Acme").follow().sees("Check your email")
}

func TestThePagesOfACheckoutPassOnWhereTheBuyerWasGoing(t *testing.T) {
	f := harness.Start(t)
	v := stranger(t, f)
	onward := func(link string) string {
		address, err := url.Parse(link)
		assert.NoError(t, err)
		return strings.TrimPrefix(address.Query().Get("returnTo"), f.URL)
	}
	pricing := v.get("/pricing?returnTo=/reports")
	assert.Equal(t, "/reports", onward(pricing.doc.Find("a:contains('Try it free')").AttrOr("href", "")))
	checkout := f.Stripe.Checkout(pricing.submit("/pricing", "planId", "starter").target())
	pending := "/onboarding/pending?session_id=" + checkout.ID
	assert.Equal(t, "/reports", onward(v.get(pending).doc.Find("a:contains('Back to the plans')").AttrOr("href", "")))

	f.Stripe.Pay(checkout.ID, stripefake.Buyer{Email: owner})
	done := v.get(pending)
	assert.Equal(t, "/reports", onward(done.doc.Find("a:contains('Sign in')").AttrOr("href", "")))
	assert.Equal(t, "/reports", onward(f.Link(owner, "/activate")))
	done.submit("/onboarding/pending")
	f.Idle()
	link := f.Link(owner, "/activate")
	assert.Equal(t, "/reports", onward(link))
	assert.Equal(t, f.URL+"/reports", stranger(t, f).get(link).submit("/activate", "fullName", "Acme Owner", "password", password).target())
}

func TestTheAdminDismissesARefundInTheConsole(t *testing.T) {
	f := harness.Start(t, harness.WithAdmin(owner, password))
	refused := f.Stripe.Pay(f.Checkout("starter", "", "Dots").ID, stripefake.Buyer{Email: "a..b@example.com"})
	f.Deliver()
	overview := platformAdmin(t, f, owner).get("/admin").sees("1 refund owed").sees("a..b@example.com").sees(refused.SubscriptionID)
	otherTab := overview.by.get("/admin")
	assert.NotContains(t, overview.submit("/dismiss").follow().sees("The refund is off the list").says(), refused.SubscriptionID)
	otherTab.submit("/dismiss").is(http.StatusNotFound).sees("No refund is owed")
}

func TestTheSandboxPlaysWhatSupportDoesAtTheProvider(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	f.Client().Register(owner, password, "Acme").Is(http.StatusCreated)
	v := operator(t, f, owner)
	billing := func() page { return v.get("/settings/billing") }
	send := func(address string, fields ...string) {
		v.get(address).submit(strings.TrimPrefix(address, f.URL), fields...).follow()
		f.Idle()
	}

	checkout := billing().submit("/subscribe", "planId", "starter").target()
	v.get(checkout).sees("Your trial goes on")
	send(checkout)
	portal := billing().submit("/portal").target()
	for _, step := range [][2]string{
		{"pause-collection", "Payments are paused"}, {"resume-collection", "Renews on"},
		{"cancel-now", "The subscription has ended"}, {"restart", "Renews on"}, {"give-up", "Choose Enterprise"},
	} {
		send(portal, "action", step[0])
		billing().sees(step[1])
	}
	send(billing().submit("/subscribe", "planId", "enterprise").target())
	billing().sees("Enterprise plan").sees("Renews on")
}

func TestThePagesPromiseATrialOnlyToThoseWhoGetOne(t *testing.T) {
	f := harness.Start(t, harness.Set("TRIALS_PER_USER", "2"))
	stranger(t, f).get("/signup").sees("Start with a free trial")
	api := f.SignUp(owner, "Acme")
	operator(t, f, owner).get("/organizations/new").sees("It starts with a free trial of 14 days.")
	api.Post("/api/orgs", harness.Body{"name": "Second"}).Is(http.StatusCreated)
	operator(t, f, owner).get("/organizations/new").sees("It has no trial, and opens once you subscribe")

	noTrial := f.Replica(harness.Set("TRIAL_DAYS", "0"))
	assert.NotContains(t, stranger(t, noTrial).get("/signup").sees("You choose a plan").says(), "trial")
	free := harness.Start(t, harness.Set("TRIAL_DAYS", "0"), harness.WithExamplePlans())
	assert.NotContains(t, stranger(t, free).get("/signup").sees("Start on the Free plan").says(), "trial")
	free.SignUp(owner, "Acme")
	operator(t, free, owner).get("/organizations/new").sees("It starts on the Free plan.")
}
