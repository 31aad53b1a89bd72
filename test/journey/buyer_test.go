package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAStrangersPasswordDoesNotOpenWhatABuyerPaidForWhicheverMailTheyFollow(t *testing.T) {
	f := start(t)
	stranger := f.Client()
	stranger.Email = ownerEmail
	stranger.Register(ownerEmail, otherPassword, "Squat").Is(202)
	_, token := verification(t, f, ownerEmail)
	f.Pay("starter", ownerEmail, "Paid")
	f.Deliver()

	verifyLink(f.Client(), token).Fails(422, "PASSWORD_REQUIRED")
	f.Client().Post("/api/auth/verify-email", body{"token": token, "password": password}).Is(200)
	stranger.TryLogin(otherPassword).Is(401)
}

func TestAPendingOrganizationsPortalIsClosed(t *testing.T) {
	f := start(t, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	stranger := f.Client()
	stranger.Enter(stranger.Register(ownerEmail, otherPassword, "Squat"))
	f.Pay("starter", ownerEmail, "Paid")
	f.Deliver()

	paid := harness.Items[harness.Org](stranger.Get("/api/orgs"))[1]
	stranger.Enter(stranger.Post("/api/auth/switch-org", body{"orgId": paid.OrgID}))
	stranger.Post("/api/billing/portal", nil).Fails(403, "ORG_SUSPENDED")
}

func TestADisabledBuyerIsNotChargedAgainAndIsRecordedForARefund(t *testing.T) {
	f := start(t)
	f.Admin().Post("/api/admin/users/"+f.SignUp(ownerEmail, "Old").User.ID+"/disable", nil).Is(204)
	checkout := f.Pay("starter", ownerEmail, "New")
	f.Deliver()

	assert.Equal(t, "canceled", f.Stripe.Subscription(checkout.SubscriptionID).Status)
	assert.Equal(t, 1, f.Count("tenants"))
	assert.Equal(t, 1, f.Count("events WHERE type = 'billing.surplus_subscription'"))
	assert.Contains(t, string(f.Client().Get("/onboarding/pending?session_id="+checkout.ID).Body), "This account is disabled")
}

func TestAnAdminCorrectsAnAddressThatABuyerMistyped(t *testing.T) {
	const mistyped = "onwer@example.com"
	f := start(t)
	other := f.SignUp(userEmail, "Other")
	f.Pay("starter", mistyped, "Acme")
	f.Deliver()
	strayLink := f.Token(mistyped, "/activate")
	correct := func(id, email string) harness.Response {
		return f.Admin().Post("/api/admin/users/"+id+"/correct-email", body{"email": email})
	}
	buyer := harness.Items[harness.User](f.Admin().Get("/api/admin/users?q=onwer"))[0]

	correct(other.User.ID, ownerEmail).Fails(409, "NOTHING_TO_ACTIVATE")
	other.Check().Is(200)
	correct(buyer.ID, "nonsense").Rejects("email")
	correct(buyer.ID, userEmail).Fails(409, "EMAIL_TAKEN")
	correct(buyer.ID, ownerEmail).Is(204)
	c := f.Client()
	c.Activate(strayLink).Is(400)
	assert.Equal(t, "active", c.Enter(c.Activate(f.Token(ownerEmail, "/activate"))).Organization.Status)
}

func TestIdsThatStripeDoesNotKnowKeepNobodyFromSubscribing(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.Cancel(id)
	f.Deliver()
	subscribe(f, owner, "starter")
	for _, change := range []string{"UPDATE checkouts SET id = 'cs_other' WHERE state = 'open'", "UPDATE tenants SET provider_id = 'sub_other'"} {
		_, err := f.SQL().Exec(change)
		require.NoError(t, err)
	}
	trySubscribe(owner, "starter").Is(200)
}
