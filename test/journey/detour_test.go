package journey

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

type invitation struct{ ID, OrgName, Role string }

func received(c *client) []invitation { return harness.Items[invitation](c.Get("/api/auth/invites")) }

func TestEveryMailedLinkCarriesWhereThePersonWasGoing(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		const goal = hostApp + "/reports?from=1&q=a%2Bb"
		carried := func(address, page string) (token string) {
			link, err := url.Parse(f.Link(address, page))
			require.NoError(t, err)
			assert.Equal(t, goal, link.Query().Get("returnTo"), page)
			return link.Query().Get("token")
		}
		c.Post("/api/auth/register", body{"email": userEmail, "password": password, "firstName": "Test", "returnTo": "https://other.example/"}).
			Rejects("returnTo")
		c.Post("/api/auth/register", body{"email": userEmail, "password": password, "firstName": "Test", "returnTo": goal}).Is(202)
		carried(userEmail, "/verify-email")
		c.Post("/api/auth/resend-verification", body{"email": userEmail}).Is(202)
		c.Enter(verifyLink(c, carried(userEmail, "/verify-email")))
		c.Post("/api/auth/reset/request", body{"email": userEmail, "returnTo": goal}).Is(202)
		carried(userEmail, "/reset-password")
		c.Post("/api/auth/change-email", body{"email": numbered(1), "password": password, "returnTo": goal}).Is(202)
		carried(numbered(1), "/confirm-email")
	}, harness.Set("ALLOWED_ORIGINS", hostApp))
}

func TestASignInStartsInTheOrganizationThatWasLastUsed(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(userEmail, "First")
		second := harness.As[harness.Org](c.Post("/api/orgs", body{"name": "Second"}))
		c.Post("/api/orgs", body{"name": "Third"}).Is(201)
		c.Enter(c.Post("/api/auth/switch-org", body{"orgId": second.OrgID}))
		assert.Equal(t, "Second", c.Elsewhere().At(f.Replica()).Login().Organization.Name)

		f.Admin().Post("/api/admin/orgs/"+second.OrgID+"/suspend", nil).Is(200)
		assert.Equal(t, "First", c.Login().Organization.Name, "one that is open comes first")
	})
}

func TestAUserOnTrialWhoPaysWhileSignedOutLandsInWhatTheyBought(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(ownerEmail, "Trial")
		f.Pay("starter", ownerEmail, "Bought")
		f.Deliver()
		assert.Equal(t, "Bought active", nameAndStatus(c.Elsewhere().Login().Organization))
	})
}

func TestAnInviteeWhoSignsUpWithoutTheLinkFindsTheInvitation(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		first, second := f.ClientIn(c.Slug).SignUp(ownerEmail, "Acme"), f.ClientIn(c.Slug).SignUp(numbered(1), "Globe")
		_, link := first.Invite(userEmail, "accountant")
		second.Invite(userEmail, "viewer")
		open := received(c.SignUp(userEmail, ""))
		require.Equal(t, []string{"Globe viewer", "Acme accountant"}, pluck(open, func(i invitation) string { return i.OrgName + " " + i.Role }))

		second.Post("/api/auth/invites/"+open[1].ID+"/accept", nil).Is(404)
		c.Delete("/api/auth/invites/"+open[0].ID, nil).Is(204)
		c.Enter(c.Post("/api/auth/invites/"+open[1].ID+"/accept", nil))
		assert.Equal(t, "Acme", verdict(c).Organization.Name)
		assert.Empty(t, received(c))
		assert.Empty(t, harness.Items[harness.Invite](second.Get("/api/orgs/current/invites")))
		c.Post("/api/invites/accept", body{"token": link}).Is(400)
	})
}

func TestAnAddressThatIsNotProvedHasNoInvitations(t *testing.T) {
	f := start(t, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	owner, stranger := f.Client(), f.Client()
	offer, _ := owner.Enter(owner.Register(ownerEmail, password, "Acme")).Invite(userEmail, "admin")
	assert.Empty(t, received(stranger.Enter(stranger.Register(userEmail, password, "Squat"))))
	stranger.Post("/api/auth/invites/"+offer.ID+"/accept", nil).Is(404)
}
