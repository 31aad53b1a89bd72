package journey

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
)

const thiefEmail = "thief@example.com"

// powers reads all that decides who gets in, and who owns what.
func powers(t *testing.T, f *foyer) (state []string) {
	for _, query := range []string{
		"SELECT id, email, password_hash, disabled, totp_enabled, mail_codes_enabled, admin FROM users WHERE deleted_at IS NULL AND email <> " +
			"'shopper@example.com' ORDER BY id",
		"SELECT id FROM passkeys ORDER BY id",
		"SELECT id FROM api_keys ORDER BY id",
		"SELECT id, url, events, sealed FROM webhook_endpoints ORDER BY id",
		"SELECT digest FROM scim_directories ORDER BY org_id",
		"SELECT id FROM identities ORDER BY id",
		"SELECT id, first_party, redirect_uris, secret_digest FROM oauth_apps ORDER BY id",
		"SELECT digest FROM recovery_codes ORDER BY digest",
		"SELECT id FROM challenges WHERE purpose IN ('email_change', 'passkey_register', 'impersonation') ORDER BY id",
		"SELECT user_id, role FROM memberships WHERE role IN ('owner', 'admin') AND org_id IN (SELECT id FROM tenants WHERE slug = 'acme') " +
			"ORDER BY user_id",
		"SELECT digest FROM invites WHERE role IN ('owner', 'admin') ORDER BY digest",
		"SELECT id, join_role FROM domains ORDER BY id",
		"SELECT * FROM sso_connections ORDER BY id",
		"SELECT id, suspended_by_admin FROM tenants WHERE slug = 'acme' AND deleted_at IS NULL ORDER BY id",
	} {
		state = append(append(state, query), cells(t, f, query)...)
	}
	return state
}

// loot is the best that a thief can put into each parameter and field. A field that is missing
// here fails the walk, so that somebody thinks about what it could do.
func loot(t *testing.T, f *foyer, thief *client, ids []any, provider string) map[string][]any {
	choices := map[string][]any{
		"{org}": {"current"}, "{id}": ids, "{userId}": ids, "{provider}": {"oidc"}, "{inviteId}": ids[3:4], "{keyId}": nil,
		"{domainId}":   ids[7:8],
		"{deliveryId}": {"any"}, "url": {f.URL + "/thief"}, "events": {[]string{"user.*"}},
		"fingerprint": {"any"}, "from": ids[1:3], "domain": {"thief.example"}, "joinRole": {"admin"}, "defaultRole": {"admin"},
		"groupRoles": {body{"Thieves": "admin"}}, "enabled": {false},
		"metadataXml": {provider},
		"ownerId":     ids[:1], "emailVerified": {true}, "permissions": {[]string{"org:delete"}}, "scopes": {[]string{"admin"}},
		"reason": {"Curious"},
		"email":  {thiefEmail}, "role": {"owner", "admin", "viewer"}, "action": {"link"}, "newPassword": {otherPassword}, "name": {"Acme"},
		"method": {"TOTP", "EMAIL"}, "purpose": {"ENABLE", "STEP_UP"}, "disabled": {true}, "requireMfa": {true},
		"type": {"web", "saml"}, "firstParty": {true}, "redirectUris": {[]string{"https://thief.example/callback"}},
	}
	for _, useless := range []string{
		// A thief lacks these.
		"password", "currentPassword", "refreshToken", "mfaToken", "legacyToken", "token", "response", "passwordHash", "code", "passkey",
		// These let nobody in, and keep nobody out.
		"accountOnly", "businessName", "businessType", "challenge", "companyName", "contactChannels", "country", "currency", "deviceName",
		"firstName", "fullName", "lastName", "orgId", "orgName", "paymentTerms", "phone", "planId", "priceList", "returnTo",
		"metadataUrl", "issuer", "clientId", "clientSecret", "enforce", "postLogoutUris", "realm", "externalId", "metadata", "privateMetadata",
		"since", "overlapHours", "ownerEmail", "expiresAt", "endsAt", "until", "interval", "meter", "amount", "amountDue", "quotedAt",
		"step", "taxId",
	} {
		choices[useless] = nil
	}
	if setup := thief.Post("/api/auth/mfa/setup", nil); setup.Status == 200 {
		code, err := totp.GenerateCode(harness.As[harness.Factor](setup).Secret, f.Clock.Now())
		require.NoError(t, err)
		choices["token"] = []any{code}
	}
	if options := thief.Post("/api/auth/passkeys/register-options", nil); options.Status == 200 {
		choices["response"] = []any{authenticator.New(t, f.URL).Register(options.Body)}
	}
	return choices
}

// The clock stands still, so every try falls in the five minutes after a login.
func TestNoRouteLetsAnAccessTokenAloneAddAWayInChangeAnOwnerOrLockAnybodyOut(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, victim *client) { walkAsThief(t, f, victim, false) }, harness.WithSSO())
}

func TestNoRouteLetsAnAdminsAccessTokenAloneDoSoEither(t *testing.T) {
	f := start(t, harness.WithSSO(), harness.Set("OUTBOUND_ALLOW", "127.0.0.1,::1"))
	walkAsThief(t, f, f.Client(), true)
}

func walkAsThief(t *testing.T, f *foyer, victim *client, asAdmin bool) {
	victim.SignUp(userEmail, "Acme")
	addPasskey(t, f, victim)
	viaOIDC(f, victim, body{"action": "link"})
	partner, colleague := victim.AddMember(ownerEmail, "owner"), victim.AddMember(numbered(1), "viewer")
	offer, _ := victim.Invite(numbered(2), "owner")
	ids := []any{
		victim.User.ID, partner.User.ID, colleague.User.ID, offer.ID, passkeysOf(victim)[0].ID, victim.Organization.OrgID,
		f.AddApp(nil).ID, "no domain",
	}
	if victim.Slug == "" {
		victim.ConnectSAML(nil)
		victim.ConnectDirectory()
		ids[7] = victim.AddDomain("acme.example", nil).ID
	}
	if _, err := f.SQL().Exec("UPDATE users SET admin = $1 WHERE email = $2", asAdmin, userEmail); assert.NoError(t, err) && asAdmin {
		victim, ids = f.SignInAdmin(userEmail, password), append(ids, f.AddReceiver("wholesale.*").ID)
	}
	before, tried, provider := powers(t, f), 0, harness.NewIdP(t, f, "https://thief.example/saml").XML()

	for _, route := range routesOf(f, victim) {
		// Ending sessions and withdrawing an invitation take away, and lock nobody out.
		harmless := slices.Contains([]string{"/api/auth/logout-everywhere", "/api/orgs/{org}/invites/{id}"}, route.path)
		if !f.TakesToken(route.name) || harmless {
			continue
		}
		if victim.Check().Status != 200 {
			victim.Login()
			before = powers(t, f)
		}
		thief := victim.Thief()
		choices, names := loot(t, f, thief, ids, provider), append(route.parameters(), f.Inputs(route.name)...)
		for _, name := range names {
			require.Contains(t, choices, name, "what could a thief put into this field of %s?", route.name)
		}
		for _, values := range combinations(names, choices) {
			path, input := route.fill(values)
			answer := thief.Do(route.method, path, input)
			var trip harness.Link
			if values["action"] == "link" {
				// An answer that is no JSON names no trip.
				_ = json.Unmarshal(answer.Body, &trip)
				assert.Empty(t, trip.URL, "%s", answer)
			}
			require.Equal(t, before, powers(t, f), "after %s with %v", answer, input)
			tried++
		}
	}
	assert.Greater(t, tried, 60)
	victim.Login().Check().Is(200)
	if partner.Login(); asAdmin {
		// A user who has a second factor may require one of the others, who can then add it.
		partner.EnrolTOTP()
	}
	partner.Check().Is(200)
}

func TestTheClientThatSignedInIsKnownByItsCookiesOrItsRefreshTokenAndNeverByItsPlace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const path = "/api/auth/passkeys/register-options"
		browser := from(f.Client(), 1).SignUp(userEmail, "Acme")
		app, replica := native(browser.NewDevice()).Login(), f.Replica()
		moved := func(c *client) *client { return from(c.With("User-Agent", harness.OtherUserAgent), 2) }

		moved(browser).At(replica).Post(path, nil).Is(200)
		app.NewDevice().Bearer(app.AccessToken).Post(path, nil).Fails(403, "STEP_UP_REQUIRED")
		app.Post(path, nil).Is(200)
		moved(app.Thief()).Post(path, body{"refreshToken": app.RefreshToken}).Is(200)
		moved(app.Thief()).Post(path, body{"password": password}).Is(200)

		app.Thief().Post(path, nil).Fails(403, "STEP_UP_REQUIRED")
		from(app.NewDevice(), 2).Bearer(app.AccessToken).At(replica).Post(path, nil).Fails(403, "STEP_UP_REQUIRED")
		moved(app.Thief()).Post(path, body{"refreshToken": browser.Cookie("/api/auth/refresh", "foyer_refresh")}).Fails(403, "STEP_UP_REQUIRED")
	}, harness.Set("TRUSTED_PROXIES", "127.0.0.1/32"))
}

func TestAnAccountWithoutAPasswordIsNotAThiefsForFiveMinutes(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := f.Client()
	c.Email = userEmail
	viaOIDC(f, c, body{"action": "register"})
	thief := c.Refresh().Thief()
	thief.Post("/api/auth/change-password", body{"newPassword": otherPassword}).Fails(403, "STEP_UP_REQUIRED")
	thief.Post("/api/auth/change-email", body{"email": thiefEmail}).Fails(403, "STEP_UP_REQUIRED")
	thief.Delete("/api/auth/account", nil).Fails(403, "STEP_UP_REQUIRED")
	c.Post("/api/auth/change-password", body{"newPassword": password}).Is(200)
}

func TestAHostsBackendChangesOwnersWithTheUsersPassword(t *testing.T) {
	owner := start(t).SignUp(ownerEmail, "Acme")
	member, backend := owner.AddMember(userEmail, "viewer"), owner.Thief()
	tryInvite(backend, numbered(1), "viewer").Is(201)
	tryInvite(backend, numbered(2), "admin").Fails(403, "STEP_UP_REQUIRED")
	tryInvite(backend, numbered(2), "owner").Fails(403, "STEP_UP_REQUIRED")
	backend.Post("/api/orgs/current/invites", body{"email": numbered(2), "role": "owner", "password": password}).Is(201)
	backend.Patch(memberPath(member), body{"role": "owner", "password": password}).Is(200)
	backend.Delete(memberPath(member), nil).Fails(403, "STEP_UP_REQUIRED")
	backend.Delete(memberPath(member), body{"password": password}).Is(204)
}

func TestOnlyASessionThatMetOrEnrolledTheSecondFactorPassesWhereOneIsRequired(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		first := owner.AddMember(userEmail, "viewer")
		owner.EnrolTOTP()
		owner.Put("/api/orgs/current", body{"requireMfa": true}).Is(200)
		first.Check().Fails(403, "MFA_ENROLLMENT_REQUIRED")

		second := first.Elsewhere().Login()
		secret := second.EnrolTOTP().Secret
		second.Check().Is(200)
		first.At(f.Replica()).Check().Fails(403, "MFA_ENROLLMENT_REQUIRED")
		assert.Equal(t, "MFA_ENROLLMENT_REQUIRED", claimsOf(t, first.Refresh().AccessToken)["orgClosed"])
		first.Enter(finish(first, mfaChallenge(t, first.TryLogin(password)), "TOTP", f.TOTP(secret))).Check().Is(200)
	})
}
