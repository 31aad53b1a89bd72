package journey

import (
	"bytes"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

var buyer = stripefake.Buyer{Email: ownerEmail, Name: "Test Buyer", BusinessName: "Typed At Stripe", Country: "DE"}

type checkoutStatus struct{ Status, Payment string }

func statusOf(f *foyer, checkout stripefake.Checkout) checkoutStatus {
	return harness.As[checkoutStatus](f.Client().Get("/api/billing/status?session_id=" + checkout.ID))
}

func assertProvisionedOnce(t *testing.T, f *foyer) {
	t.Helper()
	assert.Len(t, mails(f, ownerEmail, "Activate"), 1)
	assert.Len(t, f.Mail.Messages(), 1)
	for _, table := range []string{"tenants", "users", "memberships"} {
		assert.Equal(t, 1, f.Count(table), table)
	}
	assert.Len(t, f.Stripe.Subscriptions(), 1)
}

type progress struct {
	CompletedSteps, RequiredSteps []string
	CompletedAt                   *time.Time
}

func TestAVisitorPaysAndEndsUpSignedInToTheirOwnOrganization(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		type plan struct {
			ID    string
			Price float64
		}
		c := f.Client()
		assert.Equal(t, []plan{{"starter", 29}, {"professional", 79}, {"enterprise", 199}}, harness.Items[plan](c.Get("/api/billing/plans")))

		checkout := f.Checkout("professional", " Owner@Example.COM ", "Ünïcode Roasters")
		assert.Equal(t, stripefake.PriceProfessional, checkout.PriceID)
		assert.Contains(t, checkout.SuccessURL, f.URL+"/onboarding/pending?session_id=")
		assert.Equal(t, "pending", statusOf(f, checkout).Status)
		f.Stripe.Pay(checkout.ID, buyer)
		f.Deliver()
		assertProvisionedOnce(t, f)
		assert.Equal(t, "active", statusOf(f, checkout).Status)

		token := f.Token(ownerEmail, "/activate")
		link := harness.As[struct {
			Valid                         bool
			Email, OrgName, OrgID, UserID string
		}](c.Get("/api/auth/activate?token=" + token))
		assert.True(t, link.Valid)
		assert.Equal(t, ownerEmail, link.Email)
		assert.Equal(t, "pending", harness.As[harness.Org](f.Admin().Get("/api/admin/orgs/"+link.OrgID)).Status)

		c.Enter(c.Activate(token))
		assert.Equal(t, harness.Org{
			OrgID: link.OrgID, Name: "Ünïcode Roasters", Slug: "unicode-roasters", Type: "tenant", Status: "active",
			Plan: "professional", Role: "owner", Country: "DE", Currency: "EUR", Metadata: []byte("{}"),
		}, c.Organization)
		assert.Equal(t, link.UserID, c.User.ID)
		assert.True(t, c.User.EmailVerified)

		steps := harness.As[progress](c.Get("/api/onboarding/progress"))
		require.Equal(t, []string{"profile", "workspace", "invite_member", "first_workflow"}, steps.RequiredSteps)
		for _, step := range steps.RequiredSteps {
			assert.Nil(t, steps.CompletedAt)
			steps = harness.As[progress](c.Patch("/api/onboarding/progress", body{"step": step}))
		}
		assert.NotNil(t, steps.CompletedAt)

		c.Post("/api/auth/logout", nil).Is(204)
		c.Check().Fails(401, "UNAUTHORIZED")
		c.Email, c.Password = ownerEmail, password
		assert.Equal(t, map[string]int{"units": 200}, verdict(c.Login()).Limits)
		assert.Len(t, mails(f, ownerEmail, "Welcome"), 1)
	})
}

func TestTheSameEventTwentyTimesAtOnceGivesOneOrganizationAndOneMail(t *testing.T) {
	t.Parallel()
	for _, shape := range []stripefake.Shape{stripefake.Shape2024, stripefake.ShapeToday} {
		t.Run(string(shape), func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				f.Pay("starter", ownerEmail, "Acme")
				for _, event := range f.Stripe.TakeEvents() {
					statuses := harness.AtOnce(20, func(int) int { return f.Stripe.Deliver(f.WebhookURL(), event, shape) })
					assert.Equal(t, slices.Repeat([]int{200}, 20), statuses, event.Type)
				}
				assertProvisionedOnce(t, f)
			})
		})
	}
}

func TestTheReturnPageRacingTheWebhookMakesOneTenantAndOneMail(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		checkout, events := f.Pay("starter", ownerEmail, "Acme"), f.Stripe.TakeEvents()
		statuses := harness.AtOnce(len(events)+10, func(i int) int {
			if i < len(events) {
				return f.Stripe.Deliver(f.WebhookURL(), events[i], stripefake.ShapeToday)
			}
			return f.Client().Get("/api/billing/status?session_id=" + checkout.ID).Status
		})
		assert.Equal(t, []int{200}, slices.Compact(statuses))
		assertProvisionedOnce(t, f)
	})
}

func TestPollingMendsALostWebhook(t *testing.T) {
	f := start(t)
	assert.Equal(t, "active", statusOf(f, f.Pay("starter", ownerEmail, "Acme")).Status)
	assertProvisionedOnce(t, f)
}

func TestTheSweepMendsALostWebhookForABuyerWhoClosedTheTab(t *testing.T) {
	f := start(t)
	f.Pay("starter", ownerEmail, "Acme")
	f.Clock.Advance(2 * time.Minute)
	f.Sweep()
	assertProvisionedOnce(t, f)
}

func TestAFreeCheckoutTakesAddressAndNameFromTheProvider(t *testing.T) {
	f := start(t)
	f.Stripe.PayNothing(f.Checkout("starter", "", "").ID, buyer)
	f.Deliver()
	c := f.Client()
	assert.Equal(t, buyer.BusinessName, c.Enter(c.Activate(f.Token(ownerEmail, "/activate"))).Organization.Name)
}

func TestABankDebitIsShownAsUnderWayAndProvisioningWaitsForIt(t *testing.T) {
	f := start(t)
	checkout := f.Stripe.PayByDebit(f.Checkout("starter", ownerEmail, "Acme").ID, buyer)
	f.Deliver()
	assert.Equal(t, checkoutStatus{"pending", "processing"}, statusOf(f, checkout))
	assert.Zero(t, f.Count("tenants"))

	f.Clock.Advance(3 * day)
	f.Stripe.SucceedDebit(checkout.ID)
	f.Deliver()
	assertProvisionedOnce(t, f)
}

func TestABouncedDebitOrAnExpiredCheckoutProvisionsNothing(t *testing.T) {
	f := start(t)
	bounced := f.Stripe.PayByDebit(f.Checkout("starter", ownerEmail, "Acme").ID, buyer)
	f.Stripe.FailDebit(bounced.ID)
	expired := f.Stripe.Expire(f.Checkout("starter", userEmail, "Other").ID)
	f.Deliver()
	assert.Equal(t, checkoutStatus{"pending", "failed"}, statusOf(f, bounced))
	assert.Equal(t, checkoutStatus{"pending", "expired"}, statusOf(f, expired))
	assert.Zero(t, f.Count("tenants"))
	assert.Len(t, mails(f, ownerEmail, "did not go through"), 1)
	assert.Equal(t, "canceled", f.Stripe.Subscription(bounced.SubscriptionID).Status)
}

func TestABuyerWithAnAccountGetsAnActiveOrganizationAndNoActivationLink(t *testing.T) {
	f := start(t)
	c := f.SignUp(ownerEmail, "First")
	f.Pay("enterprise", ownerEmail, "Second")
	f.Deliver()
	assert.NotEmpty(t, f.Mail.Await(t, ownerEmail, "Second is ready").Link("/login"))
	assert.Empty(t, mails(f, ownerEmail, "Activate"))
	assert.Equal(t, []string{"trialing", "active"}, pluck(c.Login().Organizations, func(o harness.Org) string { return o.Status }))
}

func TestAnActivationLinkWorksOnceAndSetsOnlyAFirstPassword(t *testing.T) {
	f := start(t)
	f.Pay("starter", ownerEmail, "First")
	f.Pay("starter", ownerEmail, "Second")
	f.Deliver()
	c, first, second := f.Client(), f.Token(ownerEmail, "/activate"), f.Token(ownerEmail, "/activate")
	c.Post("/api/auth/activate", body{"token": first, "password": "password123", "fullName": " "}).Rejects("password", "fullName")
	c.Activate(first+"x").Fails(400, "INVALID_TOKEN")

	c.Enter(c.Activate(first))
	assert.Equal(t, []string{"active", "active"}, pluck(c.Organizations, func(o harness.Org) string { return o.Status }))
	c.Activate(first).Fails(400, "TOKEN_USED")
	c.Post("/api/auth/activate", body{"token": second, "password": otherPassword, "fullName": "Other"}).Is(400)
}

func TestAnActivationLinkLasts72HoursAndResendingReplacesIt(t *testing.T) {
	f := start(t)
	f.Pay("starter", ownerEmail, "Acme")
	f.Deliver()
	c, old := f.Client(), f.Token(ownerEmail, "/activate")
	f.Clock.Advance(72*time.Hour - time.Second)
	c.Get("/api/auth/activate?token=" + old).Is(200)
	f.Clock.Advance(time.Second)
	c.Get("/api/auth/activate?token="+old).Fails(400, "TOKEN_EXPIRED")
	c.Activate(old).Fails(400, "TOKEN_EXPIRED")

	c.Post("/api/auth/resend-activation", body{"email": ownerEmail}).Is(202)
	c.Enter(c.Activate(f.Token(ownerEmail, "/activate")))
}

func postEvent(f *foyer, event []byte, signature string) harness.Response {
	return f.Client().With("Stripe-Signature", signature).Send("POST", "/api/webhooks/stripe", "application/json", event)
}

func TestAForgedStaleOrOversizedWebhookChangesNothing(t *testing.T) {
	f := start(t)
	f.Pay("starter", ownerEmail, "Acme")
	for _, event := range f.Stripe.TakeEvents() {
		genuine := event.Body(stripefake.ShapeToday)
		oversized := append(bytes.Repeat([]byte(" "), 1<<20), genuine...)
		postEvent(f, genuine, "").Fails(400, "INVALID_SIGNATURE")
		postEvent(f, genuine, stripefake.Sign([]byte("{}"))).Fails(400, "INVALID_SIGNATURE")
		postEvent(f, genuine, stripefake.SignAt(genuine, time.Now().Add(-time.Hour))).Fails(400, "INVALID_SIGNATURE")
		postEvent(f, oversized, stripefake.Sign(oversized)).Is(413)
	}
	postEvent(f, []byte("{"), stripefake.Sign([]byte("{"))).Is(400)
	f.Idle()
	assert.Zero(t, f.Count("provider_events"))
	assert.Zero(t, f.Count("tenants"))
}

func TestEventsAboutWhatFoyerDidNotCreateAreAcknowledgedAndIgnored(t *testing.T) {
	f := start(t)
	for i, rest := range []string{
		`"type":"checkout.session.completed","data":{"object":{"id":"cs_other","object":"checkout.session"}}`,
		`"type":"customer.subscription.deleted","data":{"object":{"id":"sub_other","object":"subscription"}}`,
		`"type":"payout.paid","data":{"object":{"id":"po_other","object":"payout"}}`,
	} {
		event := fmt.Appendf(nil, `{"id":"evt_%d","object":"event",%s}`, i, rest)
		postEvent(f, event, stripefake.Sign(event)).Is(200)
	}
	f.Idle()
	assert.Zero(t, f.Count("tenants"))
	assert.Empty(t, failedJobs(f))
}

func TestABadOrderOpensNoCheckout(t *testing.T) {
	f := start(t)
	c := f.Client()
	c.Post("/api/billing/create-checkout-session", body{"planId": "gold", "email": "nobody", "businessName": strings.Repeat("a", 201)}).
		Rejects("planId", "email", "businessName")
	c.Post("/api/billing/create-checkout-session", body{"planId": "starter", "orgId": "current"}).Is(401)
	c.Get("/api/billing/status").Rejects("session_id")
	c.Get("/api/billing/status?session_id=cs_unknown").Is(404)
	assert.Empty(t, f.Stripe.Checkouts())
}

func TestWithoutAPaymentProviderOrganizationsAreSimplyActive(t *testing.T) {
	f := start(t, harness.Set("STRIPE_SECRET_KEY", "sk_test_placeholder"))
	assert.Equal(t, "not_configured", statusOf(f, stripefake.Checkout{ID: "cs_any"}).Status)
	f.Client().Post("/api/billing/create-checkout-session", body{"planId": "starter"}).Is(503)
	c := f.SignUp(ownerEmail, "Acme")
	f.Clock.Advance(365 * day)
	assert.Equal(t, "active", c.Login().Organization.Status)
}

func TestAPurchaseWorksOnEveryKindOfStripeAccount(t *testing.T) {
	t.Parallel()
	for _, account := range []stripefake.Account{stripefake.ManagedByDefault, stripefake.Unaware} {
		t.Run(string(account), func(t *testing.T) {
			owner, _ := start(t, harness.OnStripe(account)).Buy("starter", ownerEmail, "Acme")
			assert.Equal(t, "active", verdict(owner).Organization.Status)
		})
	}
}

func TestACardPaymentNeedsNoPermissionThatOnlyADebitNeeds(t *testing.T) {
	f := start(t)
	f.Stripe.Restrict("rak_payment_intent_read")
	assert.Equal(t, "active", statusOf(f, f.Pay("starter", ownerEmail, "Acme")).Status)
}

func TestWhereABuyerWasGoingSurvivesTheCheckout(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		onward := "returnTo=" + url.QueryEscape(f.URL+"/reports?a=1&b=2")
		order := func(c *client, with body) stripefake.Checkout {
			with["planId"], with["returnTo"] = "starter", "/reports?a=1&b=2"
			checkout := f.Stripe.Checkout(harness.As[harness.Link](c.Post("/api/billing/create-checkout-session", with)).URL)
			assert.Contains(t, checkout.CancelURL, onward)
			return checkout
		}
		f.Client().Post("/api/billing/create-checkout-session", body{"planId": "starter", "returnTo": "https://elsewhere.example/"}).
			Rejects("returnTo")
		known := f.SignUp(userEmail, "Known")

		f.Stripe.Pay(order(f.Client(), body{"email": ownerEmail}).ID, buyer)
		f.Stripe.Pay(order(f.Client(), body{"email": userEmail}).ID, buyer)
		f.Stripe.FailDebit(f.Stripe.PayByDebit(order(f.Client(), body{"email": numbered(1)}).ID, buyer).ID)
		upgrade := f.Stripe.Pay(order(known, body{"orgId": "current"}).ID, buyer)
		f.Deliver()
		for address, subject := range map[string]string{ownerEmail: "Activate", userEmail: "is ready", numbered(1): "did not go through"} {
			if sent := mails(f, address, subject); assert.Len(t, sent, 1, subject) {
				assert.Contains(t, sent[0].Text, onward)
			}
		}
		assert.Equal(t, f.URL+"/reports?a=1&b=2", f.Client().Get("/onboarding/pending?session_id="+upgrade.ID).Header.Get("Location"))
	})
}
