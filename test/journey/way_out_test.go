package journey

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/test/harness"
)

// accountOnly logs in to the account, whatever has become of its organization.
func accountOnly(c *client) *client {
	return c.Enter(c.Post("/api/auth/login", body{"email": c.Email, "password": c.Password, "accountOnly": true}))
}

// mishaps are what can close an organization to its people. Each takes its ids at Foyer and at Stripe.
var mishaps = map[string]func(f *foyer, org, subscription string){
	"a payment fails": func(f *foyer, _, id string) {
		if f.Stripe.Subscription(id).Status == "active" {
			f.Stripe.FailRenewal(id)
		}
	},
	"the grace runs out": func(f *foyer, _, _ string) { f.Clock.Advance(8 * day) },
	"it is cancelled": func(f *foyer, _, id string) {
		if f.Stripe.Subscription(id).Status != "canceled" {
			f.Stripe.SetStatus(id, "canceled")
		}
	},
	"an admin suspends it": func(f *foyer, org, _ string) { f.Admin().Post("/api/admin/orgs/"+org+"/suspend", nil) },
	"a second factor is required": func(f *foyer, org, _ string) {
		_, _ = f.SQL().Exec("UPDATE tenants SET require_mfa = true WHERE id = '" + org + "'")
	},
}

// waysOut are what a member does about it, each to its end.
var waysOut = map[string]func(t require.TestingT, c *client){
	"leave": func(t require.TestingT, c *client) {
		c.Delete(memberPath(c), nil).Is(204)
		require.Nil(t, verdict(c.Login()).Organization)
	},
	"start afresh": func(t require.TestingT, c *client) {
		own := harness.As[harness.Org](c.Post("/api/orgs", body{"name": "Own"}))
		require.Equal(t, own.OrgID, verdict(c.Enter(c.Post("/api/auth/switch-org", body{"orgId": own.OrgID}))).Organization.OrgID)
	},
	"delete the account": func(_ require.TestingT, c *client) {
		c.Delete("/api/auth/account", body{"password": password}).Is(204)
		c.Post("/api/auth/login", body{"email": c.Email, "password": password, "accountOnly": true}).Is(401)
	},
}

func TestWhateverBefallsAnOrganizationEverybodyInItHasAWayOut(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		round, seen := 0, map[string]bool{}
		rapid.Check(t, func(t *rapid.T) {
			round++
			address := func(who string) string { return fmt.Sprintf("%s%d@example.com", who, round) }
			owner, subscription := f.Buy("starter", address("owner"), "Acme")
			member := owner.AddMember(address("member"), rapid.SampledFrom(roleLadder).Draw(t, "role"))
			customer := f.ClientIn(owner.Organization.Slug).SignUp(address("customer"), "Corner Cafe")
			customer.AddMember(address("barista"), "viewer")
			for _, name := range rapid.SliceOfN(rapid.SampledFrom(slices.Sorted(maps.Keys(mishaps))), 0, 3).Draw(t, "mishaps") {
				mishaps[name](f, owner.Organization.OrgID, subscription)
				f.Deliver()
			}

			seen[accountOnly(member).Organization.Status] = true
			waysOut[rapid.SampledFrom(slices.Sorted(maps.Keys(waysOut))).Draw(t, "way")](t, member)
			if accountOnly(customer).Check().Status == 200 {
				customer.Delete("/api/orgs/current", body{"password": password}).Is(204)
			}
			waysOut["delete the account"](t, customer)
			if !accountOnly(owner).Organization.RequireMFA {
				owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
			} else {
				secret := owner.EnrolTOTP().Secret
				owner.StepUp("TOTP", f.TOTP(secret)).Delete("/api/orgs/current", nil).Is(204)
			}
			f.Idle()
			require.Equal(t, "canceled", f.Stripe.Subscription(subscription).Status)
		})
		// A short run draws too few histories to meet every status.
		if !testing.Short() {
			assert.Subset(t, slices.Collect(maps.Keys(seen)), []string{"active", "suspended", "archived"})
		}
	})
}

// byStatus brings a user to where their only organization has a status. One that the API gains
// fails the test below, until it is here.
var byStatus = map[string]func(f *foyer, owner *client){
	"trialing":  func(*foyer, *client) {},
	"active":    func(f *foyer, owner *client) { payFor(f, owner) },
	"past_due":  func(f *foyer, owner *client) { f.Stripe.FailRenewal(payFor(f, owner)) },
	"archived":  func(f *foyer, owner *client) { f.Stripe.Cancel(payFor(f, owner)) },
	"suspended": func(f *foyer, _ *client) { f.Clock.Advance(14 * day) },
	// Only its buyer is in such an organization, and the activation link is their way on.
	"pending": nil,
}

func payFor(f *foyer, owner *client) (subscriptionID string) {
	id := f.Stripe.Pay(subscribe(f, owner, "starter").ID, buyer).SubscriptionID
	f.Deliver()
	return id
}

func TestEveryStatusHasEveryWayOut(t *testing.T) {
	f := start(t, harness.Set("TRIAL_DAYS", "1"))
	described := f.Operation("GET /api/orgs/{org}").Responses.Status(200).Value.Content.Get(
		"application/json").Schema.Value.Properties["status"].Value.Enum
	require.ElementsMatch(t, described, slices.Collect(maps.Keys(byStatus)))
	n := 0
	for status, reach := range byStatus {
		if reach == nil {
			continue
		}
		n += 10
		owner, staff := f.SignUp(numbered(n), "Acme"), map[string]*client{}
		for way := range waysOut {
			staff[way] = owner.AddMember(numbered(n+1+len(staff)), "viewer")
		}
		unwanted := owner.AddMember(numbered(n+9), "viewer")
		f.Clock.Advance(23 * time.Hour)
		reach(f, owner.Login())
		f.Deliver()
		require.Equal(t, status, accountOnly(owner).Organization.Status)
		for way, member := range staff {
			waysOut[way](t, accountOnly(member))
		}
		assert.Len(t, harness.Items[harness.Member](owner.Get("/api/orgs/current/members?forRemoval=true")), 3)
		owner.Delete(memberPath(unwanted), nil).Is(204)
		owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
	}
}

func TestASessionForTheAccountAloneOpensNothingThatIsClosed(t *testing.T) {
	f := start(t)
	member := f.SignUp(ownerEmail, "Acme").AddMember(userEmail, "admin")
	customer := f.ClientIn("acme").SignUp(numbered(1), "")
	secret := member.EnrolTOTP().Secret
	f.Clock.Advance(14 * day)

	finish(member, mfaChallenge(t, member.TryLogin(password)), "TOTP", f.TOTP(secret)).Fails(403, "ORG_SUSPENDED")
	ticket := mfaChallenge(t, member.Post("/api/auth/login", body{"email": userEmail, "password": password, "accountOnly": true}))
	for _, c := range []*client{member.Enter(finish(member, ticket, "TOTP", f.TOTP(secret))), accountOnly(customer)} {
		c.Check().Fails(403, "ORG_SUSPENDED")
		assert.Equal(t, "ORG_SUSPENDED", claimsOf(t, c.AccessToken)["orgClosed"])
	}
	member.Get("/api/orgs/current/customers").Fails(403, "ORG_SUSPENDED")
	member.Get("/api/orgs/current/members?forRemoval=true").Fails(403, "INSUFFICIENT_PERMISSIONS")
}

func TestADeletedOrganizationTakesItsCustomersAlongAndTheHostAppHearsOfEach(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		staff := f.SignUp(ownerEmail, "Roastery")
		f.SignUp(numbered(9), "Rival")
		stays := f.ClientIn("rival").SignUp(numbered(1), "")
		var ids []string
		for i := range 2 {
			c := f.ClientIn("roastery").SignUp(numbered(i), "Corner Cafe")
			c.Put("/api/auth/profile", body{"phone": "+14155550132"}).Is(200)
			apply(c).Is(200)
			addPasskey(t, f, c)
			ids = append(ids, c.User.ID)
		}

		staff.Delete("/api/orgs/current", body{"password": password}).Is(204)
		f.Idle()
		assert.ElementsMatch(t, ids, pluck(f.Host.Events("user.deleted"), func(e harness.HostEvent) string { return e.Data["userId"] }))
		assert.Len(t, f.Host.Events("organization.deleted"), 3)
		assert.Zero(t, f.Count("users WHERE realm = '"+staff.Organization.OrgID+
			"' AND (deleted_at IS NULL OR password_hash <> '' OR phone <> '')"))
		assert.Zero(t, f.Count("passkeys")+f.Count("wholesale_applications"))
		stays.Check().Is(200)
	}, harness.WithWebhooks())
}

func TestACustomersOwnDeletionErasesTheirTaxID(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		f.SignUp(ownerEmail, "Roastery")
		c := f.ClientIn("roastery").SignUp(userEmail, "")
		c.Post("/api/wholesale/apply", body{"companyName": "Corner Cafe", "businessType": "cafe", "taxId": "TAX-99-1234"}).Is(200)
		require.Contains(t, dump(t, f), "TAX-99-1234")
		c.Delete("/api/auth/account", body{"password": password}).Is(204)
		assert.NotContains(t, dump(t, f), "TAX-99-1234")
	})
}
