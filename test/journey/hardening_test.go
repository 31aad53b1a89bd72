package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAPasswordMadeOfTheSiteOrTheAddressIsRefused(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.Set("APP_NAME", "Ledger Works"))
	owner := f.SignUp("bookkeeper@example.com", "Night Roastery")
	for _, password := range []string{"LedgerWorks2026!", "bookkeeper@example.com", "Bookkeeper-1"} {
		f.Client().Register("bookkeeper@example.com", password, "").Rejects("password")
		owner.Post("/api/auth/change-password", harness.Body{"currentPassword": harness.Password, "newPassword": password}).Rejects("newPassword")
	}
	f.Client().Register("books.2026.1984@example.com", "books.2026.1984@example.com", "").Rejects("password")
	shopper := f.ClientIn(owner.Organization.Slug)
	shopper.Register("shopper@example.com", "nightroastery1", "").Rejects("password")
	shopper.Register("shopper@example.com", "night roastery on a hill", "").Is(202)
}

func TestAMailCodeFinishesOnlyTheSignInThatAskedForIt(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	owner.EnrolMailCodes()
	device := owner.NewDevice()
	asking, other := harness.As[harness.Outcome](device.TryLogin(harness.Password)),
		harness.As[harness.Outcome](device.TryLogin(harness.Password))
	code := device.MailCode(harness.Body{"purpose": "LOGIN", "mfaToken": asking.MFAToken})

	device.Post("/api/auth/mfa/verify", harness.Body{"mfaToken": other.MFAToken, "token": code}).Fails(400, "INVALID_CODE")
	device.Enter(device.Post("/api/auth/mfa/verify", harness.Body{"mfaToken": asking.MFAToken, "token": code}))
}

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

func TestADeadRefreshTokenUsesUpNobodysLimit(t *testing.T) {
	f := start(t, harness.Set("RATE_LIMITS", "on"), harness.Set("RATE_LIMIT_GENERAL", "5"))
	user := f.SignUp(userEmail, "Acme")
	dead := user.Cookie("/api/auth/refresh", "foyer_refresh")
	user.Post("/api/auth/logout-everywhere", nil).Is(204)
	user.Login()
	for range 6 {
		refresh(f.Client(), dead).Is(401)
	}
	user.Refresh()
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

func TestAChangeOfAddressEndsWithTheDeviceThatIsSignedOut(t *testing.T) {
	f := start(t)
	thief := f.SignUp(userEmail, "Acme")
	thief.Post("/api/auth/change-email", body{"email": "thief@example.com", "password": password}).Is(202)
	token := f.Token("thief@example.com", "/confirm-email")
	thief.NewDevice().Login().Delete("/api/auth/sessions/"+thief.Session.ID, nil).Is(204)
	f.Client().Post("/api/auth/change-email/confirm", body{"token": token}).Fails(400, "INVALID_TOKEN")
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
