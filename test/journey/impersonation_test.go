package journey

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestImpersonationShowsEverywhereAndLastsThirtyMinutes(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		admin := signInAdmin(f)
		c.SignUp(userEmail, "Acme").EnrolTOTP()
		lastSignIn := cells(t, f, "SELECT last_sign_in_at FROM users ORDER BY id")
		admin.Post(usersPath+"/"+c.User.ID+"/impersonate?realm="+c.Slug, nil).Rejects("reason")
		f.Clock.Advance(time.Minute)

		link, support := admin.ImpersonationLink(c), native(f.Replica().ClientIn(c.Slug))
		support.Get(link).Is(200)
		support.Enter(support.Post("/api/auth/impersonate", body{"token": harness.TokenOf(link)}))
		support.Post("/api/auth/impersonate", body{"token": harness.TokenOf(link)}).Fails(400, "TOKEN_USED")
		v := verdict(support)
		assert.Equal(t, []string{c.User.ID, admin.User.ID, adminEmail}, []string{v.User.ID, v.ImpersonatedBy.ID, v.ImpersonatedBy.Name})
		assert.Equal(t, map[string]any{"sub": admin.User.ID}, claimsOf(t, support.AccessToken)["act"])
		assert.Equal(t, admin.User.ID, support.Get("/api/auth/forward").Header.Get("X-Foyer-Impersonated-By"))
		assert.Nil(t, verdict(c).ImpersonatedBy)
		assert.Equal(t, lastSignIn, cells(t, f, "SELECT last_sign_in_at FROM users ORDER BY id"))

		support.Put("/api/auth/profile", body{"firstName": "Mended"}).Is(200)
		audit := harness.Items[harness.AuditEvent](c.Get("/api/orgs/current/audit"))
		assert.Equal(t, admin.User.ID, audit[0].Details["impersonatedBy"])
		assert.Equal(t, []string{"impersonation.started", adminEmail, "Ticket 7"},
			[]string{audit[1].Type, audit[1].ActorEmail, audit[1].Details["reason"]})

		f.Clock.Advance(29 * time.Minute)
		last := harness.As[harness.SignedIn](refresh(support, support.RefreshToken))
		assert.Equal(t, 60, last.ExpiresIn)
		f.Clock.Advance(time.Minute)
		support.Bearer(last.AccessToken).Check().Is(401)
		refresh(support, last.RefreshToken).Is(401)
		c.Refresh().Check().Is(200)
	}, withAdmin...)
}

// whileImpersonating lists what an impersonated session may call. A route that is missing here must
// refuse it, so a new one fails this test until somebody has thought about it.
const whileImpersonating = "check forward switchOrg listSessions getProfile updateProfile getMfaStatus listPasskeys listIdentities " +
	"listConnectedApps listReceivedInvites " +
	"listOrgs getOrg listAudit listMembers listInvites listKeys getOnboarding completeOnboardingStep getSubscription listInvoices " +
	"getStatement getUsage listCustomers getCustomer getWholesaleStatus " +
	"listDomains getConnection listSsoFailures getDirectory listEmailProposals"

func TestAnImpersonatedSessionOpensOnlyTheRoutesThatAreListedForIt(t *testing.T) {
	f := start(t, harness.WithSSO())
	staff := f.SignUp(ownerEmail, "Acme")
	inRealm := map[bool]*client{
		false: f.Admin().Impersonate(staff), true: f.Admin().Impersonate(f.ClientIn("acme").SignUp(userEmail, "Cafe")).In(""),
	}
	_, invitation := f.SignUp(numbered(1), "Globex").Invite(ownerEmail, "viewer")
	before := powers(t, f)
	for _, route := range takingTokens(f) {
		id := f.Operation(route.name).OperationID
		rest, ofCustomer := strings.CutPrefix(id, "customer")
		if ofCustomer {
			id = strings.ToLower(rest[:1]) + rest[1:]
		}
		answer := inRealm[ofCustomer].Do(route.method, route.path, route.askingForToken(f, body{"token": invitation}))
		if slices.Contains(strings.Fields(whileImpersonating), id) {
			assert.NotContains(t, []int{401, 403}, answer.Status, "%s: %s", id, answer)
		} else {
			assert.Equal(t, 403, answer.Status, "%s: %s", id, answer)
		}
	}
	assert.Equal(t, before, powers(t, f))
}

func TestSupportSeesTheHostsOwnAppAndAClosedOrganizationButLetsNoThirdPartyIn(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	support := f.Client()
	support.Submit(f.Admin().ImpersonationLink(member)).Is(303)

	tokens := support.Connect(f.AddApp(nil))
	assert.Equal(t, "admin key", verdict(f.Client().Bearer(tokens.Access)).ImpersonatedBy.Name)
	assert.Equal(t, map[string]any{"sub": "admin-key"}, claimsOf(t, tokens.ID)["act"])
	asked, at := support.Follow(support.Get(f.AddApp(body{"firstParty": false}).Request()))
	assert.Contains(t, string(asked.Is(403).Body), "Only the user can do this", at)
	assert.Equal(t, 1, f.Count("oauth_grants"))

	f.Admin().Post(orgsPath+"/"+owner.Organization.OrgID+"/suspend", nil).Is(200)
	f.Admin().Impersonate(member).Check().Fails(403, "ORG_SUSPENDED")
	f.Admin().Post(usersPath+"/"+member.User.ID+"/disable", nil).Is(204)
	support.Check().Is(401)
	f.Admin().Post(usersPath+"/"+member.User.ID+"/impersonate", body{"reason": "Ticket"}).Fails(409, "USER_DISABLED")
}
