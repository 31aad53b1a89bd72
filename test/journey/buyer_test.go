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

func TestAnAdminCorrectsAnAddressThatABuyerMistyped(t *testing.T) {
	const mistyped = "onwer@example.com"
	f := start(t)
	customer := f.SignUp(userEmail, "Old")
	correct := func(name, email string) harness.Response {
		org := harness.Items[harness.Org](f.Admin().Get("/api/admin/orgs?q=" + name))[0]
		return f.Admin().Post("/api/admin/orgs/"+org.OrgID+"/correct-email", body{"email": email})
	}
	first := f.Pay("starter", mistyped, "First")
	f.Deliver()
	strayLink := f.Token(mistyped, "/activate")
	f.Pay("starter", mistyped, "Second")
	f.Deliver()

	correct("Old", ownerEmail).Fails(409, "NOTHING_TO_ACTIVATE")
	correct("First", "nonsense").Rejects("email")
	correct("First", mistyped).Rejects("email")
	correct("First", ownerEmail).Is(204)
	c := f.Client()
	c.Activate(strayLink).Is(400)
	c.Enter(c.Activate(f.Token(ownerEmail, "/activate")))
	assert.Equal(t, []string{"First active"}, pluck(c.Organizations, nameAndStatus))
	assert.Len(t, members(c), 1)
	f.Idle()
	assert.Equal(t, ownerEmail, f.Stripe.Customer(first.CustomerID).Email)

	correct("Second", userEmail).Is(204)
	assert.Equal(t, []string{"Old trialing", "Second active"}, pluck(customer.Login().Organizations, nameAndStatus))
}

func nameAndStatus(o harness.Org) string { return o.Name + " " + o.Status }

func TestIdsThatStripeDoesNotKnowKeepNobodyFromSubscribing(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.Cancel(id)
	f.Deliver()
	subscribe(f, owner, "starter")
	for _, change := range []string{
		"UPDATE checkouts SET id = 'cs_other' WHERE state = 'open'", "UPDATE tenants SET provider_id = 'sub_other'",
	} {
		_, err := f.SQL().Exec(change)
		require.NoError(t, err)
	}
	trySubscribe(owner, "starter").Is(200)
}

func TestAnOrganizationThatWaitsForADisabledBuyerCanBeGivenToAnother(t *testing.T) {
	f := start(t)
	f.Pay("starter", userEmail, "Acme")
	f.Deliver()
	waiting := harness.As[struct{ OrgID, UserID string }](f.Client().Get("/api/auth/activate?token=" + f.Token(userEmail, "/activate")))
	disableUser(f, waiting.UserID)
	f.Admin().Post("/api/admin/orgs/"+waiting.OrgID+"/correct-email", body{"email": ownerEmail}).Is(204)
	c := f.Client()
	assert.Len(t, members(c.Enter(c.Activate(f.Token(ownerEmail, "/activate")))), 1)
}

func moveTo(f *foyer, c *client, address string) {
	c.Post("/api/auth/change-email", body{"email": address, "password": password}).Is(202)
	f.Client().Post("/api/auth/change-email/confirm", body{"token": f.Token(address, "/confirm-email")}).Is(204)
	c.Email = address
	c.Login()
}

func TestInvoicesFollowTheBuyersAddressUnlessAnotherWasSetAtStripe(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("starter", ownerEmail, "Acme")
		customer := f.Stripe.Subscription(id).CustomerID
		billed := func() string { f.Idle(); return f.Stripe.Customer(customer).Email }
		f.Stripe.SetCustomerEmail(customer, "Owner@Example.com")
		f.Idle()
		f.Stripe.GoDown()
		moveTo(f, owner, numbered(1))
		moveTo(f, owner, numbered(2))
		f.Stripe.ComeBack()
		assert.Equal(t, numbered(2), billed())

		f.Stripe.SetCustomerEmail(customer, userEmail)
		moveTo(f, owner, numbered(3))
		moveTo(f, owner.AddMember(userEmail, "viewer"), numbered(4))
		assert.Equal(t, userEmail, billed(), "neither the owner nor a member without billing moves it")
	})
}
