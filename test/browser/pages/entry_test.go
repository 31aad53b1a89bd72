package pages

import (
	"net/http"
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAnExpiredLinkSaysSoOnLoadAndOffersTheNextStep(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	_, invitation := api.Invite(colleague, "viewer")
	api.Post("/api/auth/reset/request", harness.Body{"email": owner})
	api.Post("/api/auth/change-email", harness.Body{"email": "new@example.com", "password": password})
	f.Client().Register(shopper, password, "Other")
	f.Pay("starter", "buyer@example.com", "Bought")
	f.Deliver()
	links := map[string]string{
		"/invite?token=" + invitation: "/login", f.Link(owner, "/reset-password"): "/forgot-password",
		f.Link("new@example.com", "/confirm-email"): "/account/profile",
		f.Link(shopper, "/verify-email"):            "/resend-verification", f.Link("buyer@example.com", "/activate"): "/resend-activation",
	}
	for link := range links {
		stranger(t, f).get(link).is(http.StatusOK)
	}
	f.Clock.Advance(8 * 24 * time.Hour)
	for link, next := range links {
		answer := stranger(t, f).get(link).is(http.StatusBadRequest).sees("Link expired")
		assert.Equal(t, next, answer.doc.Find(".button.primary").AttrOr("href", ""))
	}

	stranger(t, f).get("/resend-activation").submit("/resend-activation", "email", "buyer@example.com").follow().sees("Check your email")
	stranger(t, f).get(f.Link("buyer@example.com", "/activate")).submit("/activate", "fullName", "Buyer", "password", password).follow().
		sees("Step 1 of 4")
}

func TestAContestedAddressIsAskedForAPassword(t *testing.T) {
	f := harness.Start(t)
	f.Client().Register(owner, "a stranger's own choice", "Squatter")
	f.Link(owner, "/verify-email")
	codeForm := stranger(t, f).get("/signup").submit("/signup", "firstName", "Acme", "email", owner, "password", password).follow()
	f.Link(owner, "/verify-email")
	codeForm = codeForm.submit("/resend-verification").follow().sees("a new code is on its way")
	code := f.Mail.Await(t, owner, "/verify-email").Code()

	asked := codeForm.submit("/verify-email", "code", code).is(http.StatusUnprocessableEntity)
	assert.Contains(t, asked.errorAt("password"), "registered more than once")
	assert.Equal(t, code, asked.field("code").AttrOr("value", ""))
	asked.submit("/verify-email", "code", code, "password", password).follow().sees("Step 1 of 4")
}

func TestAnInvitationLeadsAnExistingUserThroughSignIn(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(colleague, "Other")
	_, token := f.SignUp(owner, "Acme").Invite(colleague, "admin")

	v := operator(t, f, owner)
	asked := v.get("/invite?token=" + token).sees("this invitation is for another address").submit("/logout").follow().
		sees("Sign in to accept")
	login := v.get(asked.doc.Find(".button.primary").AttrOr("href", ""))
	assert.Equal(t, colleague, login.field("email").AttrOr("value", ""))
	login.submit("/login", "email", colleague, "password", password).follow().submit("/invite").follow().sees("You have joined Acme")
}

func TestThePendingPageTellsHowACheckoutStands(t *testing.T) {
	f := harness.Start(t)
	pending := func(c stripefake.Checkout) page { return stranger(t, f).get("/onboarding/pending?session_id=" + c.ID) }
	debit := f.Stripe.PayByDebit(f.Checkout("starter", owner, "Acme").ID, stripefake.Buyer{Email: owner})
	pending(debit).sees("Please do not pay again")
	pending(f.Stripe.FailDebit(debit.ID)).sees("The payment failed")
	pending(f.Stripe.Expire(f.Checkout("starter", owner, "Acme").ID)).sees("has expired")
	pending(stripefake.Checkout{ID: "cs_unknown"}).is(http.StatusNotFound)

	done := pending(f.Pay("starter", owner, "Acme")).sees("Check your email")
	first := f.Link(owner, "/activate")
	done.submit("/pending").follow().sees("a new link is on its way")
	assert.NotEqual(t, first, f.Link(owner, "/activate"))
}

func TestTheWayInFollowsTheSignUpMode(t *testing.T) {
	for name, c := range map[string]struct {
		option                harness.Option
		root, pricing, signup string
	}{
		"open":        {harness.Set("SIGNUP", "open"), "/pricing", "Try it free for 14 days", "Create your account"},
		"paid":        {harness.Set("SIGNUP", "paid"), "/pricing", "Choose Starter", "Start with a plan"},
		"invite":      {harness.Set("SIGNUP", "invite"), "/login", "Accounts are by invitation", "By invitation only"},
		"no provider": {harness.WithoutStripe(), "/login", "Get started", "Create your account"},
	} {
		t.Run(name, func(t *testing.T) {
			v := stranger(t, harness.Start(t, c.option))
			assert.Equal(t, c.root, v.get("/").target())
			v.get("/pricing").sees(c.pricing).sees("$199 / month")
			v.get("/signup").sees(c.signup)
		})
	}
}

func TestASecondFactorPageWithoutASignInLeadsBack(t *testing.T) {
	answer := stranger(t, harness.Start(t)).get("/login/second-factor?returnTo=/settings").is(http.StatusBadRequest)
	assert.Equal(t, "/login?returnTo="+url.QueryEscape("/settings"), answer.doc.Find(".button.primary").AttrOr("href", ""))
}
