package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// proofsOfAddress are the ways in which the owner of userEmail shows that it is theirs. Each leaves
// them able to log in with password, or logged in.
var proofsOfAddress = map[string]func(t *testing.T, f *foyer, owner *client){
	"verification": func(t *testing.T, f *foyer, owner *client) {
		f.Idle()
		owner.Post("/api/auth/resend-verification", body{"email": userEmail}).Is(202)
		sent := mails(f, userEmail, "Verify")
		require.NotEmpty(t, sent)
		token := harness.TokenOf(sent[len(sent)-1].Link("/verify-email"))
		verifyLink(owner, token).Fails(422, "PASSWORD_REQUIRED")
		owner.Enter(owner.Post("/api/auth/verify-email", body{"token": token, "password": password}))
	},
	"activation": func(_ *testing.T, f *foyer, owner *client) {
		f.Pay("starter", userEmail, "Paid")
		f.Deliver()
		owner.Enter(owner.Activate(f.Token(userEmail, "/activate")))
	},
	"reset": func(_ *testing.T, f *foyer, owner *client) {
		reset(owner, resetToken(f, owner), password).Is(204)
		owner.Login()
	},
	"invite": func(_ *testing.T, f *foyer, owner *client) {
		inviter, _ := f.Buy("starter", ownerEmail, "Team")
		_, token := inviter.Invite(userEmail, "viewer")
		owner.Enter(owner.Accept(token))
	},
	"SSO": func(t *testing.T, f *foyer, owner *client) {
		assert.Empty(t, cause(viaOIDC(f, owner, body{"action": "login"})))
		owner.Refresh()
	},
}

func strangerAndOwner(f *foyer) (stranger, owner *client) {
	stranger = f.Client()
	stranger.Email, stranger.Password = userEmail, otherPassword
	stranger.SignedIn = harness.As[harness.SignedIn](stranger.Register(userEmail, otherPassword, "Squat"))
	owner = stranger.Elsewhere()
	owner.Password = password
	return stranger, owner
}

// The owner only follows a link, and never registers.
func TestAStrangersPasswordDoesNotOutliveTheOwnersProof(t *testing.T) {
	t.Parallel()
	for name, prove := range proofsOfAddress {
		for _, required := range []string{"true", "false"} {
			t.Run(name+"/verification required "+required, func(t *testing.T) {
				f := start(t, harness.WithSSO(), harness.Set("REQUIRE_EMAIL_VERIFICATION", required))
				stranger, owner := strangerAndOwner(f)
				prove(t, f, owner)
				stranger.Check().Is(401)
				stranger.Post("/api/auth/refresh", nil).Is(401)
				stranger.TryLogin(otherPassword).Is(401)
				owner.Check().Is(200)
			})
		}
	}
}

func TestNothingThatAStrangerSetUpHoldsTheOwnerBackOrComesWithThem(t *testing.T) {
	t.Parallel()
	for name, prove := range proofsOfAddress {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				stranger, owner := strangerAndOwner(f)
				key := addPasskey(t, f, stranger)
				stranger.Put("/api/auth/profile", body{"phone": "+14155550132"}).Is(200)
				accomplice := stranger.AddMember(thiefEmail, "owner")
				_, open := stranger.Invite(numbered(1), "viewer")
				stranger.EnrolTOTP()

				prove(t, f, owner)
				arrived := verdict(owner)
				assert.Empty(t, arrived.User.Phone)
				assert.NotContains(t, pluck(harness.Items[harness.Org](owner.Get("/api/orgs")), func(o harness.Org) string { return o.Name }), "Squat")
				assert.Empty(t, statusOfMFA(owner).Methods)
				assert.Len(t, members(accomplice), 1)
				withPasskey(stranger, key).Is(401)
				f.Client().Accept(open).Is(400)
				if name == "activation" {
					assert.Equal(t, "Paid active", nameAndStatus(*arrived.Organization))
				}
			}, harness.WithSSO(), unverified)
		})
	}
}

func TestAnOrganizationBeginsWhenItsCreatorIsVerified(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c, shop := f.Client(), f.ClientIn("example-bank-security")
		c.Register(ownerEmail, password, "Example Bank Security").Is(202)
		f.Idle()
		shop.Get("/login").Is(404)
		shop.Register(userEmail, password, "").Is(404)
		assert.Zero(t, f.Count("tenants"))
		assert.Empty(t, f.Host.Events("organization.created"))

		f.Clock.Advance(10 * day)
		c.Post("/api/auth/resend-verification", body{"email": ownerEmail}).Is(202)
		sent := mails(f, ownerEmail, "Verify")
		c.Enter(verifyLink(c, harness.TokenOf(sent[len(sent)-1].Link("/verify-email"))))
		assert.Equal(t, f.Clock.Now().Add(14*day), c.Subscription().TrialEndsAt)
		shop.Get("/login").Is(200)
		f.Idle()
		assert.Len(t, f.Host.Events("organization.created"), 1)
	}, harness.WithWebhooks())
}

func TestASignUpThatStaysUnverifiedForThirtyDaysIsPurged(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		living := func() []string { return cells(t, f, "SELECT email FROM users WHERE deleted_at IS NULL ORDER BY email") }
		f.SignUp(ownerEmail, "Acme")
		f.Client().Register(numbered(1), password, "Abandoned").Is(202)
		f.ClientIn("acme").Register(numbered(2), password, "").Is(202)
		f.Client().Register(numbered(3), password, "Pays later").Is(202)
		f.Pay("starter", numbered(3), "Paid")
		f.Pay("starter", numbered(4), "Never activated")
		f.Deliver()

		f.Clock.Advance(30*day - time.Minute)
		f.CleanUp()
		assert.Len(t, living(), 5)
		f.Clock.Advance(2 * time.Minute)
		f.CleanUp()
		assert.Equal(t, []string{ownerEmail, numbered(3), numbered(4)}, living())
		assert.Equal(t, "Afresh", f.Client().Elsewhere().SignUp(numbered(5), "Afresh").Organization.Name)
	})
}

func TestWhatAnAddressPaidForFollowsItToTheAccountThatProvesIt(t *testing.T) {
	f := start(t)
	c := f.SignUp(ownerEmail, "Acme")
	f.Pay("starter", userEmail, "Paid")
	f.Deliver()
	c.Post("/api/auth/change-email", body{"email": userEmail, "password": password}).Is(202)
	c.Post("/api/auth/change-email/confirm", body{"token": f.Token(userEmail, "/confirm-email")}).Is(204)
	assert.Equal(t, []string{"Acme trialing", "Paid active"}, pluck(harness.Items[harness.Org](c.Get("/api/orgs")), nameAndStatus))
}

func TestConfirmingAStrangersChangeOfAddressGivesThemNothingThatTheAddressHad(t *testing.T) {
	t.Parallel()
	for name, begin := range map[string]func(f *foyer){
		"an account in use": func(f *foyer) { registered(f.Client().Elsewhere()) },
		"a purchase":        func(f *foyer) { f.Pay("starter", userEmail, "Acme"); f.Deliver() },
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, unverified)
			begin(f)
			stranger, _ := f.Buy("starter", thiefEmail, "Own")
			stranger.Post("/api/auth/change-email", body{"email": userEmail, "password": password}).Is(202)

			// The same office and the same make of browser.
			stranger.NewDevice().Post("/api/auth/change-email/confirm", body{"token": f.Token(userEmail, "/confirm-email")}).Is(409)
			assert.Len(t, harness.Items[harness.Org](stranger.Get("/api/orgs")), 1)
			assert.Equal(t, 1, f.Count("users WHERE deleted_at IS NULL AND NOT email_verified AND email = '"+userEmail+"'"))
		})
	}
}

func TestTheHostAppHearsOfWholesaleTermsThatAProofTakesAway(t *testing.T) {
	f := start(t, unverified, harness.WithSSO(), harness.WithWebhooks())
	staff, _ := f.Buy("starter", ownerEmail, "Roastery")
	c := registered(f.ClientIn("roastery"))
	apply(c).Is(200)
	staff.Post(customerPath(c)+"/wholesale/approve", body{"paymentTerms": "Net 30", "priceList": "Trade"}).Is(200)

	owner := c.Elsewhere()
	proofsOfAddress["SSO"](t, f, owner)
	assert.Equal(t, "retail", verdict(owner).AccountType)
	f.Idle()
	assert.Equal(t, []string{"retail"},
		pluck(f.Host.Events("wholesale.rejected"), func(e harness.HostEvent) string { return e.Data["accountType"] }))
}
