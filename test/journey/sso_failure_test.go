package journey

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/oidcfake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAProvidersErrorIsLoggedAndExplainedUnlessTheUserCancelled(t *testing.T) {
	f := start(t, harness.WithSSO())
	for _, c := range []struct{ code, description, want, told string }{
		{"access_denied", "", "SSO_CANCELLED", "cancelled"},
		{"access_denied", "End-User aborted interaction", "SSO_CANCELLED", "cancelled"},
		{"consent_required", "AADSTS65004: User declined to consent to access the app.", "SSO_CANCELLED", "cancelled"},
		{"user_cancelled_authorize", "", "SSO_CANCELLED", "cancelled"},
		{"access_denied", "User is not assigned to the client application.", "SSO_DENIED", "nothing you did"},
		{"admin_policy_enforced", "", "SSO_DENIED", "nothing you did"},
		{"unauthorized_client", "The client may not use this grant type.", "SSO_MISCONFIGURED", "nothing you did"},
		{"invalid_scope", "The request was aborted: unknown scope", "SSO_MISCONFIGURED", "nothing you did"},
		{"something_new", "", "SSO_MISCONFIGURED", "nothing you did"},
		{"server_error", "", "UNAVAILABLE", "nothing you did"},
		{"temporarily_unavailable", "Back soon", "UNAVAILABLE", "nothing you did"},
	} {
		before, visitor := f.Logs(), f.Client()
		f.OIDC.RefuseNext(c.code, c.description)
		back := via(visitor, f.OIDC, "oidc", body{"action": "login"})
		assert.Equal(t, c.want, cause(back), c)
		page, logged := string(visitor.Get(back.String()).Body), strings.TrimPrefix(f.Logs(), before)
		assert.Contains(t, page, c.told, c)
		assert.NotContains(t, page, c.code, "the page shows no words of the address")
		assert.Equal(t, c.want != "SSO_CANCELLED", strings.Contains(logged, c.code) && strings.Contains(logged, c.description),
			"%v: %s", c, logged)
	}
}

func TestAWrongClientSecretAndATokenThatFailsAreLoggedWithTheirCause(t *testing.T) {
	f := start(t, harness.WithSSO(), harness.Set("GOOGLE_CLIENT_SECRET", "expired-secret"))
	assert.Equal(t, "SSO_MISCONFIGURED", cause(via(f.Client(), f.Google, "google", body{"action": "register"})))
	assert.Contains(t, f.Logs(), "invalid_client")
	assert.NotContains(t, f.Logs(), "expired-secret")

	f.OIDC.Spoil(oidcfake.Expired)
	assert.Equal(t, "SSO_REJECTED", cause(via(f.Client(), f.OIDC, "oidc", body{"action": "register"})))
	assert.Contains(t, f.Logs(), "token is expired")
}

func TestUserInfoVouchesOnlyForItsOwnSubjectAndItsFailureLocksNoLinkedUserOut(t *testing.T) {
	f := start(t, harness.WithSSO())
	trip := func(flaw oidcfake.Flaw) string {
		f.OIDC.Spoil(flaw)
		return cause(via(f.Client(), f.OIDC, "oidc", body{"action": "register"}))
	}
	assert.Equal(t, "SSO_REJECTED", trip(oidcfake.ThinAndMixedUp))
	assert.Contains(t, f.Logs(), "another subject")
	assert.Equal(t, "SSO_EMAIL_UNVERIFIED", trip(oidcfake.ThinAndRefused))
	assert.Contains(t, f.Logs(), "401 Unauthorized")
	assert.Zero(t, f.Count("users"))

	assert.Empty(t, trip(oidcfake.Thin))
	assert.Equal(t, 1, f.Count("users WHERE email_verified"))
	assert.Empty(t, trip(oidcfake.ThinAndRefused))
}
