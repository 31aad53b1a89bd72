package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestFieldsThatARouteDoesNotOfferChangeNothing(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	before := owner.Check().Is(200).Body

	owner.Put("/api/auth/profile", harness.Body{"id": "other", "email": "other@example.com", "emailVerified": false, "admin": true}).
		Rejects("id", "email", "emailVerified", "admin")
	owner.Put("/api/orgs/current", harness.Body{
		"orgId": "other", "slug": "other", "status": "active", "plan": "enterprise", "schema": "public",
	}).
		Rejects("orgId", "slug", "status", "plan", "schema")
	assert.JSONEq(t, string(before), string(owner.Check().Is(200).Body))
	owner.Get("/api/admin/users").Is(403)
}

func TestAnAccessTokenYieldsNeitherTheRefreshTokenNorMoreTime(t *testing.T) {
	f := start(t)
	user := f.SignUp(userEmail, "Acme")
	_, invitation := f.SignUp(ownerEmail, "Other").Invite(userEmail, "viewer")
	// Still within the five minutes in which the client that logged in needs no step-up.
	f.Clock.Advance(time.Minute)

	finder := user.Thief()
	finder.Post("/api/auth/passkeys/register-options", nil).Fails(403, "STEP_UP_REQUIRED")
	for _, answer := range []harness.Response{
		finder.Post("/api/auth/switch-org", body{"orgId": "current"}),
		native(finder).Post("/api/auth/switch-org", body{"orgId": "current"}),
		native(finder).Post("/api/invites/accept", body{"token": invitation}),
	} {
		got := harness.As[harness.SignedIn](answer)
		assert.Empty(t, got.RefreshToken)
		assert.Nil(t, answer.Cookie("foyer_refresh"))
		assert.Equal(t, claimsOf(t, user.AccessToken)["exp"], claimsOf(t, got.AccessToken)["exp"])
	}
	user.Refresh().Check().Is(200)
}

func TestALinkThatARevokedSessionBeganLinksNothing(t *testing.T) {
	f := start(t, harness.WithSSO())
	thief := f.SignUp(userEmail, "Acme")
	f.OIDC.SignInAs(f.OIDC.Person("thief@example.com"))
	callback := depart(thief, f.OIDC, "oidc", body{"action": "link"})
	thief.NewDevice().Login().Delete("/api/auth/sessions/"+thief.Session.ID, nil).Is(204)

	assert.Equal(t, "SSO_STATE_INVALID", cause(thief.Bearer("").Get(callback).Location()))
	assert.Zero(t, f.Count("identities"))
}

func TestThePageCookieLastsAsLongAsRefreshesCanKeepItsSession(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := f.Client()
	f.OIDC.SignInAs(f.OIDC.Person(userEmail))
	landed := c.Get(depart(c, f.OIDC, "oidc", body{"action": "register"}))
	assert.EqualValues(t, (90 * day).Seconds(), landed.Cookie("foyer_session").MaxAge)
	f.Clock.Advance(8 * day)
	c.Check().Is(401)
}
