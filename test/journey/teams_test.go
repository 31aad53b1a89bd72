package journey

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/test/harness"
)

func memberPath(of *client) string { return "/api/orgs/current/members/" + of.User.ID }

func members(c *client) []harness.Member {
	return harness.Items[harness.Member](c.Get("/api/orgs/current/members"))
}

func tryInvite(c *client, email, role string) harness.Response {
	return c.Post("/api/orgs/current/invites", body{"email": email, "role": role})
}

func TestARoleChangeAndARemovalHoldFromTheVeryNextRequestOnEveryReplica(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		owner := c.SignUp(ownerEmail, "Acme")
		member := owner.AddMember(userEmail, "admin").At(f.Replica())
		member.Get("/api/orgs/current/audit").Is(200)
		owner.Patch(memberPath(member), body{"role": " Viewer "}).Is(200)
		member.Get("/api/orgs/current/audit").Fails(403, "INSUFFICIENT_PERMISSIONS")

		owner.Delete(memberPath(member), nil).Is(204)
		member.Check().Is(403)
		member.Get("/api/orgs/" + owner.Organization.OrgID + "/members").Is(404)
		assert.Nil(t, verdict(member.Refresh()).Organization)
	})
}

func TestAnExistingUserAcceptsSignedInAndOnlyWithTheInvitedAddress(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		owner, other := f.ClientIn(c.Slug).SignUp(ownerEmail, "Acme"), f.ClientIn(c.Slug).SignUp(numbered(1), "")
		c.SignUp(userEmail, "Own")
		_, token := owner.Invite("USER@example.com", "accountant")
		type invitation struct{ Email, Role, OrgName string }
		assert.Equal(t, invitation{userEmail, "accountant", "Acme"}, harness.As[invitation](c.NewDevice().Get("/api/invites?token="+token)))

		other.Post("/api/invites/accept", body{"token": token}).Is(403)
		c.NewDevice().Post("/api/invites/accept", body{"token": token, "password": otherPassword, "fullName": "Other"}).Is(401)
		c.Enter(c.Post("/api/invites/accept", body{"token": token}))
		assert.Equal(t, "accountant", c.Organization.Role)
		assert.Equal(t, []string{"Acme", "Own"}, pluck(c.Organizations, func(o harness.Org) string { return o.Name }))
		c.Post("/api/invites/accept", body{"token": token}).Fails(400, "TOKEN_USED")
		tryInvite(owner, userEmail, "viewer").Fails(409, "ALREADY_MEMBER")
	})
}

func TestAnInviteSaysOnLoadThatItExpiredAndCanBeResentOrRevoked(t *testing.T) {
	f := start(t)
	owner, c := f.SignUp(ownerEmail, "Acme"), f.Client()
	tryInvite(owner, "nobody", "viewer").Rejects("email")
	tryInvite(owner, userEmail, "emperor").Rejects("role")
	invite, first := owner.Invite(userEmail, "viewer")
	tryInvite(owner, userEmail, "viewer").Is(409)
	f.Clock.Advance(6 * day)
	owner.Refresh()
	f.Clock.Advance(day)
	c.Get("/api/invites?token="+first).Fails(400, "TOKEN_EXPIRED")
	c.Accept(first).Fails(400, "TOKEN_EXPIRED")

	owner.Refresh().Post("/api/orgs/current/invites/"+invite.ID+"/resend", nil).Is(200)
	second := f.Token(userEmail, "/invite")
	c.Get("/api/invites?token=" + first).Is(400)
	c.Post("/api/invites/accept", body{"token": second, "password": "short"}).Rejects("password", "fullName")
	assert.Equal(t, []harness.Invite{invite}, harness.Items[harness.Invite](owner.Get("/api/orgs/current/invites")))

	owner.Delete("/api/orgs/current/invites/"+invite.ID, nil).Is(204)
	c.Accept(second).Fails(400, "INVALID_TOKEN")
	assert.Equal(t, 1, f.Count("users"))
}

func TestListsArePagedByCursor(t *testing.T) {
	c := start(t).SignUp(ownerEmail, "Acme")
	for i := range 4 {
		c.Post("/api/orgs", body{"name": numbered(i)}).Is(201)
		tryInvite(c, numbered(i), "viewer").Is(201)
	}
	for _, path := range []string{"/api/orgs", "/api/orgs/current/invites", "/api/orgs/current/audit"} {
		var paged []json.RawMessage
		for cursor := ""; paged == nil || cursor != ""; {
			page := harness.As[harness.List[json.RawMessage]](c.Get(path + "?limit=3&cursor=" + cursor))
			assert.LessOrEqual(t, len(page.Items), 3)
			paged, cursor = append(paged, page.Items...), page.NextCursor
		}
		assert.Equal(t, harness.Items[json.RawMessage](c.Get(path)), paged)
		c.Get(path + "?limit=many").Rejects("limit")
		c.Get(path + "?cursor=nonsense").Rejects("cursor")
	}
}

func TestTheAuditLogSaysWhoDidWhatWhenAndFromWhere(t *testing.T) {
	f := start(t, harness.Set("TRUSTED_PROXIES", "127.0.0.1/32"))
	owner := f.SignUp(ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	f.SignUp(numbered(1), "Other")
	from(owner, 7).Patch(memberPath(member), body{"role": "admin"}).Is(200)

	log := owner.Get("/api/orgs/current/audit")
	assert.Equal(t, harness.AuditEvent{
		Type: "membership.updated", ActorID: owner.User.ID, ActorEmail: ownerEmail, OrgID: owner.Organization.OrgID, UserID: member.User.ID,
		IP: "192.0.2.7", CreatedAt: f.Clock.Now(), Details: map[string]string{"email": userEmail, "role": "admin", "previousRole": "viewer"},
	}, harness.Items[harness.AuditEvent](log)[0])
	assert.Subset(t, auditTypes(log), []string{"organization.created", "session.created", "invite.sent", "membership.created"})
	assert.NotContains(t, string(log.Body), numbered(1))
}

func TestAnOldDashboardTokenMakesOneOwnerAndSignsNobodyIn(t *testing.T) {
	f := start(t)
	const id, token = "0190a000-0000-7000-8000-000000000000", "old-dashboard-token"
	now := f.Clock.Now()
	require.NoError(t, f.Store().Tenants().Create(t.Context(), tenant.Tenant{
		ID: id, Realm: realm.Platform, Name: "Imported", Slug: "imported", CreatedAt: now,
		Subscription: tenant.Subscription{Standing: tenant.Active},
	}))
	require.NoError(t, f.Store().Challenges().Create(t.Context(), challenge.Challenge{
		ID: id, Realm: realm.Platform, Purpose: challenge.Claim, Subject: id, Digest: challenges.Digest(token), CreatedAt: now,
		ExpiresAt: now.Add(day),
	}))
	claim := func(c *client) harness.Response { return c.Post("/api/auth/claim", body{"legacyToken": token}) }
	claim(f.Client()).Is(401)
	claim(f.Client().Bearer(token)).Is(401)
	org := harness.As[harness.Org](claim(f.SignUp(ownerEmail, "Own")))
	assert.Equal(t, []string{id, "owner"}, []string{org.OrgID, org.Role})
	claim(f.SignUp(userEmail, "Other")).Fails(400, "TOKEN_USED")
}
