package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/foyer-project/foyer/test/harness"
)

// guardedAction is a request that takes a step-up. Each changes the account, so their order matters.
type guardedAction struct {
	method, path string
	input        body
	status       int
}

// guardedActions gives an account a passkey and an SSO link, and lists all that it can then do.
func guardedActions(t *testing.T, f *foyer, c *client) []guardedAction {
	addPasskey(t, f, c)
	viaOIDC(f, c, body{"action": "link"})
	return []guardedAction{
		{"POST", "/api/auth/change-email", body{"email": "new@example.com"}, 202},
		{"POST", "/api/auth/passkeys/register-options", nil, 200},
		{"DELETE", "/api/auth/passkeys/" + passkeysOf(c)[0].ID, nil, 204},
		{"POST", "/api/auth/google/start", body{"action": "link"}, 200},
		{"DELETE", "/api/auth/sso/unlink/oidc", nil, 204},
		{"POST", "/api/auth/change-password", body{"newPassword": password}, 200},
		{"DELETE", "/api/orgs/current", nil, 204},
		{"DELETE", "/api/auth/account", nil, 204},
	}
}

func (a guardedAction) try(c *client, offered string) harness.Response {
	input := body{"password": offered}
	if strings.HasSuffix(a.path, "change-password") {
		input = body{"currentPassword": offered}
	}
	maps.Copy(input, a.input)
	return c.Do(a.method, a.path, input)
}

func TestWithoutASecondFactorEveryGuardedActionTakesThePassword(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		actions := guardedActions(t, f, c.SignUp(userEmail, "Acme"))
		for _, action := range actions {
			action.try(c.Thief(), "").Fails(403, "STEP_UP_REQUIRED")
		}
		f.Clock.Advance(5 * time.Minute)
		for _, action := range actions {
			action.try(c, "").Fails(403, "STEP_UP_REQUIRED")
			action.try(c, otherPassword).Fails(403, "STEP_UP_REQUIRED")
			action.try(c, password).Is(action.status)
			if strings.HasSuffix(action.path, "change-password") {
				c.Refresh()
			}
		}
	}, harness.WithSSO())
}

func TestWithASecondFactorEveryGuardedActionTakesAFreshCode(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := f.SignUp(userEmail, "Acme")
	actions := slices.Insert(guardedActions(t, f, c), 0, guardedAction{"POST", "/api/auth/mfa/recovery-codes", nil, 200})
	secret := c.EnrolTOTP().Secret
	for _, action := range actions {
		action.try(c.Thief(), password).Fails(403, "STEP_UP_REQUIRED")
	}
	f.Clock.Advance(5 * time.Minute)
	guardedAction{method: "POST", path: "/api/auth/mfa/disable"}.try(c, password).Fails(403, "STEP_UP_REQUIRED")
	guardedAction{"POST", "/api/auth/mfa/enable", body{"method": "EMAIL", "token": c.MailCode(body{"purpose": "ENABLE"})}, 0}.try(c, password).
		Fails(403, "STEP_UP_REQUIRED")

	spent := "12345"
	for _, action := range actions {
		action.try(c, password).Fails(403, "STEP_UP_REQUIRED")
		action.try(c.StepUp("TOTP", spent), password).Fails(403, "STEP_UP_REQUIRED")
		spent = f.TOTP(secret)
		action.try(c.StepUp("TOTP", spent), password).Is(action.status)
		if strings.HasSuffix(action.path, "change-password") {
			c.Refresh()
		}
	}
}

func TestNobodyRemovesTheirLastWayToSignIn(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := f.Client()
	c.Email = userEmail
	viaOIDC(f, c, body{"action": "register"})
	c.Refresh().Delete("/api/auth/sso/unlink/oidc", nil).Fails(409, "LAST_SIGN_IN_METHOD")
	key := addPasskey(t, f, c)
	c.Delete("/api/auth/sso/unlink/oidc", nil).Is(204)
	passkeyPath := "/api/auth/passkeys/" + passkeysOf(c)[0].ID
	c.Delete(passkeyPath, nil).Fails(409, "LAST_SIGN_IN_METHOD")

	f.Clock.Advance(5 * time.Minute)
	c.Post("/api/auth/change-password", body{"newPassword": password}).Fails(403, "STEP_UP_REQUIRED")
	c.Enter(withPasskey(c, key))
	c.Enter(c.Post("/api/auth/change-password", body{"newPassword": password}))
	c.Delete(passkeyPath, body{"password": password}).Is(204)
}
